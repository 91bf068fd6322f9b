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
    /// Which alternative does best: with prices, by the yearly total. Empty if no measure ranks the alternatives.
    Message headline;
    std::optional<std::size_t> winner; ///< Empty unless one alone does best.
    Message reasons; ///< What the winner takes, and whether it stays best under uncertain failure rates.
    std::vector<Judgement> judgements; ///< One for each alternative after the first.

    Paragraph lead() const { return sentencesTogether({headline, reasons}); }
};

Verdict verdictOn(const std::vector<Alternative>& alternatives);

/// The lead, and then a paragraph for each alternative with its name, its description and its judgement.
std::vector<Paragraph> verdictParagraphs(const std::vector<Alternative>& alternatives);

/// The first measure that ranks the alternatives, leaving aside those that come with prices, or null. It points into
/// `rankings`.
const Ranking* leadingMeasure(const std::vector<Alternative>& alternatives, const std::vector<Ranking>& rankings);

} // namespace trunkline::compare
