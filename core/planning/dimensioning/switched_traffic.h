#pragma once

#include "core/network/physical_paths.h"

namespace trunkline::planning {

/// An exchange, and the site at which it stands.
struct ExchangeSite {
    std::string exchange;
    std::string site;
    int siteRow = 0;
    double weight = 1; ///< Its size, for a gravity matrix.
};

/// Up to this many flows come from a gravity matrix.
inline constexpr std::size_t mostGravityFlows = 3000;

/// Flows without ids or routes between sites that are joined, in proportion to both weights and inversely to their
/// distance plus `nearKm`. With too many pairs, each site's traffic goes to an even sample of its destinations,
/// drawn in those proportions, so that the mix of near and far calls stays the same.
std::vector<Flow> gravityFlows(const std::vector<ExchangeSite>& sites, const PhysicalPaths& paths, double nearKm);

/// The numbers of `count` sites that leave the others near one of them (greedy k-median), and more where that is
/// needed to give every joined part of the network one.
std::vector<std::size_t> tandemSites(const std::vector<ExchangeSite>& sites, const PhysicalPaths& paths, int count);

} // namespace trunkline::planning
