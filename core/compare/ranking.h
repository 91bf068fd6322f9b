#pragma once

#include "core/compare/alternatives.h"

namespace trunkline::compare {

/// One headline measure across the alternatives.
struct Ranking {
    Column measure;
    std::vector<std::optional<Headline>> entries; ///< One for each alternative; empty where it lacks the measure.
    /// The alternative with the best value, then those that may be as good. Empty if the measure ranks
    /// nothing.
    std::vector<std::size_t> leaders;
    bool tied = false; ///< There are several leaders, and narrower ranges would not part them.
};

/// Matches the alternatives' headlines by key, in order of first appearance, and ranks each.
std::vector<Ranking> rankHeadlines(const std::vector<Alternative>& alternatives);

/// The measures down, the alternatives across, with bounds and the verdict on each.
Table sideBySideTable(const std::vector<Alternative>& alternatives, const std::vector<Ranking>& rankings);

/// For each measure that ranks, whether each alternative is better than the first, worse, or too close to call.
Table againstReferenceTable(const std::vector<Alternative>& alternatives, const std::vector<Ranking>& rankings);

/// Which alternative does best, as a sentence. The ranking must have a leader.
Paragraph verdictSentence(const std::vector<Alternative>& alternatives, const Ranking& ranking);

} // namespace trunkline::compare
