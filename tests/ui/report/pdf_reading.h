#pragma once

#include <QProcess>
#include <QStringList>

/// Reads a PDF back with Poppler's tools, which share no code with what wrote it.
namespace trunkline::testing {

inline QString outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished();
    return QString::fromUtf8(process.readAllStandardOutput());
}

/// The text of each page, with every run of white space made one space.
inline QStringList pdfPages(const QString& path) {
    QStringList pages = outputOf("pdftotext", {"-layout", path, "-"}).split('\f');
    pages.removeLast();
    for (QString& page : pages)
        page = page.simplified();
    return pages;
}

inline QString pdfText(const QString& path) {
    return pdfPages(path).join(' ');
}

} // namespace trunkline::testing
