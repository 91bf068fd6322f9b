#include "ui/canvas/tools/path_graph.h"

#include "core/planning/physical_paths.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

/// What may lie under a shape, the highest kind first.
std::vector<MapShape> kindsUnder(MapShape shape) {
    using enum MapShape;
    switch (shape) {
    case Flow:
        return {Trunk};
    case Trunk:
        return {Carrier, Cable, Duct, Connection};
    case Connection:
        return {Carrier, Cable, Duct};
    case Carrier:
        return {Cable, Duct};
    case Cable:
        return {Duct};
    default:
        return {};
    }
}

double costOfLink(const MapScene& scene, int link) {
    const MapItem& item = scene.items[link];
    if (item.shape == MapShape::Trunk) // The fewest groups, and of those the largest.
        return 1 + 0.01 / (1 + std::max(0, totalCircuits(scene.project().trunks[item.row])));
    if (item.shape == MapShape::Connection)
        return 1;
    const double km = planning::linkLengthKm(scene.project(), scene.ids(), link).value_or(1);
    return km >= 0 && km < 1e9 ? km : 1;
}

} // namespace

PathGraph::PathGraph(const MapScene& scene, MapShape shape, int from, int to)
    : scene_(scene), isRoute_(shape == MapShape::Flow), origin_(nodeOf(from)), destination_(nodeOf(to)),
      edgeOf_(scene.items.size(), -1) {
    const std::vector<MapShape> kinds = kindsUnder(shape);
    std::vector<planning::GraphEdge> edges;
    for (int link = 0; link < std::ssize(scene.items); ++link) {
        const MapItem& item = scene.items[link];
        if (std::ranges::find(kinds, item.shape) == kinds.end() || nodeOf(item.from) < 0 || nodeOf(item.to) < 0)
            continue;
        edgeOf_[link] = static_cast<int>(edges.size());
        linkOf_.push_back(link);
        edges.push_back({nodeOf(item.from), nodeOf(item.to), costOfLink(scene, link), !item.directed});
    }
    graph_ = planning::Graph(static_cast<int>(scene.project().components.size()), std::move(edges));
    preferHighestKind(kinds);
}

void PathGraph::preferHighestKind(const std::vector<MapShape>& kinds) {
    for (const MapShape kind : kinds) {
        lengths_ = graph_.lengths();
        for (std::size_t edge = 0; edge < linkOf_.size(); ++edge)
            if (scene_.items[linkOf_[edge]].shape != kind)
                lengths_[edge] = planning::closedLength;
        if (origin_ >= 0 && destination_ >= 0 && planning::shortestPath(graph_, origin_, destination_, lengths_))
            return;
    }
    lengths_ = graph_.lengths();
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
    const planning::GraphEdge& edge = graph_.edge(edgeOf_[link]);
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
                lengths[edge] = planning::closedLength;
    return lengths;
}

std::vector<int> PathGraph::extension(const std::vector<int>& path, int target) const {
    std::vector<int> behind = nodesAlong(path);
    const int head = behind.back();
    behind.pop_back();
    if (head < 0 || target < 0)
        return {};
    const auto isBehind = [&](int node) { return std::ranges::find(behind, node) != behind.end(); };
    const auto wayTo = [&](int node, int reserved) -> std::optional<planning::GraphPath> {
        if (node == head)
            return planning::GraphPath{};
        std::vector<int> closed = behind;
        closed.push_back(reserved);
        if (node != destination_)
            closed.push_back(destination_);
        return planning::shortestPath(graph_, head, node, lengthsAvoiding(closed));
    };
    std::optional<planning::GraphPath> best;
    if (allows(target)) {
        const planning::GraphEdge& edge = graph_.edge(edgeOf_[target]);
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
