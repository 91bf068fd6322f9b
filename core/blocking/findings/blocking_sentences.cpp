#include "core/blocking/findings/blocking_sentences.h"

#include "core/blocking/findings/accuracy_sentences.h"
#include "core/blocking/findings/component_impact.h"
#include "core/blocking/findings/flow_results.h"
#include "core/blocking/findings/measure_tables.h"
#include "core/blocking/findings/network_figures.h"
#include "core/model/fields.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

constexpr std::size_t mostNamedInSentence = 3;

/// A state counts for each of its failed components, so their parts may add up to more than the whole.
Number wholePercentOfLoss(const BlockingResult& result, double erlangs) {
    return {std::min(100.0, 100 * erlangs / lostToFailures(result).value), NumberFormat::Integer};
}

/// The components whose impact may be as high as the costliest's.
std::ptrdiff_t rivalsForFirst(const BlockingResult& result, const std::vector<int>& ranked) {
    return std::ranges::count_if(ranked, [&](int row) {
        const Estimate& first = result.components[ranked.front()].bestLostErlangs;
        const Estimate& own = result.components[row].bestLostErlangs;
        return first.value - own.value < std::hypot(first.halfWidth, own.halfWidth);
    });
}

Message blameSentence(const BlockingResult& result) {
    const std::vector<int> ranked = rankedComponents(result);
    Ids names;
    double lost = 0;
    for (const int row : ranked) {
        const ComponentMeasures& measures = result.components[row];
        if (names.size() == mostNamedInSentence || measures.failureClass < 0 || measures.bestLostErlangs.value <= 0)
            break;
        names.push_back(result.project().components[row].id);
        lost += measures.bestLostErlangs.value;
    }
    const Message named = ElementNamer(result.project()).list(ListKind::Components, names);
    if (const std::ptrdiff_t rivals = rivalsForFirst(result, ranked); rivals > std::ssize(names) && !names.empty())
        return msg("No component stands out: %1 may be the costliest, among them %2.", rivals, named);
    if (names.size() < 2)
        return names.empty() ? Message() : msg("The costliest component is %1.", named);
    return msg("The costliest components are %1, with about %2% of the traffic lost to failures.", named,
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
        if (names.size() < mostNamedInSentence && lostToFailures(result, row).value > 0)
            names.push_back(result.project().flows[row].id);
    return names.size() < 2 ? Message()
                            : msg("The flows that lose most to failures are %1.",
                                  ElementNamer(result.project()).list(ListKind::Flows, names));
}

Message worstFlowSentence(const BlockingResult& result) {
    if (result.flows.size() < 2)
        return {};
    const auto worst =
        std::ranges::max_element(result.flows, {}, [](const auto& flow) { return flow.blocking.best.mean.value; });
    const ElementRef flow{ListKind::Flows, result.project().flows[worst - result.flows.begin()].id};
    return msg("%1 has the highest mean blocking, %2.", ElementNamer(result.project()).name(flow, NameForm::Short),
               rangedPercent(worst->blocking.best.mean));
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
    return names.empty() ? Message()
                         : msg("Cut off even with nothing failed: %1.",
                               ElementNamer(result.project()).list(ListKind::Flows, names));
}

} // namespace

std::vector<Paragraph> blockingSentences(const BlockingResult& result) {
    std::vector<Paragraph> paragraphs;
    if (lostToFailures(result).value > 0)
        paragraphs.push_back(sentencesTogether(
            {blameSentence(result), kindSentence(result), sufferingSentence(result), worstFlowSentence(result)}));
    else
        paragraphs.push_back(sentencesTogether(
            {msg("In the states taken, failures add nothing to the lost traffic."), worstFlowSentence(result)}));
    paragraphs.push_back(accuracyParagraph(result));
    return paragraphs;
}

std::vector<Paragraph> blockingWarnings(const BlockingResult& result) {
    std::vector<Paragraph> warnings = accuracyWarnings(result);
    for (const Message& text : {unconvergedSentence(result), neverConnectedSentence(result)})
        if (!text.empty())
            warnings.push_back({text, true});
    return warnings;
}

} // namespace trunkline::blocking
