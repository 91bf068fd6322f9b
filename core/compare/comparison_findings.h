#pragma once

#include "core/compare/alternatives.h"

namespace trunkline::compare {

/// The keys of its sections.
inline constexpr const char* comparisonSummaryKey = "comparison_summary";
inline constexpr const char* comparisonWinnersKey = "comparison_winners";
inline constexpr const char* comparisonWhyKey = "comparison_why";
inline constexpr const char* comparisonChartsKey = "comparison_charts";
inline constexpr const char* comparisonMapsKey = "comparison_maps";

/// The verdict, headlines side by side, winners and losers, why the worst lose, charts and maps, for any topic.
/// `mappedKey` names the score on the maps; if there is none such, it is mappedScore().
Findings comparisonFindings(const Comparison& comparison, const std::string& mappedKey = {});

/// The score that maps open with: one that changes, of trunk groups if there is a choice. Flows come last, as they
/// are too many to draw. Null if there is no score.
const MapLayer* mappedScore(const std::vector<Alternative>& alternatives);

} // namespace trunkline::compare
