#include "core/graph/graph.h"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <queue>

namespace trunkline {
namespace {

EdgeLengths lengthsInForce(const Graph& graph, EdgeLengths lengths) {
    assert(lengths.empty() || std::ssize(lengths) == graph.edgeCount());
    return lengths.empty() ? EdgeLengths(graph.lengths()) : lengths;
}

/// The shortest path that follows the last of `found` for `shared` edges, and then leaves all that begin alike.
std::optional<GraphPath> deviation(const Graph& graph, const std::vector<GraphPath>& found, std::size_t shared,
                                   EdgeLengths lengths) {
    const GraphPath& last = found.back();
    const auto rootEnd = last.edges.begin() + static_cast<std::ptrdiff_t>(shared);
    std::vector<double> open(lengths.begin(), lengths.end());
    for (const GraphPath& path : found)
        if (path.edges.size() > shared && std::equal(last.edges.begin(), rootEnd, path.edges.begin()))
            open[path.edges[shared]] = closedLength;
    for (std::size_t step = 0; step < shared; ++step)
        for (const Graph::Arc& arc : graph.arcsFrom(last.nodes[step]))
            open[arc.edge] = closedLength;
    std::optional<GraphPath> path = shortestPath(graph, last.nodes[shared], last.nodes.back(), open);
    if (!path)
        return path;
    path->edges.insert(path->edges.begin(), last.edges.begin(), rootEnd);
    path->nodes.insert(path->nodes.begin(), last.nodes.begin(),
                       last.nodes.begin() + static_cast<std::ptrdiff_t>(shared));
    path->length = 0;
    for (const int edge : path->edges)
        path->length += lengths[edge];
    return path;
}

/// One-way steps, each standing for an edge of another graph, or for none (-1).
struct StepList {
    std::vector<GraphEdge> steps;
    std::vector<int> origins;

