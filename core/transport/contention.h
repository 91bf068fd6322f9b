#pragma once

#include "core/transport/denial_tally.h"
#include "core/transport/path_cuts.h"

namespace trunkline::transport {

/// How far to go through the states of connections that compete for spares.
struct ContentionEffort {
    /// Stop when the states left out weigh less than this share of each unavailability; 0 takes every state.
    double gap = 1e-4;
    std::int64_t mostStates = 150'000;
    double mostWork = 1e9; ///< In elementary steps, a few nanoseconds each: unlike a time limit, it is repeatable.
    std::int64_t tailSamples = 20'000;
};

/// What a connection loses for want of spares, beyond what it would lose with a dedicated backup.
struct Denial {
    double unavailability = 0;
    double lower = 0;
    double upper = 0;
    double outagesPerHour = 0;
};

struct Contention {
    std::vector<Denial> members;
    std::vector<LeastDenial> least;
    std::int64_t states = 0; ///< Sets of failures, each taken in all its orders.
    std::int64_t samples = 0;
};

/// Takes the group's failure states, likeliest first, and samples the rest. `cuts` go by member.
Contention weighContention(const RivalGroup& group, const std::vector<FailureRates>& rates,
                           const std::vector<PathCuts>& cuts, const ContentionEffort& effort,
                           const RunControl& control);

} // namespace trunkline::transport
