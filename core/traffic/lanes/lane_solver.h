#pragma once

#include "core/traffic/lanes/sweep_layout.h"
#include "core/traffic/traffic_model.h"

namespace trunkline::traffic {

/// Where the sweeps start.
struct SweepStart {
    std::vector<double> blocking;   ///< By unknown.
    std::vector<double> idleRatios; ///< By place in the sweep: the equivalent group's idle circuits over Rapp's.
};

/// The fixed point for a few states at once, one in each lane of a vector.
class LaneSolver {
public:
    virtual ~LaneSolver() = default;
    virtual std::size_t width() const = 0;
    /// Takes from 1 to width() states.
    virtual void solve(std::span<const failure::NetworkState> states, std::span<StateSolution> solutions,
                       const SweepStart& start, const std::stop_token& stop) = 0;
    /// Where the first of the last states solved ended.
    virtual SweepStart end() const = 0;
};

// The layout must outlive the solver.
std::unique_ptr<LaneSolver> makeScalarSolver(const SweepLayout& layout);
std::unique_ptr<LaneSolver> makeVectorSolver(const SweepLayout& layout);

} // namespace trunkline::traffic
