#pragma once

#include "core/model/run_control.h"
#include "core/planning/dimensioning/sizing_problem.h"

namespace trunkline::planning {

/// From sizes that meet every target, removes modules until none can go: the new ones first, then those that exist.
/// Stopped, it gives sizes that still meet the targets.
BundleSizes trimModules(const SizingProblem& problem, const SizingSolver& solve, BundleSizes sizes,
                        const BundleSizes& least, const RunControl& control);

} // namespace trunkline::planning
