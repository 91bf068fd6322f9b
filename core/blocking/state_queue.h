#pragma once

#include "core/base/random.h"
#include "core/blocking/weighed_state.h"
#include "core/failure/stopping_rules.h"
#include "core/failure/tail_sampler.h"

namespace trunkline::blocking {

struct QueuedGroup {
    StateGroup group;
    double lastProbability = 0; ///< Of the last state taken in order before the next group was begun.
};

/// `damagedTrunks` are those that have lost circuits, in any order.
NetworkKey keyOf(const failure::NetworkState& network, const std::vector<int>& damagedTrunks);

/// The states taken and not yet solved, grouped by the network that they leave. Grouping ahead of solving is what lets
/// each network be solved once without its solution being kept.
class StateQueue {
public:
    /// Both must outlive it.
    StateQueue(const failure::FailureModel& failures, const failure::FailureClasses& classes);

    /// By the probability of their likeliest states.
    std::span<const QueuedGroup> waiting() const { return std::span(groups_).subspan(done_); }
    void pop(std::size_t count);
    /// Of the last state, in order of probability, up to which all have been popped.
    double lastProbability() const { return lastProbability_; }
    bool exhausted() const { return waiting().empty() && enumerator_.exhausted(); }
    const failure::StateEnumerator& enumerator() const { return enumerator_; }

    /// Takes about `most` more states, and says why if none will follow. Requires that none is waiting.
    std::optional<failure::StopReason> refill(const failure::StateGoal& goal, std::size_t most,
                                              const failure::StopCondition& stopCondition);

    /// Independent draws from the states that are waiting or not yet taken, each a group of one with a probability
    /// of 1.
    std::vector<QueuedGroup> draw(const failure::TailSampler& untaken, std::size_t count, RandomStream& random);
    /// The network that each class leaves when it alone is failed.
    std::vector<NetworkKey> singleFailureKeys();

private:
    QueuedGroup groupOf(std::span<const int> failedClasses);

    const failure::FailureClasses& classes_;
    failure::StateEnumerator enumerator_;
    failure::StateEvaluator evaluator_;
    std::vector<QueuedGroup> groups_;
    std::size_t done_ = 0;
    double lastProbability_ = 0;
};

} // namespace trunkline::blocking
