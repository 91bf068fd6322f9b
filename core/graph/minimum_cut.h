#pragma once

#include "core/graph/graph.h"

namespace trunkline {

/// Finds cuts by augmenting paths (Edmonds and Karp) in a graph of two-way edges, which must outlive it.
/// Arc 2e runs along edge e, and arc 2e + 1 against it.
class MinimumCut {
public:
    explicit MinimumCut(const Graph& graph) : graph_(graph) {}

    /// Sets each arc's capacity, and forgets the flow.
    void reset(const std::vector<double>& capacities);
    /// Raises an arc's capacity, keeping the flow.
    void widen(int arc, double more) { residual_[arc] += more; }
    /// The arcs of the least cut nearest to `from`, if less than `needed` can flow. Until the next reset(), further
    /// calls go on from the flow so far, and must have the same ends.
    std::optional<std::vector<int>> cutBelow(int from, int to, double needed);

private:
    bool findPath(int from, int to);
    int arcNumber(int tail, int edge) const { return 2 * edge + (graph_.edge(edge).from == tail ? 0 : 1); }
    int tailOf(int arc) const { return arc % 2 == 0 ? graph_.edge(arc / 2).from : graph_.edge(arc / 2).to; }

    const Graph& graph_;
    std::vector<double> residual_;
    std::vector<int> entry_;
    std::vector<int> reached_;
    double flow_ = 0;
};

} // namespace trunkline
