#pragma once

#include "core/analysis/blocking_result.h"
#include "core/failure/state_enumerator.h"
#include "core/model/run_control.h"

#include <chrono>

namespace trunkline::analysis {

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
std::optional<StopReason> takeNext(failure::StateEnumerator& enumerator, const StateGoal& goal,
                                   std::vector<failure::FailureState>& states);

/// The reasons to stop that depend on timing: the user's request, and a limit counted from construction.
class Halt {
public:
    Halt(std::stop_token stop, std::optional<double> maxSeconds) : stop_(std::move(stop)), maxSeconds_(maxSeconds) {}

    std::optional<StopReason> reason() const;
    const std::stop_token& token() const { return stop_; }
    double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count(); }

private:
    std::stop_token stop_;
    std::optional<double> maxSeconds_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// States of the components themselves, unmerged.
struct StateList {
    std::vector<failure::FailureState> states; ///< Likeliest first; `failed` holds component rows.
    double coverage = 0;
    StopReason stoppedBy = StopReason::Coverage;
};

/// Without `max_states`, a list ends here: a high coverage of a large network would fill any memory.
inline constexpr std::int64_t longestStateList = 1'000'000;

/// The states that the study's coverage and limits take.
StateList listStates(const Project& project, const RunControl& control);

} // namespace trunkline::analysis
