#pragma once

#include "core/graph/graph.h"

#include <algorithm>
#include <cstdint>
#include <functional>

namespace trunkline {

/// A graph of two-way edges with the distances between its nodes, which bound those left when edges are closed.
/// Threads may share it.
class GuidedGraph {
public:
    explicit GuidedGraph(Graph graph);

    const Graph& graph() const { return graph_; }
    /// By node, a lower bound on its distance to `target`.
    const double* boundsTo(int target) const { return distances_.data() + target * rowLength_; }

private:
    Graph graph_;
    std::vector<double> distances_;
    std::ptrdiff_t rowLength_ = 0; ///< 0 in a graph too large for the table, where one row of zeros serves.
};

/// Finds shortest paths by the million, among changing sets of open edges, by A* (Hart, Nilsson and Raphael, 1968).
/// It holds scratch space: use one for each thread. The graph must outlive it.
class GuidedSearch {
public:
    explicit GuidedSearch(const GuidedGraph& graph) : graph_(&graph), labels_(graph.graph().nodeCount()) {}

    /// Appends to `edges` the shortest path over the edges for which `isOpen` holds. False if there is none.
    template <typename Test>
    bool appendPath(int from, int to, const Test& isOpen, std::vector<int>& edges) {
        // Searching from the far end leaves the steps in the order of the path.
        const double* bounds = graph_->boundsTo(from);
        const double* lengths = graph_->graph().lengths().data();
        const std::uint64_t search = ++search_;
        labels_[to] = {search, 0, {-1, -1}};
        queue_.assign(1, {bounds[to], to});
        while (!queue_.empty() && queue_.front().second != from) {
            std::ranges::pop_heap(queue_, std::greater());
            const auto [estimate, node] = queue_.back();
            queue_.pop_back();
            const double distance = labels_[node].distance;
            if (estimate > distance + bounds[node])
                continue;
            ++nodesVisited_;
            for (const auto [edge, next] : graph_->graph().arcsFrom(node)) {
                const double through = distance + lengths[edge];
                Label& label = labels_[next];
                if (through < (label.search == search ? label.distance : closedLength) && isOpen(edge)) {
                    label = {search, through, {edge, node}};
                    queue_.emplace_back(through + bounds[next], next);
                    std::ranges::push_heap(queue_, std::greater());
                }
            }
        }
        if (queue_.empty())
            return false;
        for (int node = from; node != to; node = labels_[node].onward.to)
            edges.push_back(labels_[node].onward.edge);
        return true;
    }

    /// In all searches so far: a measure of work that does not depend on the clock.
    std::size_t nodesVisited() const { return nodesVisited_; }

private:
    struct Label {
        std::uint64_t search = 0; ///< The last that reached the node, so that labels need no clearing.
        double distance = 0;
        Graph::Arc onward;
    };

    const GuidedGraph* graph_;
    std::vector<Label> labels_;
    std::vector<std::pair<double, int>> queue_;
    std::uint64_t search_ = 0;
    std::size_t nodesVisited_ = 0;
};

} // namespace trunkline
