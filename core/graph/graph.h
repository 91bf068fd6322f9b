#pragma once

#include <limits>
#include <optional>
#include <span>
#include <vector>

/// Paths in a graph with parallel and one-way edges. Nodes and edges are numbered from 0.
namespace trunkline {

/// The length of an edge that may not be used, and the distance to a node that cannot be reached.
inline constexpr double closedLength = std::numeric_limits<double>::infinity();

struct GraphEdge {
    int from = 0;
    int to = 0;
    double length = 1; ///< Not negative.
    bool twoWay = true;
};

class Graph {
public:
    struct Arc {
        int edge = 0;
        int to = 0;
    };

    Graph() = default;
    Graph(int nodeCount, std::vector<GraphEdge> edges);

    int nodeCount() const { return static_cast<int>(firstArc_.size()) - 1; }
    int edgeCount() const { return static_cast<int>(edges_.size()); }
    const GraphEdge& edge(int number) const { return edges_[static_cast<std::size_t>(number)]; }
    const std::vector<double>& lengths() const { return lengths_; }
    /// The ways out of a node, in the order of their edges. An edge from a node to itself gives none.
    std::span<const Arc> arcsFrom(int node) const {
        return {arcs_.data() + firstArc_[node], arcs_.data() + firstArc_[node + 1]};
    }

private:
    std::vector<GraphEdge> edges_;
    std::vector<double> lengths_;
    std::vector<int> firstArc_{0};
    std::vector<Arc> arcs_;
};

/// A length for each edge, in place of the graph's own. Empty keeps those.
using EdgeLengths = std::span<const double>;

/// A path that visits no node twice.
struct GraphPath {
    std::vector<int> edges;
    std::vector<int> nodes; ///< One more than the edges.
    double length = 0;
};

struct GraphPathPair {
    GraphPath shorter;
    GraphPath longer;
    double length() const { return shorter.length + longer.length; }
};

/// The shortest paths from the nearest of some sources (Dijkstra).
struct PathTree {
    std::vector<double> distance;
    std::vector<Graph::Arc> back; ///< The step towards the source; its edge is -1 at a source or out of reach.

    bool reaches(int node) const { return distance[node] < closedLength; }
    std::optional<GraphPath> pathTo(int node) const;
};

/// With a `target`, the search ends there, and only the paths to nodes no farther than it are final.
PathTree shortestPathTree(const Graph& graph, std::span<const int> sources, EdgeLengths lengths = {}, int target = -1);

std::optional<GraphPath> shortestPath(const Graph& graph, int from, int to, EdgeLengths lengths = {});

/// Up to `count` paths, shortest first (Yen 1971).
std::vector<GraphPath> kShortestPaths(const Graph& graph, int from, int to, int count, EdgeLengths lengths = {});

enum class DisjointIn { Edges, Nodes };

/// The two disjoint paths of least total length, which need not include the shortest path (Suurballe 1974).
std::optional<GraphPathPair> disjointPair(const Graph& graph, int from, int to, DisjointIn disjoint,
                                          EdgeLengths lengths = {});

} // namespace trunkline
