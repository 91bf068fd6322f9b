#pragma once

#include "ui/report/report_layout.h"

namespace trunkline::ui {

/// Null if the chapter is, or has no such table with any rows.
const Table* tableNamed(const Chapter* chapter, std::string_view key);

/// Picks from a report's chapters what a reader in a hurry needs. It points into the content and the options.
class Digest {
public:
    Digest(const ReportContent& content, const ReportOptions& options) : content_(content), options_(options) {}

    /// Null if the report lacks it, or lacks its summary.
    const Chapter* chapter(std::string_view key) const;
    const Chapter* comparison() const;

    /// The paragraphs of a chapter's summary: its warnings, or all the others. None for a null chapter.
    std::vector<Message> paragraphs(const Chapter* chapter, bool warnings = false) const;
    /// The first of those that are not warnings.
    Message lead(const Chapter* chapter) const;
    /// The first figures of a chapter's summary.
    Headlines figures(const Chapter* chapter, std::size_t most = 3) const;

    /// Whether some connection's supposedly diverse paths share a stretch.
    bool pathsRunTogether() const;
    /// The components that cost most, and the flows or connections that suffer most.
    std::vector<Table> risks() const;

    /// Each alternative's main figures. The report must have a comparison.
    Table alternatives() const;
    bool hasChosenMap() const { return !options_.map.empty(); }
    /// The chosen map, or else the most telling one, with its network. Null if there is none.
    std::pair<const MapLayer*, Snapshot> map() const;

private:
    const Section* summary(const Chapter* chapter) const;

    const ReportContent& content_;
    const ReportOptions& options_;
};

} // namespace trunkline::ui
