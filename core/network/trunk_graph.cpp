#include "core/network/trunk_graph.h"

#include "core/model/voice.h"
#include "core/network/lengths.h"
#include "core/network/single_causes.h"

#include <algorithm>
#include <map>
#include <set>

namespace trunkline {
namespace {

std::optional<Point> exchangePosition(const Project& project, const IdIndex& ids, const std::string& exchange) {
    const int row = ids.component(exchange);
    const int site = siteOf(project, ids, row);
    return site >= 0 && project.components[site].position ? project.components[site].position
                                                          : project.components[row].position;
}

/// Along its first bundle, or else from site to site.
double trunkLengthKm(const Project& project, const IdIndex& ids, const TrunkGroup& trunk) {
    double total = 0;
    for (const std::string& id : trunk.bundles.empty() ? Ids{} : trunk.bundles.front().via)
        if (const int row = ids.component(id); row >= 0)
            total += linkLengthKm(project, ids, row).value_or(0);
    const std::optional<Point> from = exchangePosition(project, ids, trunk.from);
    const std::optional<Point> to = exchangePosition(project, ids, trunk.to);
    return total == 0 && from && to ? distanceKm(project.coordinates, *from, *to).value_or(0) : total;
}

} // namespace

TrunkGraph::TrunkGraph(const Project& project)
    : project_(project), ids_(project), nodeOfComponent_(project.components.size(), -1) {
    const SingleCauses singleCauses(project, ids_, Dependencies(project, ids_));
    for (int row = 0; row < std::ssize(project.components); ++row) {
        if (project.components[row].kind != ComponentKind::Exchange)
            continue;
        nodeOfComponent_[row] = static_cast<int>(isTandem_.size());
        isTandem_.push_back(static_cast<char>(project.components[row].role == ExchangeRole::Transit));
        causesOfNode_.push_back(singleCauses.ofComponent(row));
    }
    if (std::ranges::count(isTandem_, 1) == 0)
        std::ranges::fill(isTandem_, 1);
    for (const Flow& flow : project.flows) {
        for (const Ids& route : flow.routes) {
            const Ids exchanges = exchangesAlong(project, ids_, flow.from, route);
            for (std::size_t step = 1; step + 1 < exchanges.size(); ++step)
                isTandem_[nodeOf(exchanges[step])] = true;
        }
    }

    std::vector<GraphEdge> edges;
    double totalKm = 1;
    for (const TrunkGroup& trunk : project.trunks) {
        edges.push_back({nodeOf(trunk.from), nodeOf(trunk.to), trunkLengthKm(project, ids_, trunk), trunk.twoWay});
        causesOfEdge_.push_back(singleCauses.ofTrunk(trunk));
        totalKm += edges.back().length;
    }
    for (std::size_t row = 0; row < edges.size(); ++row)
        edges[row].length = totalCircuits(project.trunks[row]) > 0 ? 1 + edges[row].length / totalKm : closedLength;
    const auto nodeCount = static_cast<int>(isTandem_.size());
    risks_ = SharedRiskGraph(Graph(nodeCount, edges), causesOfEdge_);
    for (GraphEdge& edge : edges)
        std::swap(edge.from, edge.to);
    reversed_ = Graph(nodeCount, std::move(edges));
}

std::vector<int> TrunkGraph::destinationNodes(const Flow& flow) const {
    std::vector<int> nodes;
    for (const std::string& destination : destinationsOf(flow))
        if (const int node = nodeOf(destination); std::ranges::count(nodes, node) == 0)
            nodes.push_back(node);
    return nodes;
}

std::vector<double> TrunkGraph::lengthsBetween(int from, const std::vector<int>& ends) const {
    const Graph& graph = risks_.graph();
    const auto isOpen = [&](int node) { return isTandem_[node] || node == from || std::ranges::count(ends, node) > 0; };
    std::vector<double> lengths = graph.lengths();
    for (int edge = 0; edge < graph.edgeCount(); ++edge)
        if (!isOpen(graph.edge(edge).from) || !isOpen(graph.edge(edge).to))
            lengths[edge] = closedLength;
    const auto isReached = [&](int end) { return shortestPath(graph, from, end, lengths).has_value(); };
    return std::ranges::any_of(ends, isReached) ? lengths : graph.lengths();
}

std::vector<double> TrunkGraph::without(int node, std::vector<double> lengths) const {
    for (const Graph* graph : {&risks_.graph(), &reversed_})
        for (const Graph::Arc& arc : graph->arcsFrom(node))
            lengths[arc.edge] = closedLength;
    return lengths;
}

std::vector<std::vector<int>> TrunkGraph::edgesOf(const IdLists& routes) const {
    std::vector<std::vector<int>> edges(routes.size());
    for (std::size_t place = 0; place < routes.size(); ++place)
        for (const std::string& id : routes[place])
            edges[place].push_back(ids_.trunk(id));
    return edges;
}

Ids TrunkGraph::named(const std::vector<int>& edges) const {
    Ids route;
    for (const int edge : edges)
        if (edge < std::ssize(project_.trunks))
            route.push_back(project_.trunks[edge].id);
    return route;
}

/// Of routes with equally many groups, each destination gets one before any gets a second.
IdLists TrunkGraph::bestToAny(const Flow& flow, int count, const std::function<IdLists(int from, int to)>& find) const {
    if (flow.alsoTo.empty())
        return find(nodeOf(flow.from), nodeOf(flow.to));
    std::multimap<std::pair<std::size_t, std::size_t>, Ids> ranked;
    for (const int end : destinationNodes(flow)) {
        std::size_t rank = 0;
        for (const Ids& route : find(nodeOf(flow.from), end)) {
            const Ids stops = exchangesAlong(project_, ids_, flow.from, route);
            if (std::ranges::count_if(stops, [&](const std::string& stop) { return mayEndAt(flow, stop); }) == 1)
                ranked.emplace(std::pair(route.size(), rank++), route);
        }
    }
    IdLists routes;
    for (auto each = ranked.begin(); each != ranked.end() && std::ssize(routes) < count; ++each)
        routes.push_back(each->second);
    return routes;
}

IdLists TrunkGraph::shortestRoutes(const Flow& flow, int count) const {
    return bestToAny(flow, count, [&](int from, int to) {
        IdLists routes;
        for (const GraphPath& path : kShortestPaths(risks_.graph(), from, to, count, lengthsBetween(from, {to})))
            routes.push_back(named(path.edges));
        return routes;
    });
}

IdLists TrunkGraph::tandemRoutes(const Flow& flow, int count, const IdLists& known) const {
    return bestToAny(flow, count, [&](int from, int to) { return tandemRoutesBetween(from, to, count, known); });
}

IdLists TrunkGraph::tandemRoutesBetween(int from, int to, int count, const IdLists& known) const {
    const std::vector<double> lengths = lengthsBetween(from, {to});
    const PathTree outward = shortestPathTree(risks_.graph(), {&from, 1}, without(to, lengths));
    const PathTree onward = shortestPathTree(reversed_, {&to, 1}, without(from, lengths));
    std::set<std::pair<double, int>> tandems;
    for (int node = 0; node < reversed_.nodeCount(); ++node)
        if (isTandem_[node] && outward.reaches(node) && onward.reaches(node))
            tandems.emplace(outward.distance[node] + onward.distance[node], node);
    IdLists routes;
    for (auto tandem = tandems.begin(); tandem != tandems.end() && std::ssize(routes) < count; ++tandem) {
        GraphPath path = *outward.pathTo(tandem->second);
        const GraphPath rest = *onward.pathTo(tandem->second);
        path.nodes.pop_back();
        path.edges.insert(path.edges.end(), rest.edges.rbegin(), rest.edges.rend());
        const bool loops = std::ranges::find_first_of(path.nodes, rest.nodes) != path.nodes.end();
        if (Ids route = named(path.edges);
            !loops && std::ranges::count(known, route) == 0 && std::ranges::count(routes, route) == 0)
            routes.push_back(std::move(route));
    }
    return routes;
}

IdLists TrunkGraph::disjointRoutes(const Flow& flow) const {
    const int from = nodeOf(flow.from);
    for (const int to : destinationNodes(flow))
        if (const auto pair = disjointPair(risks_.graph(), from, to, DisjointIn::Nodes, lengthsBetween(from, {to})))
            return {named(pair->shorter.edges), named(pair->longer.edges)};
    return {};
}

/// Of the flow's `routes`, the first and then another are kept if they can be.
IdLists TrunkGraph::diversePair(const SharedRiskGraph& risks, const SharedRiskGraph::Request& request,
                                const IdLists& routes) const {
    const std::vector<std::vector<int>> own = edgesOf(routes);
    const auto isLive = [&](const std::vector<int>& route) {
        return std::ranges::all_of(route, [&](int edge) { return risks.graph().edge(edge).length < closedLength; });
    };
    if (!own.empty() && isLive(own.front())) {
        const std::vector<int> ofFirst = risks.risksOf(own.front(), request);
        for (const std::vector<int>& route : own)
            if (isLive(route) && intersectionOf(ofFirst, risks.risksOf(route, request)).empty())
                return {named(own.front()), named(route)};
        if (const std::optional<GraphPath> partner = risks.diversePath(own.front(), request))
            return {named(own.front()), named(partner->edges)};
    }
    const std::optional<GraphPathPair> pair = risks.disjointPair(request, DisjointIn::Nodes);
    return pair ? IdLists{named(pair->shorter.edges), named(pair->longer.edges)} : IdLists{};
}

/// Searches as far as an imaginary exchange beyond all the destinations, to which these are only tandems.
IdLists TrunkGraph::diverseToTwoDestinations(const Flow& flow) const {
    const Graph& graph = risks_.graph();
    const int from = nodeOf(flow.from);
    const int beyond = graph.nodeCount();
    const std::vector<int> ends = destinationNodes(flow);
    std::vector<GraphEdge> edges;
    edges.reserve(graph.edgeCount() + ends.size());
    for (int edge = 0; edge < graph.edgeCount(); ++edge)
        edges.push_back(graph.edge(edge));
    std::vector<double> lengths = lengthsBetween(from, ends);
    std::vector<std::vector<int>> causes = causesOfEdge_;
    std::vector<int> ofEveryEnd = causesOfNode_[ends.front()];
    for (const int end : ends) {
        edges.push_back({end, beyond, 1, false});
        lengths.push_back(1);
        causes.emplace_back();
        ofEveryEnd = intersectionOf(ofEveryEnd, causesOfNode_[end]);
    }
    return diversePair({Graph(beyond + 1, std::move(edges)), std::move(causes)},
                       {from, beyond, unionOf(causesOfNode_[from], ofEveryEnd), lengths}, flow.routes);
}

IdLists TrunkGraph::diverseRoutes(const Flow& flow) const {
    IdLists routes = flow.alsoTo.empty() ? IdLists() : diverseToTwoDestinations(flow);
    const int from = nodeOf(flow.from);
    const std::vector<int> ends = destinationNodes(flow);
    for (auto to = ends.begin(); to != ends.end() && routes.empty(); ++to) {
        const std::vector<double> lengths = lengthsBetween(from, {*to});
        routes =
            diversePair(risks_, {from, *to, unionOf(causesOfNode_[from], causesOfNode_[*to]), lengths}, flow.routes);
    }
    return routes;
}

} // namespace trunkline
