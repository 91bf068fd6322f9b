#include "ui/report/page_preview.h"

#include "ui/language/language.h"
#include "ui/report/report_layout.h"

#include <QPainter>
#include <QScrollBar>

namespace trunkline::ui {
namespace {

constexpr int pageGap = 12;

} // namespace

PagePreview::PagePreview(const ReportPages& report) : report_(report) {
    setObjectName("preview");
    setAccessibleName(text(msg("Preview")));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(40);
}

QSize PagePreview::pageSize() const {
    return report_.pageSize()
        .scaled(std::max(100, viewport()->width() - 2 * pageGap), 1e6, Qt::KeepAspectRatio)
        .toSize();
}

void PagePreview::reload() {
    pictures_.clear();
    const int pitch = report_.pages.empty() ? 0 : pageSize().height() + pageGap;
    verticalScrollBar()->setRange(0, static_cast<int>(report_.pages.size()) * pitch + pageGap - viewport()->height());
    verticalScrollBar()->setPageStep(pitch);
    viewport()->update();
}

const QPixmap& PagePreview::picture(int page) {
    if (!pictures_.contains(page)) {
        auto* made = new QPixmap(pageSize() * devicePixelRatio());
        made->fill(Qt::white);
        QPainter painter(made);
        const double scale = made->width() / report_.pageSize().width();
        painter.scale(scale, scale);
        report_.paint(painter, static_cast<std::size_t>(page));
        pictures_.insert(page, made);
    }
    return *pictures_[page];
}

void PagePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), QColor(0x7A8088));
    for (int page = 0; page < std::ssize(report_.pages); ++page) {
        const QRect place({pageGap, pageGap + page * (pageSize().height() + pageGap) - verticalScrollBar()->value()},
                          pageSize());
        if (place.intersects(viewport()->rect()))
            painter.drawPixmap(place, picture(page));
    }
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/) {
    reload();
}

} // namespace trunkline::ui
