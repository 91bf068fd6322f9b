#include "core/io/files.h"
#include "ui/report/pdf_navigation.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace trunkline::ui {

bool writePdf(const ReportPages& report, const QString& path, const RunControl& control) {
    QBuffer drawn;
    drawn.open(QIODevice::WriteOnly);
    QPdfWriter writer(&drawn);
    writer.setTitle(report.title);
    writer.setCreator("Trunkline " + QCoreApplication::applicationVersion());
    writer.setPageLayout({QPageSize(report.paper), QPageLayout::Portrait, {}});
    writer.setResolution(96);
    QPainter painter(&writer);
    const std::size_t count = report.pages.size();
    for (std::size_t page = 0; page < count && !control.stopped(); ++page) {
        control.report({msg("Page %1 of %2", page + 1, count), static_cast<double>(page) / static_cast<double>(count)});
        if (page > 0)
            writer.newPage();
        report.paint(painter, page);
    }
    painter.end();
    if (control.stopped())
        return false;
    io::writeFileAtomically(path.toStdString(), withNavigation(drawn.data(), report));
    return true;
}

} // namespace trunkline::ui
