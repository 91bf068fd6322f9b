#pragma once

#include "core/failure/state_evaluator.h"

#include <memory>
#include <stop_token>

namespace trunkline::traffic {

struct FlowSolution {
    double blocking = 1; ///< The chance that an attempt fails. CompiledFlow::abandoned() gives what that loses.
    double overflow = 1; ///< The share of its calls that the route they try first does not carry.
    bool disconnected = false;
};

struct GroupSolution {
    double offered = 0; ///< Erlangs.
    double peakedness = 1;
    double blocking = 0; ///< Call congestion; 1 without circuits.
    double carried = 0;  ///< Erlangs.
    double revenue = 0;  ///< Of the calls that it carries, in the busy hour.
};

/// The traffic in one state.
struct StateSolution {
    std::vector<FlowSolution> flows;   ///< By flow row.
    std::vector<GroupSolution> groups; ///< By group row: see CircuitGroups.
    std::vector<double> extra;         ///< Further outputs, laid out as the model chooses.
    int sweeps = 0;
    bool converged = false;
};

/// A way to find the blocking in a state. It holds scratch space: each thread works on its own clone.
class TrafficModel {
public:
    virtual ~TrafficModel() = default;
    virtual std::unique_ptr<TrafficModel> clone() const = 0;

    /// Solves the nominal state from an empty network. Later calls, and later clones, may start from its solution.
    virtual StateSolution solveNominal(const failure::NetworkState& nominal, const std::stop_token& stop) = 0;

    /// Overwrites one solution for each state. They depend on these states and the nominal one, never on other calls.
    /// Asked to stop, it returns soon and leaves them unconverged.
    virtual void solve(std::span<const failure::NetworkState> states, std::span<StateSolution> solutions,
                       const std::stop_token& stop) = 0;
};

} // namespace trunkline::traffic
