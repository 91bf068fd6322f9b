#include "core/planning/repair/rerouting.h"

#include "core/model/dependencies.h"
#include "core/model/limits.h"
#include "core/model/voice.h"

#include <algorithm>
#include <set>
#include <utility>

namespace trunkline::planning {
namespace {

// A group counts as 1. Each penalty outweighs any likely sum of those before it.
constexpr double sharedGroupPenalty = 10;
constexpr double localExchangePenalty = 1e3;
constexpr double emptyGroupPenalty = 1e5;

} // namespace

bool isRouteOf(const Project& project, const IdIndex& ids, const Flow& flow, const Ids& route) {
    Ids exchanges = exchangesAlong(project, ids, flow.from, route);
    if (exchanges.size() < 2 || !mayEndAt(flow, exchanges.back()) || route.size() > limits::groupsInRoute)
        return false;
    std::ranges::sort(exchanges);
    return std::ranges::adjacent_find(exchanges) == exchanges.end();
}

RouteFinder::RouteFinder(const Project& project, const IdIndex& ids)
    : project_(project), ids_(ids), nodeOfComponent_(project.components.size(), -1) {
    for (std::size_t row = 0; row < project.components.size(); ++row) {
        if (project.components[row].kind == ComponentKind::Exchange) {
            nodeOfComponent_[row] = static_cast<int>(penalties_.size());
            penalties_.push_back(project.components[row].role == ExchangeRole::Local ? localExchangePenalty / 2 : 0);
        }
    }
    if (std::ranges::count(penalties_, 0.0) == 0)
        std::ranges::fill(penalties_, 0.0);
    std::vector<GraphEdge> edges;
    edges.reserve(project.trunks.size());
    for (const TrunkGroup& trunk : project.trunks) {
        const int from = nodeOf(trunk.from);
        const int to = nodeOf(trunk.to);
        const int circuits = totalCircuits(trunk);
        const double length = 1 + (circuits > 0 ? 1e-3 / circuits : emptyGroupPenalty);
        edges.push_back(from < 0 || to < 0
                            ? GraphEdge{}
                            : GraphEdge{from, to, length + penalties_[from] + penalties_[to], trunk.twoWay});
    }
    graph_ = Graph(static_cast<int>(penalties_.size()) + 1, std::move(edges));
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
    const auto charge = [&](double penalty) {
        for (const Ids& route : known)
            for (const std::string& id : route)
                if (const int edge = ids_.trunk(id); edge >= 0)
                    lengths_[edge] = graph_.edge(edge).length + penalty;
    };
    charge(sharedGroupPenalty);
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

std::optional<GraphPath> RouteFinder::nextPathToAny(int from, const std::vector<int>& ends, const IdLists& known) {
    if (ends.size() == 1)
        return nextPath(from, ends.front(), known);
    std::set<int> knownEdges;
    std::set<int> knownNodes;
    for (const Ids& route : known) {
        for (const std::string& id : route) {
            if (const int edge = ids_.trunk(id); edge >= 0) {
                knownEdges.insert(edge);
                knownNodes.insert({graph_.edge(edge).from, graph_.edge(edge).to});
            }
        }
    }
    std::optional<GraphPath> best;
    for (const int end : ends) {
        std::optional<GraphPath> path = nextPath(from, end, known);
        if (!path || *std::ranges::find_first_of(path->nodes, ends) != end)
            continue;
        path->length = (knownNodes.contains(end) ? sharedGroupPenalty : 0) - penalties_[end];
        for (const int edge : path->edges)
            path->length += graph_.edge(edge).length + (knownEdges.contains(edge) ? sharedGroupPenalty : 0);
        if (!best || path->length < best->length)
            best = std::move(path);
    }
    return best;
}

void RouteFinder::fill(Flow& flow, std::size_t count) {
    const int from = nodeOf(flow.from);
    std::vector<int> ends;
    for (const std::string& destination : destinationsOf(flow))
        if (const int end = nodeOf(destination); end >= 0 && end != from)
            ends.push_back(end);
    IdLists routes = flow.routes;
    while (from >= 0 && routes.size() < std::min(count, limits::routesInFlow)) {
        const std::optional<GraphPath> path = nextPathToAny(from, ends, routes);
        if (!path || path->edges.size() > limits::groupsInRoute)
            break;
        Ids route;
        for (const int edge : path->edges)
            route.push_back(project_.trunks[edge].id);
        const auto longer = std::ranges::find_if(routes, [&](const Ids& old) { return old.size() > route.size(); });
        routes.insert(longer, std::move(route));
    }
    setRoutes(flow, std::move(routes));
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
        // On a copy, so that each new route takes the share of the one that it replaces.
        Flow mended = flow;
        eraseRoutesIf(mended, [&](const Ids& route) { return !isRouteOf(project, ids, flow, route); });
        if (!flow.routes.empty() && mended.routes.size() == flow.routes.size())
            continue;
        (finder ? *finder : finder.emplace(project, ids)).fill(mended, std::max<std::size_t>(1, flow.routes.size()));
        setRoutes(flow, std::move(mended.routes));
        (flow.routes.empty() ? repairs.unrouted : repairs.rerouted).push_back(id);
    }
    return repairs;
}

void routeNewFlows(Project& project, std::size_t firstRow) {
    Ids unrouted;
    for (std::size_t row = firstRow; row < project.flows.size(); ++row)
        if (project.flows[row].routes.empty())
            unrouted.push_back(project.flows[row].id);
    rerouteFlows(project, unrouted);
}

} // namespace trunkline::planning
