#include "core/compare/verdict.h"

#include "core/compare/costs.h"
#include "core/compare/score_changes.h"
#include "core/findings/element_namer.h"
#include "core/model/fields.h"

#include <algorithm>
#include <cmath>

namespace trunkline::compare {
namespace {

Message gainSentence(const Ranking& ranking, std::size_t index) {
    const std::optional<Headline>& before = ranking.entries.front();
    const std::optional<Headline>& after = ranking.entries[index];
    if (!before || !after)
        return {};
    const Message& measure = ranking.measure.title;
    const Message from = valueWithUnit(*before);
    const Message to = valueWithUnit(*after);
    switch (standingOf(*after, *before)) {
    case Standing::Better:
        return msg("%1 improves from %2 to %3.", measure, from, to);
    case Standing::Worse:
        return msg("%1 worsens from %2 to %3.", measure, from, to);
    case Standing::Tied:
        return msg("%1 stays at %2.", measure, from);
    case Standing::TooClose:
        break;
    }
    return msg("%1 goes from %2 to %3, which is too close to call.", measure, from, to);
}

Message losersSentence(const ScoreChanges& changes, const std::vector<ScoreChange>& losers) {
    Message count =
        msg("%1 that get worse: %2 of %3.", schemaOf(scoredList(changes.score)).title, losers.size(), changes.inBoth());
    if (losers.empty())
        return count;
    const ScoreChange& worst = losers.front();
    const Message name = changes.to.project ? ElementNamer(*changes.to.project).name(worst.element, NameForm::Short)
                                            : verbatim(worst.element.id);
    const Number before = worst.before.value_or(Number());
    const Number after = worst.after.value_or(Number());
    // A bare number needs the name of its measure, which holds the unit.
    return sentencesTogether({count, before.format == NumberFormat::Percent
                                         ? msg("The largest rise is that of %1, from %2 to %3.", name, before, after)
                                         : msg("The largest rise is that of %1, whose “%2” goes from %3 to %4.", name,
                                               changes.score.measure.title, before, after)})
        .text;
}

Message chanceOfWinningSentence(const Alternative& winner, const std::vector<const Alternative*>& rivals) {
    const std::optional<double> share = shareOfDrawsWon(winner, rivals);
    if (!share)
        return {};
    constexpr double safeShare = 0.9;
    const Number shown{std::floor(100 * *share) / 100, NumberFormat::Percent};
    return *share >= safeShare
               ? msg("Failure rates are uncertain, but it does better with a chance of %1.", shown)
               : msg("Failure rates are uncertain, and it does better with a chance of only %1.", shown);
}

/// What else is to be said of the alternative that alone does best.
Message reasonsFor(const std::vector<Alternative>& alternatives, const Ranking& ranking, bool priced) {
    const Alternative& winner = alternatives[ranking.leaders.front()];
    const Alternative& rival = alternatives[rivalOf(ranking)];
    if (!priced) {
        const bool somePriced = std::ranges::any_of(alternatives, [](const Alternative& each) {
            return each.project && moneyTopicFor(*each.project) != nullptr;
        });
        return sentencesTogether({resourcesSentence(winner, rival),
                                  somePriced ? msg("Costs are not counted, as some alternatives lack them.")
                                             : msg("Costs are not counted, as there are no prices.")})
            .text;
    }
    std::vector<const Alternative*> rivals;
    for (const Alternative& each : alternatives)
        if (&each != &winner)
            rivals.push_back(&each);
    return sentencesTogether({capitalSentence(winner, rival), chanceOfWinningSentence(winner, rivals)}).text;
}

/// All that the verdict's lead leaves unsaid of how an alternative does against the reference.
std::vector<Message> judgementOf(const std::vector<Alternative>& alternatives, std::size_t index,
                                 const Ranking* measure, bool priced, bool inLead) {
    const Alternative& each = alternatives[index];
    const Alternative& reference = alternatives.front();
    const Message gain = measure != nullptr ? gainSentence(*measure, index) : Message();
    if (!priced)
        return inLead ? std::vector<Message>() : std::vector{gain, resourcesSentence(each, reference)};
    const Message capital = capitalSentence(each, reference);
    // What it adds may have no price.
    return {gain, moneySentence(each, reference),
            capital.empty() ? resourcesSentence(each, reference)
            : inLead        ? Message()
                            : capital};
}

} // namespace

const Ranking* leadingMeasure(const std::vector<Alternative>& alternatives, const std::vector<Ranking>& rankings) {
    const bool priced = arePriced(alternatives);
    const auto found = std::ranges::find_if(rankings, [priced](const Ranking& ranking) {
        const std::string& key = ranking.measure.key;
        const bool money = key == yearlyCostKey || key == yearlyLossKey || key == yearlyTotalKey;
        return !ranking.leaders.empty() && !(priced && money);
    });
    return found == rankings.end() ? nullptr : &*found;
}

Verdict verdictOn(const std::vector<Alternative>& alternatives) {
    Verdict verdict;
    if (alternatives.size() < 2)
        return verdict;
    const std::vector<Ranking> rankings = rankHeadlines(alternatives);
    const Ranking* measure = leadingMeasure(alternatives, rankings);
    const auto total =
        std::ranges::find(rankings, yearlyTotalKey, [](const Ranking& each) { return each.measure.key; });
    const bool priced = arePriced(alternatives) && !total->leaders.empty();
    const Ranking* deciding = priced ? &*total : measure;
    if (deciding != nullptr && deciding->leaders.size() == 1) {
        verdict.winner = deciding->leaders.front();
        verdict.reasons = reasonsFor(alternatives, *deciding, priced);
    }
    if (deciding != nullptr)
        verdict.headline = priced && verdict.winner
                               ? savingSentence(alternatives[*verdict.winner], alternatives[rivalOf(*deciding)])
                               : verdictSentence(alternatives, *deciding).text;
    const Alternative& reference = alternatives.front();
    const std::vector<const MapLayer*> scores = comparableScores(alternatives);
    for (std::size_t index = 1; index < alternatives.size(); ++index) {
        const Alternative& each = alternatives[index];
        Judgement judgement{index};
        const bool inLead = verdict.winner == index || (verdict.winner && !priced && alternatives.size() == 2);
        std::vector<Message> sentences = judgementOf(alternatives, index, measure, priced, inLead);
        if (!scores.empty()) {
            const ScoreChanges changes(reference, each, *scores.front());
            const std::vector<ScoreChange> losers = changes.losers();
            sentences.push_back(losersSentence(changes, losers));
            if (!losers.empty())
                judgement.worstLoser = losers.front().element;
        }
        judgement.text = sentencesTogether(sentences).text;
        verdict.judgements.push_back(std::move(judgement));
    }
    return verdict;
}

std::vector<Paragraph> verdictParagraphs(const std::vector<Alternative>& alternatives) {
    const Verdict verdict = verdictOn(alternatives);
    std::vector<Paragraph> paragraphs;
    if (!verdict.headline.empty())
        paragraphs.push_back(verdict.lead());
    const auto add = [&](const Alternative& each, const Message& judged) {
        // A line of its own, as the user's description may end without a full stop.
        const Message title = msg("“%1”", alternativeTitle(each.scenario));
        if (!each.description.empty())
            paragraphs.push_back({msg("%1: %2", title, each.description)});
        if (!judged.empty())
            paragraphs.push_back({each.description.empty() ? msg("%1: %2", title, judged) : judged});
    };
    if (!verdict.judgements.empty())
        add(alternatives.front(), {});
    for (const Judgement& judgement : verdict.judgements)
        add(alternatives[judgement.alternative], judgement.text);
    return paragraphs;
}

} // namespace trunkline::compare
