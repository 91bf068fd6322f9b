#include "ui/canvas/tools/path_graph.h"

#include "core/network/physical_graph.h"

#include <algorithm>

namespace trunkline::ui {

PathGraph::PathGraph(const MapScene& scene, MapShape shape, int from, int to)
    : scene_(scene), isRoute_(shape == MapShape::Flow), origin_(nodeOf(from)), destination_(nodeOf(to)),
      edgeOf_(scene.items.size(), -1) {
    std::vector<GraphEdge> edges;
    if (isRoute_)
        addFunctionalLinks(MapShape::Trunk, true, edges);
    else if (shape != MapShape::Duct)
        addPhysicalLinks(shape, edges);
    const auto nodeCount = static_cast<int>(scene.project().components.size());
    if (shape == MapShape::Trunk) {
        // A bundle may also ride on connections, which are preferred only where no links join its ends.
        const bool joined =
            origin_ >= 0 && destination_ >= 0 && shortestPath(Graph(nodeCount, edges), origin_, destination_, lengths_);
        addFunctionalLinks(MapShape::Connection, !joined, edges);
    }
    graph_ = Graph(nodeCount, std::move(edges));
}

void PathGraph::addEdge(int link, GraphEdge edge, bool preferred, std::vector<GraphEdge>& edges) {
    edgeOf_[link] = static_cast<int>(edges.size());
    linkOf_.push_back(link);
    lengths_.push_back(preferred ? edge.length : closedLength);
    edges.push_back(edge);
}

void PathGraph::addPhysicalLinks(MapShape shape, std::vector<GraphEdge>& edges) {
    const ComponentKind top = shape == MapShape::Cable     ? ComponentKind::Duct
                              : shape == MapShape::Carrier ? ComponentKind::Cable
                                                           : ComponentKind::Carrier;
    const PhysicalGraph physical(scene_.project(), scene_.ids(), scene_.dependencies());
    const std::vector<double> lengths =
        physical.lengthsBetween(physical.nodeOf(origin_), physical.nodeOf(destination_), top);
    for (int number = 0; number < physical.graph().edgeCount(); ++number) {
        const GraphEdge& edge = physical.graph().edge(number);
        const int link = physical.linkOfEdge(number);
        if (physical.layerOf(number) >= top && !physical.isForbidden(number) && isLink(scene_.items[link].shape))
            addEdge(link, {physical.siteOfNode(edge.from), physical.siteOfNode(edge.to), edge.length},
                    lengths[number] < closedLength, edges);
    }
}

void PathGraph::addFunctionalLinks(MapShape shape, bool preferred, std::vector<GraphEdge>& edges) {
    for (int link = 0; link < std::ssize(scene_.items); ++link) {
        const MapItem& item = scene_.items[link];
        if (item.shape != shape || nodeOf(item.from) < 0 || nodeOf(item.to) < 0)
            continue;
        double length = 1;
        if (shape == MapShape::Trunk) // The fewest groups, and of those the largest.
            length += 0.01 / (1 + std::max(0, totalCircuits(scene_.project().trunks[item.row])));
        addEdge(link, {nodeOf(item.from), nodeOf(item.to), length, !item.directed}, preferred, edges);
    }
}

int PathGraph::nodeOf(int item) const {
    const MapShape shape = scene_.items[item].shape;
    if (!isExchange(shape))
        return shape == MapShape::Site && !isRoute_ ? item : -1;
    const int site = isRoute_ ? -1 : siteOf(scene_.project(), scene_.ids(), item);
    return site >= 0 ? site : item;
}

int PathGraph::across(int link, int node) const {
    if (!allows(link))
        return -1;
    const GraphEdge& edge = graph_.edge(edgeOf_[link]);
    return edge.from == node ? edge.to : edge.twoWay && edge.to == node ? edge.from : -1;
}

std::vector<int> PathGraph::nodesAlong(const std::vector<int>& path) const {
    std::vector<int> nodes{origin_};
    for (const int link : path)
        nodes.push_back(across(link, nodes.back()));
    return nodes;
}

std::vector<double> PathGraph::lengthsAvoiding(const std::vector<int>& nodes) const {
    std::vector<double> lengths = lengths_;
    for (int edge = 0; edge < graph_.edgeCount(); ++edge)
        for (const int node : nodes)
            if (graph_.edge(edge).from == node || graph_.edge(edge).to == node)
                lengths[edge] = closedLength;
    return lengths;
}

std::vector<int> PathGraph::extension(const std::vector<int>& path, int target) const {
    std::vector<int> behind = nodesAlong(path);
    const int head = behind.back();
    behind.pop_back();
    if (head < 0 || target < 0)
        return {};
    const auto isBehind = [&](int node) { return std::ranges::find(behind, node) != behind.end(); };
    const auto wayTo = [&](int node, int reserved) -> std::optional<GraphPath> {
        if (node == head)
            return GraphPath{};
        std::vector<int> closed = behind;
        closed.push_back(reserved);
        if (node != destination_)
            closed.push_back(destination_);
        return shortestPath(graph_, head, node, lengthsAvoiding(closed));
    };
    std::optional<GraphPath> best;
    if (allows(target)) {
        const GraphEdge& edge = graph_.edge(edgeOf_[target]);
        for (const int near : {edge.from, edge.to}) {
            const int far = across(target, near);
            if (far < 0 || far == head || isBehind(far) || near == destination_)
                continue;
            if (const auto way = wayTo(near, far); way && (!best || way->length < best->length))
                best = way;
        }
        if (best)
            best->edges.push_back(edgeOf_[target]);
    } else if (const int node = nodeOf(target); node >= 0) {
        best = wayTo(node, -1);
    }
    std::vector<int> links;
    for (const int edge : best ? best->edges : std::vector<int>())
        links.push_back(linkOf_[edge]);
    return links;
}

Ids PathGraph::idsOf(const std::vector<int>& path) const {
    Ids ids;
    for (const int link : path)
        ids.push_back(scene_.idOf(link));
    return ids;
}

} // namespace trunkline::ui
