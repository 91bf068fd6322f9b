#pragma once

#include "ui/report/chapters.h"
#include "ui/report/report_pages.h"

#include <set>

namespace trunkline::ui {

enum class ReportPreset {
    Brief, ///< At most four pages, for a director.
    Full
};

struct ReportOptions {
    ReportPreset preset = ReportPreset::Full;
    QPageSize::PageSizeId paper = QPageSize::A4;
    std::size_t tableRows = 20; ///< In the full report. 0 is every row.
    /// What to leave out: a chapter's key, "CHAPTER/SECTION", or one of the keys below.
    std::set<std::string> omitted;
    std::string map; ///< The key of the brief's map; empty for the most telling.
};

inline constexpr const char* networkPartKey = "network";
inline constexpr const char* methodPartKey = "method";
inline constexpr const char* glossaryPartKey = "glossary";

/// What a report is about.
struct ReportContent {
    Snapshot project;
    std::string scenario;
    std::vector<Chapter> chapters;
    std::string author;
    std::string recommendation;
    std::string title;
};

/// Sets the report on pages, on any thread. Chapters without findings are left out.
ReportPages layOutReport(ReportContent content, const ReportOptions& options);

} // namespace trunkline::ui
