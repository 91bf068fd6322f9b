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

enum class Standing { Better, Worse, Tied, TooClose };

/// How a figure stands against the same measure in another alternative, allowing for the range of their difference.
Standing standingOf(const Headline& figure, const Headline& other);

/// The alternative that a sole leader is set against: the reference, or if it is the reference, the next best.
std::size_t rivalOf(const Ranking& ranking);

/// "a, b and c".
Message inTurn(const std::vector<Message>& parts);

/// Matches the alternatives' headlines by key, in order of first appearance, and ranks each. The yearly cost, loss and
/// total come first, where there are prices.
std::vector<Ranking> rankHeadlines(const std::vector<Alternative>& alternatives);

/// The measures down, the alternatives across, with the verdict on each, and its bounds if it is too close to call.
Table sideBySideTable(const std::vector<Alternative>& alternatives, const std::vector<Ranking>& rankings);

/// For each measure that ranks, whether each alternative is better than the first, worse, or too close to call.
Table againstReferenceTable(const std::vector<Alternative>& alternatives, const std::vector<Ranking>& rankings);

/// Which alternative does best, as a sentence. The ranking must have a leader.
Paragraph verdictSentence(const std::vector<Alternative>& alternatives, const Ranking& ranking);

} // namespace trunkline::compare
