#include "core/io/files.h"
#include "ui/report/report_layout.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace trunkline::ui {

void ReportPages::paint(QPainter& painter, std::size_t page) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& drawing : pages[page]) {
        painter.save();
        drawing(painter);
        painter.restore();
    }
}

void writePdf(const ReportPages& report, const QString& path, const std::function<bool(int)>& onPage) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setTitle(report.title);
    writer.setCreator("Trunkline " + QCoreApplication::applicationVersion());
    writer.setPageLayout({report.paper, QPageLayout::Portrait, {}});
    writer.setResolution(96);
    QPainter painter(&writer);
    for (std::size_t page = 0; page < report.pages.size(); ++page) {
        if (onPage && !onPage(static_cast<int>(page)))
            return;
        if (page > 0)
            writer.newPage();
        report.paint(painter, page);
    }
    painter.end();
    io::writeFileAtomically(path.toStdString(), bytes.data().toStdString());
}

} // namespace trunkline::ui
