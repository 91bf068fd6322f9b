#pragma once

#include "core/model/run_control.h"
#include "core/planning/ducts/duct_program.h"

namespace trunkline::planning {

/// The heuristics from many starts, local exchange, then the integer program, within `maxSeconds`.
/// The rules must be attainable. The bound is 0 if the search ends before it has one.
BoundedDucts searchBestDucts(const DuctProblem& problem, double maxSeconds, const RunControl& control);

} // namespace trunkline::planning