    void add(int from, int to, double length, int origin) {
        steps.push_back({from, to, length, false});
        origins.push_back(origin);
    }
};

/// What a second path may do once `first` is taken: use other edges, or undo a step of `first`. Lengths are reduced
/// by the distances, which keeps them from going negative. To keep nodes apart, each inner node of `first` gets an
/// exit, numbered nodeCount() higher, that is reached only by undoing the step after it.
StepList residualSteps(const Graph& graph, const GraphPath& first, const PathTree& tree, DisjointIn disjoint,
                       EdgeLengths lengths) {
    std::vector<int> exit(graph.nodeCount());
    std::iota(exit.begin(), exit.end(), 0);
    std::vector<bool> taken(graph.edgeCount());
    StepList residual;
    residual.steps.reserve(2 * lengths.size());
    residual.origins.reserve(2 * lengths.size());
    for (std::size_t step = 0; step < first.edges.size(); ++step) {
        const int node = first.nodes[step];
        if (step > 0 && disjoint == DisjointIn::Nodes) {
            exit[node] += graph.nodeCount();
            residual.add(exit[node], node, 0, -1);
        }
        taken[first.edges[step]] = true;
        residual.add(first.nodes[step + 1], exit[node], 0, first.edges[step]);
    }
    const auto potential = [&](int node) { return std::min(tree.distance[node], first.length); };
    for (int node = 0; node < graph.nodeCount(); ++node)
        for (const auto [edge, to] : graph.arcsFrom(node))
            if (!taken[edge] && lengths[edge] < closedLength)
                residual.add(exit[node], to, std::max(0.0, lengths[edge] + potential(node) - potential(to)), edge);
    return residual;
}

/// Splits the steps of two paths between the same ends into the shortest path among them and the rest.
GraphPathPair untangle(int nodeCount, const StepList& both, int from, int to) {
    const Graph graph(nodeCount, both.steps);
    std::vector<double> open = graph.lengths();
    const auto take = [&] {
        GraphPath path = *shortestPath(graph, from, to, open);
        for (int& edge : path.edges) {
            open[edge] = closedLength;
            edge = both.origins[edge];
        }
        return path;
    };
    return {take(), take()};
}

} // namespace

Graph::Graph(int nodeCount, std::vector<GraphEdge> edges) : edges_(std::move(edges)), firstArc_(nodeCount + 1) {
    lengths_.reserve(edges_.size());
    for (const GraphEdge& edge : edges_) {
        assert(edge.from >= 0 && edge.from < nodeCount && edge.to >= 0 && edge.to < nodeCount && edge.length >= 0);
        lengths_.push_back(edge.length);
        if (edge.from != edge.to) {
            ++firstArc_[edge.from];
            firstArc_[edge.to] += edge.twoWay ? 1 : 0;
        }
    }
    std::partial_sum(firstArc_.begin(), firstArc_.end(), firstArc_.begin());
    arcs_.resize(firstArc_.back());
    for (int number = edgeCount() - 1; number >= 0; --number) {
        const GraphEdge& edge = edges_[number];
        if (edge.from == edge.to)
            continue;
        arcs_[--firstArc_[edge.from]] = {number, edge.to};
        if (edge.twoWay)
            arcs_[--firstArc_[edge.to]] = {number, edge.from};
    }
}

std::optional<GraphPath> PathTree::pathTo(int node) const {
    if (!reaches(node))
        return std::nullopt;
    GraphPath path{{}, {node}, distance[node]};
    for (; back[node].edge >= 0; node = back[node].to) {
        path.edges.push_back(back[node].edge);
        path.nodes.push_back(back[node].to);
    }
    std::ranges::reverse(path.edges);
    std::ranges::reverse(path.nodes);
    return path;
}

PathTree shortestPathTree(const Graph& graph, std::span<const int> sources, EdgeLengths lengths, int target) {
    lengths = lengthsInForce(graph, lengths);
    PathTree tree{std::vector<double>(graph.nodeCount(), closedLength),
                  std::vector<Graph::Arc>(graph.nodeCount(), {-1, -1})};
    using Reached = std::pair<double, int>;
    std::priority_queue<Reached, std::vector<Reached>, std::greater<>> queue;
    for (const int source : sources) {
        assert(source >= 0 && source < graph.nodeCount());
        tree.distance[source] = 0;
        queue.emplace(0, source);
    }
    while (!queue.empty() && queue.top().second != target) {
        const auto [distance, node] = queue.top();
        queue.pop();
        if (distance > tree.distance[node])
            continue;
        for (const auto [edge, to] : graph.arcsFrom(node)) {
            if (const double through = distance + lengths[edge]; through < tree.distance[to]) {
                tree.distance[to] = through;
                tree.back[to] = {edge, node};
                queue.emplace(through, to);
            }
        }
    }
    return tree;
}

std::optional<GraphPath> shortestPath(const Graph& graph, int from, int to, EdgeLengths lengths) {
    return shortestPathTree(graph, {&from, 1}, lengths, to).pathTo(to);
}

std::vector<GraphPath> kShortestPaths(const Graph& graph, int from, int to, int count, EdgeLengths lengths) {
    lengths = lengthsInForce(graph, lengths);
    std::vector<GraphPath> found;
    std::vector<GraphPath> candidates;
    if (std::optional<GraphPath> shortest = shortestPath(graph, from, to, lengths))
        candidates.push_back(std::move(*shortest));
    while (!candidates.empty() && std::ssize(found) < count) {
        const auto next = std::ranges::min_element(candidates, {}, &GraphPath::length);
        found.push_back(std::move(*next));
        candidates.erase(next);
        for (std::size_t shared = 0; std::ssize(found) < count && shared < found.back().edges.size(); ++shared) {
            std::optional<GraphPath> path = deviation(graph, found, shared, lengths);
            if (path && std::ranges::count(candidates, path->edges, &GraphPath::edges) == 0)
                candidates.push_back(std::move(*path));
        }
    }
    return found;
}

std::optional<GraphPathPair> disjointPair(const Graph& graph, int from, int to, DisjointIn disjoint,
                                          EdgeLengths lengths) {
    lengths = lengthsInForce(graph, lengths);
    const PathTree tree = shortestPathTree(graph, {&from, 1}, lengths, to);
    const std::optional<GraphPath> first = tree.pathTo(to);
    if (!first)
        return std::nullopt;
    const int nodeCount = graph.nodeCount();
    StepList residual = residualSteps(graph, *first, tree, disjoint, lengths);
    const Graph rest(disjoint == DisjointIn::Nodes ? 2 * nodeCount : nodeCount, std::move(residual.steps));
    const std::optional<GraphPath> second = shortestPath(rest, from, to);
    if (!second)
        return std::nullopt;

    std::vector<char> uses(graph.edgeCount() + 1); // By edge + 1. An edge in both paths was undone.
    for (const int edge : first->edges)
        ++uses[edge + 1];
    for (const int step : second->edges)
        uses[residual.origins[step] + 1] += residual.origins[step] >= 0 ? 1 : 0;
    StepList both;
    const auto keep = [&](const GraphPath& path, std::size_t step, int edge) {
        if (uses[edge + 1] == 1)
            both.add(path.nodes[step] % nodeCount, path.nodes[step + 1] % nodeCount, lengths[edge], edge);
    };
    for (std::size_t step = 0; step < first->edges.size(); ++step)
        keep(*first, step, first->edges[step]);
    for (std::size_t step = 0; step < second->edges.size(); ++step)
        keep(*second, step, residual.origins[second->edges[step]]);
    return untangle(nodeCount, both, from, to);
}

} // namespace trunkline
