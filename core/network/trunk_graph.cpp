#include "core/network/trunk_graph.h"

#include "core/network/lengths.h"
#include "core/network/single_causes.h"

#include <algorithm>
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
    std::vector<std::vector<int>> causes;
    double totalKm = 1;
    for (const TrunkGroup& trunk : project.trunks) {
        edges.push_back({nodeOf(trunk.from), nodeOf(trunk.to), trunkLengthKm(project, ids_, trunk), trunk.twoWay});
        causes.push_back(singleCauses.ofTrunk(trunk));
        totalKm += edges.back().length;
    }
    for (std::size_t row = 0; row < edges.size(); ++row)
        edges[row].length = totalCircuits(project.trunks[row]) > 0 ? 1 + edges[row].length / totalKm : closedLength;
    const auto nodeCount = static_cast<int>(isTandem_.size());
    risks_ = SharedRiskGraph(Graph(nodeCount, edges), std::move(causes));
    for (GraphEdge& edge : edges)
        std::swap(edge.from, edge.to);
    reversed_ = Graph(nodeCount, std::move(edges));
}

std::vector<double> TrunkGraph::lengthsFor(const Flow& flow) const {
    const Graph& graph = risks_.graph();
    const int from = nodeOf(flow.from);
    const int to = nodeOf(flow.to);
    const auto isOpen = [&](int node) { return isTandem_[node] || node == from || node == to; };
    std::vector<double> lengths = graph.lengths();
    for (int edge = 0; edge < graph.edgeCount(); ++edge)
        if (!isOpen(graph.edge(edge).from) || !isOpen(graph.edge(edge).to))
            lengths[edge] = closedLength;
    return shortestPath(graph, from, to, lengths) ? lengths : graph.lengths();
}

std::vector<double> TrunkGraph::without(int node, std::vector<double> lengths) const {
    for (const Graph* graph : {&risks_.graph(), &reversed_})
        for (const Graph::Arc& arc : graph->arcsFrom(node))
            lengths[arc.edge] = closedLength;
    return lengths;
}

std::vector<int> TrunkGraph::edgesOf(const Ids& route) const {
    std::vector<int> edges;
    for (const std::string& id : route)
        edges.push_back(ids_.trunk(id));
    return edges;
}

Ids TrunkGraph::named(const std::vector<int>& edges) const {
    Ids route;
    for (const int edge : edges)
        route.push_back(project_.trunks[edge].id);
    return route;
}

IdLists TrunkGraph::shortestRoutes(const Flow& flow, int count) const {
    IdLists routes;
    for (const GraphPath& path :
         kShortestPaths(risks_.graph(), nodeOf(flow.from), nodeOf(flow.to), count, lengthsFor(flow)))
        routes.push_back(named(path.edges));
    return routes;
}

IdLists TrunkGraph::tandemRoutes(const Flow& flow, int count, const IdLists& known) const {
    const int from = nodeOf(flow.from);
    const int to = nodeOf(flow.to);
    const std::vector<double> lengths = lengthsFor(flow);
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
    const std::optional<GraphPathPair> pair =
        disjointPair(risks_.graph(), nodeOf(flow.from), nodeOf(flow.to), DisjointIn::Nodes, lengthsFor(flow));
    return pair ? IdLists{named(pair->shorter.edges), named(pair->longer.edges)} : IdLists{};
}

IdLists TrunkGraph::diverseRoutes(const Flow& flow) const {
    const int from = nodeOf(flow.from);
    const int to = nodeOf(flow.to);
    const std::vector<double> lengths = lengthsFor(flow);
    const SharedRiskGraph::Request request{from, to, unionOf(causesOfNode_[from], causesOfNode_[to]), lengths};
    const auto isLive = [&](const Ids& route) {
        return std::ranges::all_of(edgesOf(route),
                                   [&](int edge) { return reversed_.edge(edge).length < closedLength; });
    };
    if (!flow.routes.empty() && isLive(flow.routes.front())) {
        const std::vector<int> first = edgesOf(flow.routes.front());
        const std::vector<int> risks = risks_.risksOf(first, request);
        for (const Ids& route : flow.routes)
            if (isLive(route) && intersectionOf(risks, risks_.risksOf(edgesOf(route), request)).empty())
                return {flow.routes.front(), route};
        if (const std::optional<GraphPath> partner = risks_.diversePath(first, request))
            return {flow.routes.front(), named(partner->edges)};
    }
    const std::optional<GraphPathPair> pair = risks_.disjointPair(request, DisjointIn::Nodes);
    return pair ? IdLists{named(pair->shorter.edges), named(pair->longer.edges)} : IdLists{};
}

} // namespace trunkline
