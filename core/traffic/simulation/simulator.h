#pragma once

#include "core/base/statistics.h"
#include "core/model/run_control.h"
#include "core/traffic/simulation/loss_network.h"

#include <span>

namespace trunkline::traffic {

/// The counts of a simulation, in batches that are long enough to be taken as independent.
struct SimulatedCalls {
    struct Batch {
        std::vector<std::int64_t> offered; ///< By source.
        std::vector<std::int64_t> blocked;
    };
    std::vector<Batch> batches;
    Batch totals;
    std::vector<std::int64_t> carried; ///< By step.
    std::vector<bool> withoutRoute;    ///< By source: it has no step, so it is blocked for certain and not simulated.
    std::int64_t calls = 0;            ///< Counted, after warm-up. Fewer than were asked for if stopped.
    std::int64_t warmUpCalls = 0;
    bool tooShort = false; ///< Too few calls for this much traffic: the intervals are too narrow.

    /// The share of the source's calls that were blocked. With no calls to go by, 0 with a half-width of 1.
    Estimate blocking(int source) const;
    /// The sum of weight times blocking over the given sources.
    Estimate weightedBlocking(std::span<const std::pair<int, double>> weights) const;
};

/// The fewest calls for a run not to be too short, up to a hundred million.
std::int64_t fewestCalls(const LossNetwork& network);

/// Simulates `calls` arrivals in independent streams, each after its own warm-up.
/// The outcome depends on the seed and never on the number of threads.
SimulatedCalls simulateCalls(const LossNetwork& network, std::int64_t calls, const RunControl& control);

} // namespace trunkline::traffic
