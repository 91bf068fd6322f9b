#pragma once

#include "core/graph/graph.h"

namespace trunkline {

/// A graph whose edges belong to shared-risk groups: sets of edges that one failure cuts together, here called risks.
/// It finds paths that share no risk. Each edge is also a risk of its own.
class SharedRiskGraph {
public:
    SharedRiskGraph() = default;
    /// `risksOfEdge` holds numbers from 0, ascending for each edge.
    SharedRiskGraph(Graph graph, std::vector<std::vector<int>> risksOfEdge);

    const Graph& graph() const { return graph_; }

    struct Request {
        int from = 0;
        int to = 0;
        std::vector<int> accepted; ///< Risks that both paths may run, such as those of their ends. Ascending.
        EdgeLengths lengths;
    };

    /// The risks that the path runs, apart from the accepted ones. Ascending.
    std::vector<int> risksOf(const std::vector<int>& edges, const Request& request) const;
    /// The shortest path that shares no risk with `edges`.
    std::optional<GraphPath> diversePath(const std::vector<int>& edges, const Request& request) const;
    /// The pair of least total length that shares no risk. `implied` says whether such paths have no edge, or not
    /// even a node, in common. The problem is NP-hard: after some hundreds of branches the search settles for the best
    /// pair so far.
    std::optional<GraphPathPair> disjointPair(const Request& request, DisjointIn implied) const;

private:
    class Search;
    std::vector<double> without(const std::vector<int>& risks, const Request& request) const;

    Graph graph_;
    std::vector<std::vector<int>> risksOfEdge_;
    std::vector<std::vector<int>> edgesOfRisk_;
};

} // namespace trunkline
