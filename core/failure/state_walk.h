#pragma once

#include "core/failure/stopping_rules.h"
#include "core/failure/tail_sampler.h"

namespace trunkline::failure {

/// An analysis that sums something over failure states: the likeliest are enumerated, and the rest, the tail, sampled.
struct StateWalk {
    /// Adds what was found in some states to the analysis's totals.
    using Addition = std::function<void()>;
    /// Works through some states, on any thread and without changing the totals. The additions that it returns are
    /// made one at a time, in an order that does not depend on threads.
    using Weigher = std::function<Addition(std::span<const FailureState> states, RandomStream& random)>;

    StateGoal goal;
    std::int64_t tailSamples = 0;
    Weigher weighStates;
    Weigher weighDraws; ///< Each draw comes with a probability of 1.

    // The analysis's own stopping rules, beside the goal. They may read its totals.
    /// The states to take before it is asked again; 0 goes on to the tail.
    std::function<std::size_t()> nextBatchSize = [] { return std::size_t{16'384}; };
    /// Whether the tail weighs enough to be worth sampling.
    std::function<bool()> tailMatters = [] { return true; };
    /// For progress: the share spent of any budget that it keeps.
    std::function<double()> budgetSpent = [] { return 0.0; };
};

/// What was added to the totals. If the run is stopped, the batch in hand is left out whole.
struct WalkOutcome {
    std::int64_t states = 0;
    double coverage = 0; ///< Exactly 1 if every state was taken, and only then.
    std::int64_t samples = 0;
    double tailProbability = 0; ///< What the samples together stand for; 0 without any.

    /// The probability that each sample stands for.
    double sampleWeight() const { return samples > 0 ? tailProbability / static_cast<double>(samples) : 0; }
};

/// Walks the states of independent components with these chances of being failed.
WalkOutcome walkStates(std::span<const double> unavailabilities, const StateWalk& walk, const RunControl& control);

} // namespace trunkline::failure
