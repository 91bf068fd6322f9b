#include "core/failure/stopping_rules.h"

#include <algorithm>
#include <iterator>

namespace trunkline::failure {

const char* stopKey(StopReason reason) {
    switch (reason) {
    case StopReason::Coverage:
        return "coverage";
    case StopReason::Precision:
        return "precision";
    case StopReason::MaxStates:
        return "max_states";
    case StopReason::MinStateProbability:
        return "min_state_probability";
    case StopReason::MaxSeconds:
        return "max_seconds";
    case StopReason::StateBudget:
        return "state_budget";
    case StopReason::User:
        break;
    }
    return "user";
}

StateGoal goalOf(const Study& study) {
    return {study.coverage, StopReason::Coverage, study.maxStates, study.minStateProbability, study.allSingleFailures};
}

std::optional<StopReason> takeNext(StateEnumerator& enumerator, const StateGoal& goal,
                                   std::vector<FailureState>& states) {
    const std::int64_t room = std::max<std::int64_t>(goal.maxStates.value_or(INT64_MAX) - enumerator.count(), 0);
    if (enumerator.count() > 0 && enumerator.coverage() >= goal.coverage) {
        if (!goal.allSingleFailures)
            return goal.name;
        std::ranges::move(enumerator.takeSingleFailures(static_cast<std::size_t>(room)), std::back_inserter(states));
        const bool cutShort = enumerator.count() >= goal.maxStates.value_or(INT64_MAX) &&
                              !StateEnumerator(enumerator).takeSingleFailures(1).empty();
        return cutShort ? StopReason::MaxStates : goal.name;
    }
    if (room == 0)
        return StopReason::MaxStates;
    if (enumerator.nextProbability() < goal.minStateProbability.value_or(0))
        return StopReason::MinStateProbability;
    states.push_back(enumerator.next());
    return std::nullopt;
}

std::optional<StopReason> StopCondition::reason() const {
    if (stop_.stop_requested())
        return StopReason::User;
    if (maxSeconds_ && seconds() >= *maxSeconds_)
        return StopReason::MaxSeconds;
    return std::nullopt;
}

StateList listStates(const Project& project, const RunControl& control) {
    const StopCondition stopCondition(control.stop, project.study.maxSeconds);
    std::vector<double> unavailabilities;
    std::ranges::transform(project.components, std::back_inserter(unavailabilities), unavailability);
    StateEnumerator enumerator(unavailabilities);
    StateGoal goal = goalOf(project.study);
    goal.maxStates = goal.maxStates.value_or(longestStateList);

    StateList list;
    std::optional<StopReason> reason;
    while (!reason) {
        reason = takeNext(enumerator, goal, list.states);
        if (!reason)
            reason = stopCondition.reason();
    }
    list.coverage = enumerator.coverage();
    list.stoppedBy = *reason;
    return list;
}

} // namespace trunkline::failure
