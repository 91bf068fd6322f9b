#include "core/blocking/findings/accuracy_sentences.h"

#include "core/blocking/best_figures.h"
#include "core/blocking/findings/blocking_method.h"
#include "core/blocking/findings/measure_tables.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

Number roughPercent(double fraction) {
    return {fraction, NumberFormat::Percent, 0.31 * fraction};
}

Message boundsSentence(const BlockingResult& result) {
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
    case failure::StopReason::StateBudget:
        break;
    }
    return {};
}

/// Rankings rest on the states taken, so they are unsafe if the other states could add much to the loss.
Message wideBoundsSentence(const BlockingResult& result) {
    constexpr double tolerated = 0.25;
    const Bounded& blocking = result.network.blocking;
    const double unseen = blocking.best.mean.upper - blocking.lower;
    if (result.states.exhausted || unseen <= tolerated * (blocking.lower - blocking.nominal) + 1e-12)
        return {};
    return blocking.estimate ? Message()
                             : msg("The bounds are too wide to rank components and flows safely. More states, or a "
                                   "sample of the rest, would narrow them.");
}

/// Erlang's formula is exact where each flow has one trunk group and no other.
Message uncorrectedSentence(const Project& project) {
    const bool exact = std::ranges::all_of(project.flows, [](const Flow& flow) {
        return flow.routes.empty() || (flow.routes.size() == 1 && flow.routes.front().size() <= 1);
    });
    return exact ? Message()
                 : msg("These are the model's own figures. Its error is not corrected, and is not in their ranges.");
}

Message shortfallSentence(const BlockingResult& result) {
    const double wanted = result.correction->accuracy;
    if (!result.correction->finished)
        return msg("These are first figures, which simulation has not checked. Their ranges are rough: they rest on "
                   "the models' usual error.");
    if (reachedAccuracy(result) <= 1.05 * wanted)
        return {};
    return msg("The accuracy of %1 was not reached within the budget of states and calls. A longer run would narrow "
               "the ranges.",
               percent(wanted));
}

void addWarning(std::vector<Paragraph>& warnings, const Message& text) {
    if (!text.empty())
        warnings.push_back({text, true});
}

} // namespace

Message evidenceSentence(const Evidence& evidence, const Message& measure) {
    if (evidence.exact)
        return msg("The traffic model is exact for this network.");
    if (!evidence.simulatedBlocking)
        return {};
    const auto [simulated, halfWidth] = *evidence.simulatedBlocking;
    return msg("%1 is %2 by the traffic model, and %3 ± %4 in %5 simulated calls; the figure shown weighs the two.",
               measure, Number{evidence.modelBlocking, NumberFormat::Percent, halfWidth},
               Number{simulated, NumberFormat::Percent, halfWidth}, Number{halfWidth, NumberFormat::Percent, halfWidth},
               evidence.calls);
}

std::vector<Paragraph> evidenceWarnings(const Project& project, const Evidence& evidence) {
    std::vector<Paragraph> warnings;
    if (evidence.congestedBlocking)
        addWarning(
            warnings,
            msg("At this load the network has two regimes: a calm one, and a congested one in which overflow "
                "crowds out direct calls and blocking is about %1. It can swing between them, so a mean says little "
                "of any one hour. Trunk reservation prevents this.",
                roughPercent(*evidence.congestedBlocking)));
    // The models take retries as late, so there the two are meant to differ.
    if (evidence.disagrees() && !callersRetry(project))
        addWarning(warnings, msg("The simulation disagrees with the traffic model here. The figures follow the "
                                 "simulation, and are less sure where it saw few blocked calls."));
    if (evidence.tooLarge)
        addWarning(warnings, msg("The network is too large to simulate within the budget, so the ranges rest on the "
                                 "usual error of the traffic model."));
    if (!evidence.corrected)
        addWarning(warnings, uncorrectedSentence(project));
    return warnings;
}

Paragraph accuracyParagraph(const BlockingResult& result) {
    if (!result.correction)
        return {boundsSentence(result)};
    const double reached = reachedAccuracy(result);
    return sentencesTogether({reached > negligibleAccuracy && result.correction->finished
                                  ? msg("Mean blocking is known to within %1 of its own value. Each range holds the "
                                        "true value 19 times in 20, if "
                                        "the data are right.",
                                        roughPercent(reached))
                                  : Message(),
                              evidenceSentence(result.correction->nominal, nominalBlockingColumn().title)});
}

std::vector<Paragraph> accuracyWarnings(const BlockingResult& result) {
    std::vector<Paragraph> warnings =
        evidenceWarnings(result.project(), result.correction ? result.correction->nominal : Evidence());
    addWarning(warnings, result.correction
                             ? shortfallSentence(result)
                             : sentencesTogether({earlyStopSentence(result.states), wideBoundsSentence(result)}).text);
    return warnings;
}

} // namespace trunkline::blocking
