#include "core/blocking/findings/blocking_sentences.h"

#include "core/blocking/findings/blocking_method.h"
#include "core/blocking/findings/component_impact.h"
#include "core/blocking/findings/flow_results.h"
#include "core/blocking/findings/measure_tables.h"
#include "core/model/fields.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

using failure::StopReason;

constexpr std::size_t mostNamedInSentence = 3;

Paragraph sentencesTogether(const std::vector<Message>& sentences) {
    Message text;
    for (const Message& sentence : sentences)
        if (!sentence.empty())
            text = text.empty() ? sentence : msg("%1 %2", text, sentence);
    return {text};
}

/// A state counts for each of its failed components, so their parts may add up to more than the whole.
Number wholePercentOfLoss(const BlockingResult& result, double erlangs) {
    return {std::min(100.0, 100 * erlangs / result.network.extraLostErlangs), NumberFormat::Integer};
}

Message blameSentence(const BlockingResult& result) {
    Ids names;
    double lost = 0;
    for (const int row : rankedComponents(result)) {
        const ComponentMeasures& measures = result.components[row];
        if (names.size() == mostNamedInSentence || measures.failureClass < 0 || measures.extraLostErlangs <= 0)
            break;
        names.push_back(result.project().components[row].id);
        lost += measures.extraLostErlangs;
    }
    if (names.size() < 2)
        return names.empty() ? Message() : msg("The costliest component is %1.", names.front());
    return msg("The costliest components are %1, with about %2% of the traffic lost to failures.", listOf(names),
               wholePercentOfLoss(result, lost));
}

Message kindSentence(const BlockingResult& result) {
    const auto kinds = impactByKind(result);
    if (kinds.size() < 2)
        return {};
    return msg("The costliest kind is “%1”, with about %2%.", kindChoice(kinds.front().first).title,
               wholePercentOfLoss(result, kinds.front().second));
}

Message sufferingSentence(const BlockingResult& result) {
    Ids names;
    for (const int row : rankedFlows(result))
        if (names.size() < mostNamedInSentence && lostToFailures(result, row) > 0)
            names.push_back(result.project().flows[row].id);
    return names.size() < 2 ? Message() : msg("The flows that lose most to failures are %1.", listOf(names));
}

Message worstFlowSentence(const BlockingResult& result) {
    if (result.flows.size() < 2)
        return {};
    const auto worst =
        std::ranges::max_element(result.flows, {}, [](const auto& flow) { return likelyMean(flow.blocking); });
    return msg("%1 has the highest mean blocking, %2.", result.project().flows[worst - result.flows.begin()].id,
               percent(likelyMean(worst->blocking)));
}

Message certaintySentence(const BlockingResult& result) {
    const StateCounts& states = result.states;
    if (states.exhausted)
        return msg("Every state was taken (%1), so the bounds meet.", states.enumerated);
    if (result.network.blocking.estimate)
        return msg("States taken: %1. Drawn from the rest: %2. The ranges of means are 95% confidence intervals.",
                   states.enumerated, states.sampled);
    return msg("States taken: %1. In each range, the low end counts the other states as nominal and the high end as "
               "losing everything.",
               states.enumerated);
}

Message earlyStopSentence(const StateCounts& states) {
    if (states.exhausted)
        return {};
    switch (states.stoppedBy) {
    case failure::StopReason::User:
        return msg("The run was stopped before its goal; these are the results so far.");
    case failure::StopReason::MaxStates:
        return msg("The run ended at its limit on states, before its goal.");
    case failure::StopReason::MinStateProbability:
        return msg("The run ended at its least probability, before its goal.");
    case failure::StopReason::MaxSeconds:
        return msg("The run ended at its time limit, before its goal.");
    case failure::StopReason::Coverage:
    case failure::StopReason::Precision:
        break;
    }
    return {};
}

/// Rankings rest on the states taken, so they are unsafe if the other states could add much to the loss.
Message wideBoundsSentence(const BlockingResult& result) {
    constexpr double tolerated = 0.25;
    const Bounded& blocking = result.network.blocking;
    const double unseen = *boundedHeadline({}, blocking).upper - blocking.lower;
    if (result.states.exhausted || unseen <= tolerated * (blocking.lower - blocking.nominal) + 1e-12)
        return {};
    return blocking.estimate ? msg("Much of the loss lies in states that were only sampled, so the ranking of "
                                   "components is rough. Take more states to firm it up.")
                             : msg("The bounds are too wide to rank components and flows safely. Take more states, or "
                                   "sample the tail.");
}

Message unconvergedSentence(const BlockingResult& result) {
    const bool extra = !std::ranges::all_of(result.extraStates, &StateSummary::converged);
    if (result.states.unconverged == 0 && !extra)
        return {};
    return msg("Some states did not converge, and their figures are approximate. They are listed under “%1”.",
               msg("Unconverged states"));
}

Message neverConnectedSentence(const BlockingResult& result) {
    Ids names;
    for (std::size_t row = 0; row < result.nominal.solution.flows.size(); ++row)
        if (result.nominal.solution.flows[row].disconnected)
            names.push_back(result.project().flows[row].id);
    return names.empty() ? Message() : msg("Cut off even with nothing failed: %1.", listOf(names));
}

} // namespace

std::vector<Paragraph> blockingSentences(const BlockingResult& result) {
    std::vector<Paragraph> paragraphs;
    if (result.network.extraLostErlangs > 0)
        paragraphs.push_back(sentencesTogether(
            {blameSentence(result), kindSentence(result), sufferingSentence(result), worstFlowSentence(result)}));
    else
        paragraphs.push_back(sentencesTogether(
            {msg("In the states taken, failures add nothing to the lost traffic."), worstFlowSentence(result)}));
    paragraphs.push_back({certaintySentence(result)});
    return paragraphs;
}

std::vector<Paragraph> blockingWarnings(const BlockingResult& result) {
    std::vector<Paragraph> warnings;
    for (const Message& text :
         {sentencesTogether({earlyStopSentence(result.states), wideBoundsSentence(result)}).text,
          unconvergedSentence(result), neverConnectedSentence(result), modelBiasWarning(result.project())})
        if (!text.empty())
            warnings.push_back({text, true});
    return warnings;
}

} // namespace trunkline::blocking
