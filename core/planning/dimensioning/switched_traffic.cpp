#include "core/planning/dimensioning/switched_traffic.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace trunkline::planning {
namespace {

std::vector<double> distancesToSites(const std::vector<ExchangeSite>& sites, const PhysicalPaths& paths,
                                     std::size_t from) {
    const std::vector<double> byRow = paths.distancesFrom(sites[from].site);
    std::vector<double> distances;
    distances.reserve(sites.size());
    for (const ExchangeSite& place : sites)
        distances.push_back(byRow[place.siteRow]);
    return distances;
}

/// Systematic sampling: the total goes in `count` equal parts to the entries under evenly spaced marks.
void concentrate(std::vector<double>& shares, std::size_t count, double offset) {
    const double part = std::accumulate(shares.begin(), shares.end(), 0.0) / static_cast<double>(count);
    double reached = 0;
    double marksPassed = 0;
    for (double& share : shares) {
        if (share == 0)
            continue;
        reached += share;
        const double marks = std::floor(reached / part + offset);
        share = (marks - marksPassed) * part;
        marksPassed = marks;
    }
}

} // namespace

std::vector<Flow> gravityFlows(const std::vector<ExchangeSite>& sites, const PhysicalPaths& paths, double nearKm) {
    const std::size_t destinations = std::max<std::size_t>(1, mostGravityFlows / sites.size());
    std::vector<Flow> flows;
    for (std::size_t from = 0; from < sites.size(); ++from) {
        std::vector<double> shares = distancesToSites(sites, paths, from);
        for (std::size_t to = 0; to < sites.size(); ++to)
            shares[to] = to == from ? 0 : sites[from].weight * sites[to].weight / (nearKm + shares[to]);
        if (destinations < sites.size() - 1)
            concentrate(shares, destinations, std::fmod(0.5 + static_cast<double>(from) * std::numbers::phi, 1));
        for (std::size_t to = 0; to < sites.size(); ++to)
            if (shares[to] > 0)
                flows.push_back({{}, sites[from].exchange, sites[to].exchange, shares[to]});
    }
    return flows;
}

std::vector<std::size_t> tandemSites(const std::vector<ExchangeSite>& sites, const PhysicalPaths& paths, int count) {
    constexpr std::size_t mostCandidates = 400;
    constexpr double outOfReachKm = 1e9;
    std::vector<std::size_t> candidates(sites.size());
    std::iota(candidates.begin(), candidates.end(), 0);
    std::ranges::stable_sort(candidates, std::greater<>(), [&](std::size_t place) { return sites[place].weight; });
    std::vector<std::vector<double>> distances;
    for (const std::size_t place : std::span(candidates).first(std::min(mostCandidates, sites.size())))
        distances.push_back(distancesToSites(sites, paths, place));

    std::vector<std::size_t> chosen;
    std::vector<double> nearest(sites.size(), outOfReachKm);
    const auto choose = [&](std::size_t place, const std::vector<double>& from) {
        chosen.push_back(place);
        std::ranges::transform(nearest, from, nearest.begin(), std::ranges::min);
    };
    while (std::ssize(chosen) < std::min<std::ptrdiff_t>(count, std::ssize(distances))) {
        std::pair<double, std::size_t> best(closedLength, 0);
        for (std::size_t rank = 0; rank < distances.size(); ++rank)
            if (std::ranges::count(chosen, candidates[rank]) == 0)
                best = std::min(best, {std::inner_product(nearest.begin(), nearest.end(), distances[rank].begin(), 0.0,
                                                          std::plus<>(), std::ranges::min),
                                       rank});
        choose(candidates[best.second], distances[best.second]);
    }
    for (const std::size_t place : candidates)
        if (nearest[place] == outOfReachKm && sites[place].weight > 0)
            choose(place, distancesToSites(sites, paths, place));
    return chosen;
}

} // namespace trunkline::planning
