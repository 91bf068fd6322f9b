#pragma once

#include "core/graph/graph.h"
#include "ui/canvas/map_scene.h"

namespace trunkline::ui {

/// What a path is laid for.
enum class PathPurpose {
    Bundle,  ///< Of a trunk group.
    Working, ///< Of a connection.
    Backup,
    Under, ///< The cables or ducts under a carrier or cable.
    Route  ///< Of a flow.
};

/// The links that a path drawn on the map may take: those of the PhysicalGraph that are not forbidden, or for a route
/// the trunk groups. Its nodes and links are items of the scene, which must outlast it.
class PathGraph {
public:
    /// `shape` is that of the element that the path is for; `from` and `to` are its end items.
    PathGraph(const MapScene& scene, MapShape shape, int from, int to);

    int origin() const { return origin_; }
    int destination() const { return destination_; }
    /// The node of an item: an exchange counts as its site, except in a route. -1 for what is no node.
    int nodeOf(int item) const;
    bool allows(int link) const { return edgeOf_[link] >= 0; }
    /// Whether a link is of the highest kind that joins the two ends: carriers, else cables, else ducts.
    bool prefers(int link) const { return allows(link) && lengths_[edgeOf_[link]] < closedLength; }
    /// Where a link leads from a node, or -1 if it does not leave it.
    int across(int link, int node) const;

    /// The nodes that a path from the origin visits.
    std::vector<int> nodesAlong(const std::vector<int>& path) const;
    /// The shortest way on from the end of `path` to a node or over a link, which visits no node twice and does not
    /// run past the destination. Empty if there is none.
    std::vector<int> extension(const std::vector<int>& path, int target) const;
    Ids idsOf(const std::vector<int>& path) const;

private:
    void addEdge(int link, GraphEdge edge, bool preferred, std::vector<GraphEdge>& edges);
    void addPhysicalLinks(MapShape shape, std::vector<GraphEdge>& edges);
    void addFunctionalLinks(MapShape shape, bool preferred, std::vector<GraphEdge>& edges);
    std::vector<double> lengthsAvoiding(const std::vector<int>& nodes) const;

    const MapScene& scene_;
    bool isRoute_;
    int origin_;
    int destination_;
    Graph graph_;
    std::vector<int> linkOf_;     ///< By edge.
    std::vector<int> edgeOf_;     ///< By item.
    std::vector<double> lengths_; ///< Closed for the links that are not preferred.
};

} // namespace trunkline::ui
