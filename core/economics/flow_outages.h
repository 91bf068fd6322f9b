#pragma once

#include "core/blocking/state_solver.h"
#include "core/model/run_control.h"

namespace trunkline::economics {

/// The spells in which a flow has no route.
struct FlowOutages {
    double minutesPerYear = 0;
    std::optional<double> perYear = 0; ///< Empty if a component that causes them has no repair time.
};

/// By flow row. No traffic is solved, so far more states are taken than for blocking.
std::vector<FlowOutages> flowOutages(const blocking::CompiledProject& compiled, const RunControl& control);

} // namespace trunkline::economics
