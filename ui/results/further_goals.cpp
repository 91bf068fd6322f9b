#include "ui/results/further_goals.h"

#include <algorithm>

namespace trunkline::ui {

Study furtherGoals(Study study, const blocking::BlockingResult& result) {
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

} // namespace trunkline::ui
