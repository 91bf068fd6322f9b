#pragma once

#include "core/compare/score_changes.h"

/// Maps and charts of a score's changes.
namespace trunkline::compare {

/// The score in one alternative, on a colour scale that all of them share.
MapLayer scoreMap(const std::vector<Alternative>& alternatives, const MapLayer& score, std::size_t index);

/// The sure changes, on a network that holds the elements of both alternatives, with the added and removed marked.
MapLayer differenceMap(const ScoreChanges& changes);

/// A point for each element, at its score before and after.
Chart beforeAgainstAfterChart(const ScoreChanges& changes);

/// The changes by origin and destination. It has no entries for a score of components.
HeatMap changeMatrix(const ScoreChanges& changes);

} // namespace trunkline::compare
