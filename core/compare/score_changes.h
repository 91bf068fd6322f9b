#pragma once

#include "core/compare/alternatives.h"

namespace trunkline::compare {

/// The first layer of each key among the alternatives' scores that has values. They point into `alternatives`.
std::vector<const MapLayer*> comparableScores(const std::vector<Alternative>& alternatives);

/// Each element that changes in a score against the first alternative, largest change first.
Table winnersAndLosersTable(const std::vector<Alternative>& alternatives, const MapLayer& score);

/// How many elements win and lose in alternative `index` against the first, and which the most.
Paragraph winnersAndLosersSentence(const std::vector<Alternative>& alternatives, const MapLayer& score,
                                   std::size_t index);

/// The score in one alternative, on a colour scale that all of them share.
MapLayer scoreMap(const std::vector<Alternative>& alternatives, const MapLayer& score, std::size_t index);

/// The score in `to` less that in `from`, drawn on the network of `to`, with the elements that it adds marked.
MapLayer differenceMap(const Alternative& from, const Alternative& to, const MapLayer& score);

} // namespace trunkline::compare
