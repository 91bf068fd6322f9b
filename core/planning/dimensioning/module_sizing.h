#pragma once

#include "core/model/run_control.h"

#include <span>
#include <vector>

/// Dimensioning in numbers, for any traffic model.
namespace trunkline::planning {

struct SizingProblem {
    struct Group {
        std::vector<int> bundles;
        int ampleModules = 0;  ///< In one bundle, enough to block next to nothing.
        int startModules = 0;  ///< A guess from below.
        int leastCircuits = 0; ///< What its own settings need.
    };
    struct State {
        std::vector<int> lostBundles; ///< Ascending.
        double target = 0;
        std::vector<char> excused; ///< By flow.
    };
    std::vector<Group> groups;
    std::vector<int> groupOfBundle;
    std::vector<std::vector<std::vector<int>>> routes; ///< By flow, as groups.
    std::vector<State> states;                         ///< The nominal one first. Ample modules meet all targets.
    int module = 1;
    int leastModules = 0; ///< In each bundle.
    bool quick = false;   ///< Skip the removals that look unsafe, without solving.

    /// By group.
    std::vector<int> circuitsIn(std::size_t state, std::span<const int> modules) const;
    std::vector<int> ampleModules() const;
};

struct SizingLoads {
    std::vector<double> flowBlocking;
    std::vector<double> groupBlocking;
    std::vector<double> groupOffered; ///< In circuits.
    bool converged = true;
};

using SizingSolver = std::function<SizingLoads(std::size_t state, const std::vector<int>& modules)>;

/// Modules by bundle that meet every target, none of which can be removed. If stopped it gives modules that meet
/// the targets, or nothing.
std::optional<std::vector<int>> sizeModules(const SizingProblem& problem, const SizingSolver& solve,
                                            const RunControl& control);

} // namespace trunkline::planning
