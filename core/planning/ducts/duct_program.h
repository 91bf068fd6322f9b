#pragma once

#include "core/planning/ducts/duct_problem.h"

#include <functional>

namespace trunkline::planning {

struct BoundedDucts {
    DuctSet chosen;
    double lowerBound = 0; ///< No design is shorter. It equals the length of `chosen` once that is proven least.
};

/// Branch and cut on the directed-cut model, with GLPK: each chosen duct
/// points one way, so that the root reaches every served site and every special site reaches the root.
/// `start` must meet the rules. `onStep` hears of the best design and bound so far.
BoundedDucts solveDuctProgram(const DuctProblem& problem, BoundedDucts start, const SearchDeadline& deadline,
                              const std::function<void(const BoundedDucts&)>& onStep);

} // namespace trunkline::planning
