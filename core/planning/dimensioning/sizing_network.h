#pragma once

#include "core/blocking/state_solver.h"
#include "core/planning/dimensioning/dimensioning.h"
#include "core/planning/dimensioning/sizing_problem.h"

namespace trunkline::planning {

/// The components whose failure alone leaves the same network.
struct SingleFailure {
    std::vector<int> components;
    std::vector<int> lostBundles;
    std::vector<int> exchangesDown;
};

/// A project beside its sizing problem.
struct SizingNetwork {
    /// Throws InputError without flows. No flow is excused yet.
    SizingNetwork(const Project& original, const DimensioningGoal& goal);

    Project withSizes(const BundleSizes& sizes) const;

    Project project; ///< As it is solved, with a bundle in every group.
    SizingProblem problem;
    std::vector<SingleFailure> failures; ///< By state.
};

/// The model that the search runs on. Each thread needs its own copy, which is cheap. The network must outlive it.
class SizingModel {
public:
    explicit SizingModel(const SizingNetwork& network);

    blocking::StateResult solve(std::size_t state, const BundleSizes& sizes, const std::stop_token& stop);

private:
    const SizingNetwork* network_;
    blocking::StateSolver solver_;
    BundleSizes compiledSizes_;
};

SizingLoads loadsOf(const traffic::StateSolution& solution);

} // namespace trunkline::planning
