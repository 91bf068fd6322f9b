#pragma once

#include "core/compare/ranking.h"

namespace trunkline::compare {

/// How one alternative does against the reference.
struct Judgement {
    std::size_t alternative = 0;
    /// Its gain, its cost, how many elements get worse and the worst of them, less what the verdict's lead has said.
    Message text;
    std::optional<ElementRef> worstLoser;
};

struct Verdict {
    /// Which alternative does best and what it costs. With prices that goes by the yearly total, and it says whether
    /// the winner survives uncertain failure rates. Its text is empty if no measure ranks the alternatives.
    Paragraph lead;
    std::vector<Judgement> judgements; ///< One for each alternative after the first.
};

Verdict verdictOn(const std::vector<Alternative>& alternatives);

/// The lead, and then a paragraph for each alternative with its name, its description and its judgement.
std::vector<Paragraph> verdictParagraphs(const std::vector<Alternative>& alternatives);

/// The first measure that ranks the alternatives, leaving aside those that come with prices, or null. It points into
/// `rankings`.
const Ranking* leadingMeasure(const std::vector<Alternative>& alternatives, const std::vector<Ranking>& rankings);

} // namespace trunkline::compare
