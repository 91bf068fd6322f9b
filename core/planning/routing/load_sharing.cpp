#include "core/planning/routing/load_sharing.h"

#include "core/model/dependencies.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace trunkline::planning {
namespace {

/// The circuits or sessions of each trunk group and limited exchange on a route.
using RouteLimits = std::map<ElementRef, int>;

RouteLimits limitsAlong(const Project& project, const IdIndex& ids, const Flow& flow, const Ids& route) {
    RouteLimits limits;
    for (const std::string& id : route)
        if (const int row = ids.trunk(id); row >= 0)
            limits[{ListKind::Trunks, id}] =
                std::max(0, totalCircuits(project.trunks[row]) - project.trunks[row].packetChannels);
    for (const std::string& id : exchangesAlong(project, ids, flow.from, route))
        if (const int row = ids.component(id); row >= 0 && project.components[row].maxCalls)
            limits[{ListKind::Components, id}] = *project.components[row].maxCalls;
    return limits;
}

} // namespace

Numbers sharesByCapacity(const Project& project, const IdIndex& ids, const Flow& flow) {
    std::vector<RouteLimits> routes;
    routes.reserve(flow.routes.size());
    for (const Ids& route : flow.routes)
        routes.push_back(limitsAlong(project, ids, flow, route));
    Numbers shares;
    for (const RouteLimits& route : routes) {
        std::optional<int> narrowest;
        for (const auto& limit : route)
            if (!std::ranges::all_of(routes, [&](const RouteLimits& each) { return each.contains(limit.first); }))
                narrowest = std::min(narrowest.value_or(limit.second), limit.second);
        shares.push_back(narrowest.value_or(0));
    }
    if (std::ssize(shares) - std::ranges::count(shares, 0.0) < 2)
        return {};
    // Rounding the running sum keeps the whole at 100.
    const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
    double sum = 0;
    double given = 0;
    for (double& share : shares) {
        sum += share;
        share = std::round(100 * sum / total) - given;
        given += share;
    }
    return shares;
}

} // namespace trunkline::planning
