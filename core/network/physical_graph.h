#pragma once

#include "core/graph/graph.h"
#include "core/model/dependencies.h"
#include "core/model/links.h"

namespace trunkline {

/// A project's sites as nodes and its links as edges, both in file order. The project may be inconsistent.
///
/// An edge is as long as its link; one of unknown length counts as the mean of the others, or as 1 km. A forbidden
/// duct, and all that lies in one, is closed, so that no new path takes it.
class PhysicalGraph {
public:
    PhysicalGraph(const Project& project, const IdIndex& ids, const Dependencies& dependencies);

    const Graph& graph() const { return graph_; }

    // Sites and links are rows of the project's components.
    int siteOfNode(int node) const { return siteOfNode_[node]; }
    int linkOfEdge(int edge) const { return linkOfEdge_[edge]; }
    /// The node of a site, or of the site at which a component stands. -1 if it has none, and for the row -1.
    int nodeOf(int component) const { return component < 0 ? -1 : nodeOfComponent_[component]; }
    /// -1 for what is no link between two sites.
    int edgeOf(int component) const { return edgeOfComponent_[component]; }
    ComponentKind layerOf(int edge) const { return layerOfEdge_[edge]; }
    bool isForbidden(int edge) const { return graph_.edge(edge).length == closedLength; }

    /// The edge lengths for a path between two nodes. It keeps to the highest layer that joins them, from `top` down,
    /// and mixes those layers only if none does alone.
    std::vector<double> lengthsBetween(int from, int to, ComponentKind top = layersFromTop.front()) const;

private:
    std::vector<double> lengthsOn(ComponentKind highest, ComponentKind lowest) const;
    void preferProtectedSpans(const Project& project, const Dependencies& dependencies);

    Graph graph_;
    std::vector<int> siteOfNode_;
    std::vector<int> linkOfEdge_;
    std::vector<ComponentKind> layerOfEdge_;
    std::vector<ComponentKind> routedLayerOfEdge_; ///< A protected span counts as the layer that it protects.
    std::vector<double> routedLengths_;
    std::vector<int> nodeOfComponent_;
    std::vector<int> edgeOfComponent_;
};

} // namespace trunkline
