#pragma once

#include "core/compare/alternatives.h"

namespace trunkline::compare {

/// The key of the section of maps, which the window replaces with maps side by side.
inline constexpr const char* comparisonMapsKey = "comparison_maps";

/// Verdicts, headlines side by side, overlaid curves, winners and losers, and maps, for any topic.
Findings comparisonFindings(const Comparison& comparison);

/// The score that maps open with: the first that is not of flows, which are too many to draw. Null if there is none.
const MapLayer* mappedScore(const std::vector<Alternative>& alternatives);

} // namespace trunkline::compare
