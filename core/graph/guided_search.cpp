#include "core/graph/guided_search.h"

namespace trunkline {

GuidedGraph::GuidedGraph(Graph graph) : graph_(std::move(graph)) {
    constexpr int mostNodes = 800; // The table then takes 5 MB.
    if (graph_.nodeCount() > mostNodes) {
        distances_.resize(graph_.nodeCount());
        return;
    }
    rowLength_ = graph_.nodeCount();
    for (int node = 0; node < graph_.nodeCount(); ++node) {
        const std::vector<double> row = shortestPathTree(graph_, {&node, 1}).distance;
        distances_.insert(distances_.end(), row.begin(), row.end());
    }
}

} // namespace trunkline
