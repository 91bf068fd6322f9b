#pragma once

#include "core/graph/graph.h"

/// How well the nodes of a graph of two-way edges are joined.
namespace trunkline {

struct EdgeConnectivity {
    std::vector<char> paths;    ///< By node: its edge-disjoint paths to the root, as 0, 1, or 2 for two or more.
    std::vector<char> isBridge; ///< By edge, among those that the root reaches: its loss would split the graph.
};

/// Over the edges that are `usable`.
EdgeConnectivity edgeConnectivity(const Graph& graph, std::span<const char> usable, int root);

/// For each node, one node that stands for all those joined to it.
std::vector<int> connectedComponents(const Graph& graph);

} // namespace trunkline
