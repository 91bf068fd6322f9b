#include "ui/report/page_preview.h"

#include "ui/document/runner.h"
#include "ui/language/language.h"
#include "ui/report/report_pages.h"

#include <QPainter>
#include <QScrollBar>

#include <algorithm>

namespace trunkline::ui {
namespace {

constexpr int pageGap = 12;
const char* const previewJob = "report/preview";

QImage pageImage(const ReportPages& report, std::size_t page, QSize size) {
    QImage image(size, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    const double scale = size.width() / report.pageSize().width();
    painter.scale(scale, scale);
    report.paint(painter, page);
    painter.end();
    return image;
}

} // namespace

PagePreview::PagePreview(Runner& runner) : runner_(runner), report_(std::make_shared<const ReportPages>()) {
    setObjectName("preview");
    setAccessibleName(text(msg("Preview")));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(40);
}

void PagePreview::setReport(std::shared_ptr<const ReportPages> report) {
    report_ = std::move(report);
    reload();
}

QSize PagePreview::pageSize() const {
    return report_->pageSize()
        .scaled(std::max(100, viewport()->width() - 2 * pageGap), 1e6, Qt::KeepAspectRatio)
        .toSize();
}

QRect PagePreview::placeOf(std::size_t page) const {
    const int top = pageGap + static_cast<int>(page) * (pageSize().height() + pageGap);
    return {{pageGap, top - verticalScrollBar()->value()}, pageSize()};
}

void PagePreview::reload() {
    runner_.abandon(previewJob);
    for (auto& entry : pictures_)
        entry.second.current = false;
    const int pitch = pageSize().height() + pageGap;
    verticalScrollBar()->setRange(0, static_cast<int>(report_->pages.size()) * pitch + pageGap - viewport()->height());
    verticalScrollBar()->setPageStep(pitch);
    drawNextPage();
}

void PagePreview::drawNextPage() {
    viewport()->update();
    // The pages just out of sight are drawn too, so that scrolling seldom meets a blank one.
    const int reach = pageSize().height() / 2;
    const auto isNear = [&](std::size_t page) {
        return placeOf(page).intersects(viewport()->rect().adjusted(0, -reach, 0, reach));
    };
    std::erase_if(pictures_, [&](const auto& entry) { return !isNear(entry.first); });
    for (std::size_t page = 0; page < report_->pages.size() && !runner_.isRunning(previewJob); ++page) {
        if (!isNear(page) || (pictures_.contains(page) && pictures_[page].current))
            continue;
        report_->recordCharts(page);
        runner_.start(
            {previewJob, {}, this},
            [report = report_, page, size = pageSize() * devicePixelRatio()](const RunControl&) {
                return pageImage(*report, page, size);
            },
            [this, page](QImage image) {
                pictures_[page] = {std::move(image)};
                drawNextPage();
            });
    }
}

void PagePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), QColor(0x7A8088));
    for (std::size_t page = 0; page < report_->pages.size(); ++page) {
        if (const auto picture = pictures_.find(page); picture != pictures_.end())
            painter.drawImage(placeOf(page), picture->second.image);
        else
            painter.fillRect(placeOf(page), Qt::white);
    }
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/) {
    reload();
}

void PagePreview::scrollContentsBy(int /*dx*/, int /*dy*/) {
    drawNextPage();
}

} // namespace trunkline::ui
