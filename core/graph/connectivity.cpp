#include "core/graph/connectivity.h"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cassert>

namespace trunkline {

// Tarjan's bridge search, without recursion.
EdgeConnectivity edgeConnectivity(const Graph& graph, std::span<const char> usable, int root) {
    assert(std::ssize(usable) == graph.edgeCount() && root >= 0 && root < graph.nodeCount());
    struct Visit {
        int number = -1;
        int lowest = 0;
        int parent = -1;
        int entry = -1;
        std::size_t nextArc = 0;
    };
    std::vector<Visit> visits(graph.nodeCount());
    std::vector<int> order{root};
    order.reserve(visits.size());
    EdgeConnectivity found{std::vector<char>(graph.nodeCount()), std::vector<char>(graph.edgeCount())};
    visits[root].number = 0;
    for (int node = root; node >= 0;) {
        Visit& visit = visits[node];
        const std::span<const Graph::Arc> arcs = graph.arcsFrom(node);
        if (visit.nextArc == arcs.size()) {
            if (visit.parent >= 0) {
                found.isBridge[visit.entry] = visit.lowest == visit.number;
                visits[visit.parent].lowest = std::min(visits[visit.parent].lowest, visit.lowest);
            }
            node = visit.parent;
            continue;
        }
        const auto [edge, to] = arcs[visit.nextArc++];
        if (!usable[edge] || edge == visit.entry)
            continue;
        if (visits[to].number >= 0) {
            visit.lowest = std::min(visit.lowest, visits[to].number);
            continue;
        }
        const int number = static_cast<int>(order.size());
        visits[to] = {number, number, node, edge};
        order.push_back(to);
        node = to;
    }
    found.paths[root] = 2;
    for (const int node : std::span(order).subspan(1))
        found.paths[node] = found.isBridge[visits[node].entry] ? char{1} : found.paths[visits[node].parent];
    return found;
}

std::vector<int> connectedComponents(const Graph& graph) {
    boost::disjoint_sets_with_storage<> sets(graph.nodeCount());
    for (int edge = 0; edge < graph.edgeCount(); ++edge)
        sets.union_set(graph.edge(edge).from, graph.edge(edge).to);
    std::vector<int> representatives(graph.nodeCount());
    for (int node = 0; node < graph.nodeCount(); ++node)
        representatives[node] = static_cast<int>(sets.find_set(node));
    return representatives;
}

} // namespace trunkline
