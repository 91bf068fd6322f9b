#include "core/network/physical_graph.h"

#include "core/base/sorted_set.h"
#include "core/model/redundancy.h"
#include "core/network/lengths.h"

namespace trunkline {
namespace {

constexpr double unknownLength = -1;

std::vector<int> forbiddenDucts(const Project& project) {
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(project.components); ++row)
        if (project.components[row].kind == ComponentKind::Duct &&
            project.components[row].selection == DuctSelection::Forbidden)
            rows.push_back(row);
    return rows;
}

void fillUnknownLengths(std::vector<GraphEdge>& edges) {
    double total = 0;
    int known = 0;
    for (const GraphEdge& edge : edges) {
        if (edge.length != unknownLength && edge.length != closedLength) {
            total += edge.length;
            ++known;
        }
    }
    for (GraphEdge& edge : edges)
        if (edge.length == unknownLength)
            edge.length = total > 0 ? total / known : 1;
}

} // namespace

PhysicalGraph::PhysicalGraph(const Project& project, const IdIndex& ids, const Dependencies& dependencies)
    : nodeOfComponent_(project.components.size(), -1), edgeOfComponent_(project.components.size(), -1) {
    const int rows = static_cast<int>(project.components.size());
    for (int row = 0; row < rows; ++row) {
        if (project.components[row].kind == ComponentKind::Site) {
            nodeOfComponent_[row] = static_cast<int>(siteOfNode_.size());
            siteOfNode_.push_back(row);
        }
    }
    for (int row = 0; row < rows; ++row)
        nodeOfComponent_[row] = nodeOf(siteOf(project, ids, row));

    const SortedSet forbidden = dependencies.down(forbiddenDucts(project));
    std::vector<GraphEdge> edges;
    for (int row = 0; row < rows; ++row) {
        const Component& link = project.components[row];
        const int from = isLink(link) ? nodeOf(ids.component(link.ends[0])) : -1;
        const int to = from >= 0 ? nodeOf(ids.component(link.ends[1])) : -1;
        if (to < 0)
            continue;
        const double km = linkLengthKm(project, ids, row).value_or(unknownLength);
        const bool usable = km >= 0 && km < closedLength;
        edgeOfComponent_[row] = static_cast<int>(edges.size());
        edges.push_back({from, to, contains(forbidden, row) ? closedLength : usable ? km : unknownLength});
        linkOfEdge_.push_back(row);
        layerOfEdge_.push_back(link.kind);
    }
    fillUnknownLengths(edges);
    graph_ = Graph(static_cast<int>(siteOfNode_.size()), std::move(edges));
    preferProtectedSpans(project, dependencies);
}

/// New paths take a protected span before the bare link, and never its detour alone.
void PhysicalGraph::preferProtectedSpans(const Project& project, const Dependencies& dependencies) {
    routedLayerOfEdge_ = layerOfEdge_;
    routedLengths_ = graph_.lengths();
    for (int edge = 0; edge < graph_.edgeCount(); ++edge) {
        if (toleratedLosses(project.components[linkOfEdge(edge)]) == 0)
            continue;
        const auto lowerTo = [&](int row) {
            if (edgeOf(row) >= 0)
                routedLayerOfEdge_[edge] = std::max(routedLayerOfEdge_[edge], layerOf(edgeOf(row)));
        };
        for (const int member : dependencies.supports(linkOfEdge(edge))) {
            if (edgeOf(member) < 0)
                continue;
            lowerTo(member);
            if (project.components[member].kind == ComponentKind::Carrier && !project.components[member].failure &&
                !project.components[member].needs) {
                std::ranges::for_each(dependencies.supports(member), lowerTo);
                routedLengths_[edgeOf(member)] = closedLength;
            } else {
                routedLengths_[edgeOf(member)] *= 1 + 1e-9;
            }
        }
    }
}

std::vector<double> PhysicalGraph::lengthsOn(ComponentKind highest, ComponentKind lowest) const {
    static_assert(std::ranges::is_sorted(layersFromTop));
    std::vector<double> lengths = routedLengths_;
    for (int edge = 0; edge < graph_.edgeCount(); ++edge)
        if (routedLayerOfEdge_[edge] < highest || routedLayerOfEdge_[edge] > lowest)
            lengths[edge] = closedLength;
    return lengths;
}

std::vector<double> PhysicalGraph::lengthsBetween(int from, int to, ComponentKind top) const {
    for (const ComponentKind layer : layersFromTop) {
        if (layer < top || from < 0 || to < 0)
            continue;
        if (std::vector<double> lengths = lengthsOn(layer, layer); shortestPath(graph_, from, to, lengths))
            return lengths;
    }
    return lengthsOn(top, layersFromTop.back());
}

} // namespace trunkline
