#pragma once

#include "core/base/statistics.h"
#include "core/model/run_control.h"
#include "core/traffic/simulation/loss_network.h"

#include <span>

namespace trunkline::traffic {

/// A simulated value. Its half-width may hold more than its batches show, where those show nothing.
struct SimulatedValue : Estimate {
    std::vector<double> batchErrors; ///< As in Uncertainty::shared.
};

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
    std::vector<std::int64_t> groupOffered; ///< As in CallCounts.
    std::vector<std::int64_t> groupBlocked;
    std::int64_t warmUpCalls = 0;
    bool tooShort = false; ///< Too few calls for this much traffic: the intervals are too narrow.

    /// The share of the source's calls that were blocked. With no calls to go by, 0 with a half-width of 1.
    SimulatedValue blocking(int source) const;
    /// The sum of weight times blocking over the given sources.
    SimulatedValue weightedBlocking(std::span<const std::pair<int, double>> weights) const;
};

/// The fewest calls for a run not to be too short, up to a hundred million.
std::int64_t fewestCalls(const LossNetwork& network);

/// The calls that arrive in the longest of the mean holding times.
double callsPerHolding(const LossNetwork& network);

struct SimulationOptions {
    int mostStreams = 64; ///< A power of two. Each stream can have a thread, but costs a warm-up.
    /// Begin the warm-up under overload, so that a network with two regimes starts in the congested one.
    bool congestedStart = false;
    /// If set, the run adds its calls to these, from new streams, and gives the counts of all of them.
    SimulatedCalls* soFar = nullptr;
};

/// Simulates `calls` arrivals in independent streams, each after its own warm-up.
/// The outcome depends on the seed and never on the number of threads.
SimulatedCalls simulateCalls(const LossNetwork& network, std::int64_t calls, const RunControl& control,
                             const SimulationOptions& options = {});

} // namespace trunkline::traffic
