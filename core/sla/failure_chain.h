#pragma once

#include "core/failure/repairable_network.h"
#include "core/model/run_control.h"

namespace trunkline::sla {

/// The Markov chain of the failures that bear on one connection, cut down to its most visited states.
/// State 0 has everything up. A failure that would lead out of the chain does not happen.
struct FailureChain {
    struct Move {
        int from = 0;
        double perHour = 0;
    };
    struct State {
        bool down = false; ///< The connection is out of service.
        double exitsPerHour = 0;
        std::vector<Move> arrivals;
    };
    std::vector<State> states;
    double fastestExitsPerHour = 0;
    /// A bound on how often the whole chain, started with everything up, leaves these states.
    double escapesPerHour = 0;
};

/// When a chain is large enough.
struct ChainLimits {
    double escapesPerHour = 0;
    /// Whether a chain of so many moves, and with this fastest state, can still be solved in time.
    std::function<bool(std::size_t moves, double fastestExitsPerHour)> affordable;
};

/// States hold their failures in order where the connection, or one restored before it, competes for spares.
FailureChain failureChain(const failure::RepairableNetwork& network, int connection, const ChainLimits& limits,
                          const RunControl& control);

} // namespace trunkline::sla
