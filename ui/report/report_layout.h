#pragma once

#include "ui/report/chapters.h"
#include "ui/report/page_flow.h"

#include <QPageSize>

#include <set>

namespace trunkline::ui {

struct ReportOptions {
    QPageSize::PageSizeId paper = QPageSize::A4;
    std::size_t tableRows = 20; ///< 0 is every row.
    /// What to leave out: a chapter's key, "CHAPTER/SECTION", or one of the keys below.
    std::set<std::string> omitted;
};

inline constexpr const char* networkPartKey = "network";
inline constexpr const char* methodPartKey = "method";
inline constexpr const char* glossaryPartKey = "glossary";

/// A report set on pages, ready to preview or write.
struct ReportPages {
    QString title;
    QPageSize paper;
    std::vector<Page> pages;

    /// In units of 1/96 inch.
    QSizeF pageSize() const { return paper.size(QPageSize::Inch) * 96; }
    void paint(QPainter& painter, std::size_t page) const;
};

/// Sets the title page, the network, the chapters that have findings, the method and the glossary.
ReportPages layOutReport(const Snapshot& project, const std::string& scenario, const std::vector<Chapter>& chapters,
                         const ReportOptions& options);

/// Writes the PDF atomically. `onPage` is called before each page, and gives up by returning false. Throws InputError.
void writePdf(const ReportPages& report, const QString& path, const std::function<bool(int page)>& onPage = {});

} // namespace trunkline::ui
