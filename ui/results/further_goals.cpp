#include "ui/results/further_goals.h"

#include "core/blocking/best_figures.h"

#include <algorithm>

namespace trunkline::ui {

Study furtherGoals(Study study, const blocking::BlockingResult& result) {
    if (const auto& correction = result.shown().correction) {
        // The run's own accuracy may already be finer than the study's.
        const double last = std::min(study.accuracy, correction->accuracy);
        study.accuracy = correction->finished && last > 0
                             ? std::clamp(blocking::reachedAccuracy(result.shown()), last / 4, last) / 2
                             : last;
        return study;
    }
    const blocking::StateCounts& states = result.states;
    if (study.maxStates && *study.maxStates <= states.enumerated)
        study.maxStates = 2 * states.enumerated;
    if (study.minStateProbability && (states.stoppedBy == failure::StopReason::MinStateProbability ||
                                      states.lastProbability < *study.minStateProbability))
        study.minStateProbability = std::min(*study.minStateProbability, states.lastProbability) / 10;
    if (study.coverage <= states.coverage)
        study.coverage = 1 - (1 - states.coverage) / 10;
    const auto& estimate = result.network.blocking.estimate;
    if (study.precision && estimate && estimate->halfWidth > 0 &&
        estimate->halfWidth <= *study.precision * estimate->value)
        study.precision = estimate->halfWidth / estimate->value / 2;
    return study;
}

bool canBeNarrowed(const blocking::BlockingResult& result) {
    return result.corrected ? blocking::reachedAccuracy(*result.corrected) > blocking::negligibleAccuracy
                            : !result.states.exhausted || result.project().study.accuracy > 0;
}

} // namespace trunkline::ui
