#pragma once

#include "core/base/progress.h"
#include "core/failure/state_enumerator.h"
#include "core/model/project.h"
#include "core/model/run_control.h"

namespace trunkline::failure {

enum class StopReason { Coverage, Precision, MaxStates, MinStateProbability, MaxSeconds, StateBudget, User };

/// The study key, "state_budget" or "user".
const char* stopKey(StopReason reason);

/// When to stop taking states.
struct StateGoal {
    double coverage = 1;
    StopReason name = StopReason::Coverage; ///< What reaching that coverage is called.
    std::optional<std::int64_t> maxStates;
    std::optional<double> minStateProbability;
    bool allSingleFailures = false;
};

StateGoal goalOf(const Study& study);

/// Appends the next state, or says why there is none. On reaching the coverage it appends the single failures wanted.
std::optional<StopReason> takeNext(StateEnumerator& enumerator, const StateGoal& goal,
                                   std::vector<FailureState>& states);

/// The reasons to stop that depend on timing: the user's request, and a limit counted from construction.
class StopCondition {
public:
    StopCondition(std::stop_token stop, std::optional<double> maxSeconds)
        : stop_(std::move(stop)), maxSeconds_(maxSeconds) {}

    std::optional<StopReason> reason() const;
    const std::stop_token& token() const { return stop_; }
    double seconds() const { return clock_.seconds(); }

private:
    std::stop_token stop_;
    std::optional<double> maxSeconds_;
    Stopwatch clock_;
};

/// States of the components themselves, unmerged.
struct StateList {
    std::vector<FailureState> states; ///< Likeliest first; `failed` holds component rows.
    double coverage = 0;
    StopReason stoppedBy = StopReason::Coverage;
};

/// Without `max_states`, a list ends here: a high coverage of a large network would fill any memory.
inline constexpr std::int64_t longestStateList = 1'000'000;

/// The states that the study's coverage and limits take.
StateList listStates(const Project& project, const RunControl& control);

} // namespace trunkline::failure
