#pragma once

#include "core/model/run_control.h"
#include "core/planning/dimensioning/sizing_problem.h"

namespace trunkline::planning {

/// Gives each empty bundle its first circuits, since no route shows what it is worth while it is closed, and each
/// group the guess from below.
BundleSizes seededSizes(const SizingProblem& problem, BundleSizes sizes);

/// Adds to `sizes` until every target is met. Empty if stopped.
std::optional<BundleSizes> growModules(const SizingProblem& problem, const SizingSolver& solve, BundleSizes sizes,
                                       const RunControl& control);

} // namespace trunkline::planning
