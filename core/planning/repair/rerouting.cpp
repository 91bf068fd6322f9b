#include "core/planning/repair/rerouting.h"

#include "core/model/dependencies.h"
#include "core/model/limits.h"

#include <algorithm>
#include <utility>

namespace trunkline::planning {
namespace {

// A group counts as 1. Each toll outweighs any likely sum of those before it.
constexpr double sharedGroupToll = 10;
constexpr double localExchangeToll = 1e3;
constexpr double emptyGroupToll = 1e5;

} // namespace

bool isRouteOf(const Project& project, const IdIndex& ids, const Flow& flow, const Ids& route) {
    Ids exchanges = exchangesAlong(project, ids, flow.from, route);
    if (exchanges.size() < 2 || exchanges.back() != flow.to || route.size() > limits::groupsInRoute)
        return false;
    std::ranges::sort(exchanges);
    return std::ranges::adjacent_find(exchanges) == exchanges.end();
}

RouteFinder::RouteFinder(const Project& project, const IdIndex& ids)
    : project_(project), ids_(ids), nodeOfComponent_(project.components.size(), -1) {
    std::vector<double> tolls;
    for (std::size_t row = 0; row < project.components.size(); ++row) {
        if (project.components[row].kind == ComponentKind::Exchange) {
            nodeOfComponent_[row] = static_cast<int>(tolls.size());
            tolls.push_back(project.components[row].role == ExchangeRole::Local ? localExchangeToll / 2 : 0);
        }
    }
    if (std::ranges::count(tolls, 0.0) == 0)
        std::ranges::fill(tolls, 0.0);
    std::vector<GraphEdge> edges;
    edges.reserve(project.trunks.size());
    for (const TrunkGroup& trunk : project.trunks) {
        const int from = nodeOf(trunk.from);
        const int to = nodeOf(trunk.to);
        const int circuits = totalCircuits(trunk);
        const double length = 1 + (circuits > 0 ? 1e-3 / circuits : emptyGroupToll);
        edges.push_back(from < 0 || to < 0 ? GraphEdge{}
                                           : GraphEdge{from, to, length + tolls[from] + tolls[to], trunk.twoWay});
    }
    graph_ = Graph(static_cast<int>(tolls.size()) + 1, std::move(edges));
    lengths_ = graph_.lengths();
}

int RouteFinder::nodeOf(const std::string& exchange) const {
    const int row = ids_.component(exchange);
    return row < 0 ? -1 : nodeOfComponent_[row];
}

std::optional<GraphPath> RouteFinder::nextPath(int from, int to, const IdLists& known) {
    if (known.empty()) {
        if (std::exchange(origin_, from) != from)
            fromOrigin_ = shortestPathTree(graph_, {&from, 1});
        return fromOrigin_.pathTo(to);
    }
    const auto charge = [&](double toll) {
        for (const Ids& route : known)
            for (const std::string& id : route)
                if (const int edge = ids_.trunk(id); edge >= 0)
                    lengths_[edge] = graph_.edge(edge).length + toll;
    };
    charge(sharedGroupToll);
    std::optional<GraphPath> path = shortestPath(graph_, from, to, lengths_);
    charge(0);
    const auto isNew = [&](const GraphPath& other) {
        const auto groupOf = [&](int edge) -> const std::string& { return project_.trunks[edge].id; };
        return std::ranges::none_of(
            known, [&](const Ids& route) { return std::ranges::equal(route, other.edges, {}, {}, groupOf); });
    };
    if (!path || isNew(*path))
        return path;
    // Every other route costs more than sharing all of a known one, as one through a local exchange does.
    std::vector<GraphPath> paths = kShortestPaths(graph_, from, to, static_cast<int>(known.size()) + 1);
    const auto other = std::ranges::find_if(paths, isNew);
    return other == paths.end() ? std::nullopt : std::optional(std::move(*other));
}

void RouteFinder::fill(Flow& flow, std::size_t count) {
    const int from = nodeOf(flow.from);
    const int to = nodeOf(flow.to);
    while (from >= 0 && to >= 0 && from != to && flow.routes.size() < std::min(count, limits::routesInFlow)) {
        const std::optional<GraphPath> path = nextPath(from, to, flow.routes);
        if (!path || path->edges.size() > limits::groupsInRoute)
            return;
        Ids route;
        for (const int edge : path->edges)
            route.push_back(project_.trunks[edge].id);
        const auto longer =
            std::ranges::find_if(flow.routes, [&](const Ids& old) { return old.size() > route.size(); });
        flow.routes.insert(longer, std::move(route));
    }
}

Repairs rerouteFlows(Project& project, const Ids& flows) {
    return flows.empty() ? Repairs() : rerouteFlows(project, IdIndex(project), flows);
}

Repairs rerouteFlows(Project& project, const IdIndex& ids, const Ids& flows) {
    Repairs repairs;
    std::optional<RouteFinder> finder;
    for (const std::string& id : flows) {
        const int row = ids.flow(id);
        if (row < 0 || ids.component(project.flows[row].from) < 0 || ids.component(project.flows[row].to) < 0)
            continue;
        Flow& flow = project.flows[row];
        const IdLists old = flow.routes;
        std::erase_if(flow.routes, [&](const Ids& route) { return !isRouteOf(project, ids, flow, route); });
        if (!old.empty() && flow.routes.size() == old.size())
            continue;
        (finder ? *finder : finder.emplace(project, ids)).fill(flow, std::max<std::size_t>(1, old.size()));
        (flow.routes.empty() ? repairs.unrouted : repairs.rerouted).push_back(id);
    }
    return repairs;
}

void routeNewFlows(Project& project, std::size_t firstRow) {
    Ids bare;
    for (std::size_t row = firstRow; row < project.flows.size(); ++row)
        if (project.flows[row].routes.empty())
            bare.push_back(project.flows[row].id);
    rerouteFlows(project, bare);
}

} // namespace trunkline::planning
