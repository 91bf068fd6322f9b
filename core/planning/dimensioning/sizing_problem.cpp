#include "core/planning/dimensioning/sizing_problem.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace trunkline::planning {

bool SizingProblem::State::loses(int bundle) const {
    return std::ranges::binary_search(lostBundles, bundle);
}

bool SizingProblem::State::isMissedBy(const SizingLoads& loads, std::size_t flow) const {
    return !excused[flow] && !(loads.flowBlocking[flow] <= target);
}

bool SizingProblem::State::isMetBy(const SizingLoads& loads) const {
    for (std::size_t flow = 0; flow < excused.size(); ++flow)
        if (isMissedBy(loads, flow))
            return false;
    return loads.converged;
}

double SizingProblem::State::worstOf(const std::vector<double>& flowBlocking) const {
    double worst = 0;
    for (std::size_t flow = 0; flow < excused.size(); ++flow)
        if (!excused[flow])
            worst = std::max(worst, flowBlocking[flow]);
    return worst;
}

std::vector<int> SizingProblem::circuitsIn(std::size_t state, const BundleSizes& sizes) const {
    assert(state < states.size() && sizes.size() == groupOfBundle.size());
    std::vector<int> circuits(groups.size());
    for (std::size_t bundle = 0; bundle < sizes.size(); ++bundle)
        circuits[groupOfBundle[bundle]] += sizes[bundle];
    for (const int bundle : states[state].lostBundles)
        circuits[groupOfBundle[bundle]] -= sizes[bundle];
    return circuits;
}

int SizingProblem::circuitsOfGroup(int group, const BundleSizes& sizes) const {
    int circuits = 0;
    for (const int bundle : groups[group].bundles)
        circuits += sizes[bundle];
    return circuits;
}

bool SizingProblem::admits(const BundleSizes& sizes) const {
    for (int group = 0; group < std::ssize(groups); ++group)
        if (circuitsOfGroup(group, sizes) < groups[group].leastCircuits)
            return false;
    return true;
}

BundleSizes SizingProblem::ampleSizes() const {
    BundleSizes sizes;
    sizes.reserve(groupOfBundle.size());
    for (const int group : groupOfBundle)
        sizes.push_back(groups[group].ampleCircuits);
    return sizes;
}

int SizingProblem::sizeAbove(int bundle, int circuits) const {
    const int whole = (circuits / module + 1) * module;
    return existing[bundle] > circuits ? std::min(existing[bundle], whole) : whole;
}

int SizingProblem::sizeBelow(int bundle, int circuits) const {
    assert(circuits > 0);
    const int whole = (circuits - 1) / module * module;
    return existing[bundle] < circuits ? std::max(existing[bundle], whole) : whole;
}

double SizingProblem::costOf(const BundleSizes& sizes) const {
    double cost = 0;
    for (std::size_t bundle = 0; bundle < sizes.size(); ++bundle)
        cost += sizes[bundle] + 0.1 * std::max(0, existing[bundle] - sizes[bundle]);
    return cost;
}

void forEachEffect(const std::vector<std::vector<int>>& routes, const SizingLoads& loads,
                   const std::vector<double>& change, const std::function<void(int group, double share)>& take) {
    for (const std::vector<int>& route : routes) {
        double logFree = 0;
        for (const int group : route)
            logFree += std::log1p(-std::min(loads.groupBlocking[group], 1.0));
        if (!std::isfinite(logFree) || logFree == 0)
            continue;
        for (const int group : route)
            take(group, change[group] / (1 - loads.groupBlocking[group]) / std::expm1(-logFree));
    }
}

BundleSizes largerOf(BundleSizes sizes, const BundleSizes& other) {
    std::ranges::transform(sizes, other, sizes.begin(), [](int a, int b) { return std::max(a, b); });
    return sizes;
}

} // namespace trunkline::planning
