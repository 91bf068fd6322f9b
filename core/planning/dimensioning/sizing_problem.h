#pragma once

#include <functional>
#include <vector>

/// Dimensioning in numbers, for any traffic model.
namespace trunkline::planning {

/// The circuits of every bundle. Each has a whole number of modules, or else the circuits that it had.
using BundleSizes = std::vector<int>;

struct SizingLoads {
    std::vector<double> flowBlocking;
    std::vector<double> groupBlocking;
    std::vector<double> groupOffered; ///< In circuits.
    bool converged = true;
};

struct SizingProblem {
    struct Group {
        std::vector<int> bundles;
        int ampleCircuits = 0; ///< Whole modules in one bundle, enough to block next to nothing.
        int startCircuits = 0; ///< A guess from below.
        int leastCircuits = 0; ///< What its own settings need.
    };
    struct State {
        std::vector<int> lostBundles; ///< Ascending.
        double target = 0;
        std::vector<float> leastBlocking; ///< By flow, with ample circuits.
        std::vector<char> excused;        ///< By flow.

        bool loses(int bundle) const;
        bool isMissedBy(const SizingLoads& loads, std::size_t flow) const;
        bool isMetBy(const SizingLoads& loads) const;
        /// The most blocking of the flows that are not excused.
        double worstOf(const std::vector<double>& flowBlocking) const;
    };
    std::vector<Group> groups;
    std::vector<int> groupOfBundle;
    BundleSizes existing;
    BundleSizes least;
    std::vector<std::vector<std::vector<int>>> routes; ///< By flow, as groups.
    std::vector<State> states;                         ///< The nominal one first. Ample circuits meet all targets.
    int module = 1;
    bool quick = false; ///< Skip the removals that look unsafe, without solving.

    /// By group.
    std::vector<int> circuitsIn(std::size_t state, const BundleSizes& sizes) const;
    int circuitsOfGroup(int group, const BundleSizes& sizes) const;
    /// Whether every group has the circuits that its own settings need.
    bool admits(const BundleSizes& sizes) const;
    BundleSizes ampleSizes() const;
    /// The next sizes that a bundle can have. There is none below 0.
    int sizeAbove(int bundle, int circuits) const;
    int sizeBelow(int bundle, int circuits) const;
    /// The circuits, and a tenth of the existing ones that are taken away: a move has to save something.
    double costOf(const BundleSizes& sizes) const;
};

using SizingSolver = std::function<SizingLoads(std::size_t state, const BundleSizes& sizes)>;

/// The share by which a change in each group's blocking would change a flow's, if its routes were independent.
void forEachEffect(const std::vector<std::vector<int>>& routes, const SizingLoads& loads,
                   const std::vector<double>& change, const std::function<void(int group, double share)>& take);

/// Bundle by bundle.
BundleSizes largerOf(BundleSizes sizes, const BundleSizes& other);

} // namespace trunkline::planning
