#pragma once

#include "core/model/run_control.h"
#include "core/planning/dimensioning/sizing_problem.h"

/// The search for bundle sizes. Stopped, each function gives sizes that meet every target, or nothing.
namespace trunkline::planning {

/// Adds to `sizes` until every target is met, and no more than that takes.
std::optional<BundleSizes> addModules(const SizingProblem& problem, const SizingSolver& solve, const BundleSizes& sizes,
                                      const RunControl& control);

/// Adds what is short, and then removes what is spare.
std::optional<BundleSizes> resizeModules(const SizingProblem& problem, const SizingSolver& solve, BundleSizes sizes,
                                         const RunControl& control);

/// Resizes the existing circuits, or starts afresh if that saves enough. Threads may get copies of the solver.
std::optional<BundleSizes> sizeModules(const SizingProblem& problem, const SizingSolver& solve,
                                       const RunControl& control);

} // namespace trunkline::planning
