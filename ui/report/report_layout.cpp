#include "ui/report/report_layout.h"

#include "ui/language/language.h"
#include "ui/report/brief_report.h"
#include "ui/report/full_report.h"
#include "ui/report/text_style.h"

#include <QFontMetricsF>
#include <QPainter>

namespace trunkline::ui {
namespace {

void addPageFurniture(ReportPages& report) {
    report.pages.front().push_back(
        {.draw = [](QPainter& painter, const QRectF& box) { painter.fillRect(box, styles::title().colour); },
         .box = {0, 0, report.pageSize().width(), 24}});
    const QRectF line(report.column().bottomLeft() + QPointF(0, 22), QSizeF(report.column().width(), 14));
    const QString title =
        QFontMetricsF(styles::small().font()).elidedText(report.title.simplified(), Qt::ElideRight, line.width() - 140);
    for (std::size_t page = 0; page < report.pages.size(); ++page) {
        const QString number = text(msg("Page %1 of %2", page + 1, report.pages.size()));
        const auto draw = [title, number](QPainter& painter, const QRectF& box) {
            painter.fillRect(QRectF(box.left(), box.top() - 4, box.width(), 0.5), QColor(0xB8C0C8));
            paintLine(painter, box, title, styles::small());
            paintLine(painter, box, number, styles::small().aligned(Qt::AlignRight));
        };
        report.pages[page].push_back({.draw = draw, .box = line});
    }
}

} // namespace

ReportPages layOutReport(ReportContent content, const ReportOptions& options) {
    std::erase_if(content.chapters,
                  [&](const Chapter& chapter) { return !chapter.findings || options.omitted.contains(chapter.key); });
    ReportPages report{content.title.empty() ? text(msg("Untitled")) : qs(content.title), qs(content.author),
                       options.paper};
    if (options.preset == ReportPreset::Brief)
        setBriefReport(report, content, options);
    else
        setFullReport(report, content, options);
    addPageFurniture(report);
    return report;
}

} // namespace trunkline::ui
