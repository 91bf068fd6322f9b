#include "core/planning/physical_paths.h"

#include <algorithm>
#include <array>

namespace trunkline::planning {
namespace {

constexpr std::array linkKindsFromTop{ComponentKind::Carrier, ComponentKind::Cable, ComponentKind::Duct};

bool countsAsShared(const Component& cause, Diversity diversity) {
    return diversity == Diversity::Causes || std::ranges::count(linkKindsFromTop, cause.kind) > 0 ||
           (diversity == Diversity::Sites && cause.kind == ComponentKind::Site);
}

/// The total length of the links of one kind that `link` rests on directly, if it is known for them all.
std::optional<double> lengthBeneath(const Project& project, const IdIndex& ids, const Component& link,
                                    ComponentKind kind) {
    std::optional<double> total;
    for (const std::string& id : link.dependsOn) {
        const int row = ids.component(id);
        if (row < 0 || project.components[row].kind != kind)
            continue;
        const std::optional<double> length = linkLengthKm(project, ids, row);
        if (!length)
            return std::nullopt;
        total = total.value_or(0) + *length;
    }
    return total;
}

std::vector<int> forbiddenRows(const Project& project) {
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
        total += std::max(edge.length, 0.0);
        known += edge.length >= 0 ? 1 : 0;
    }
    for (GraphEdge& edge : edges)
        if (!(edge.length >= 0))
            edge.length = total > 0 ? total / known : 1;
}

} // namespace

bool isLink(const Component& component) {
    return component.ends.size() == 2 && std::ranges::count(linkKindsFromTop, component.kind) > 0;
}

std::optional<double> linkLengthKm(const Project& project, const IdIndex& ids, int component) {
    const Component& link = project.components[component];
    if (link.lengthKm)
        return link.lengthKm;
    for (const ComponentKind kind : {ComponentKind::Cable, ComponentKind::Duct})
        if (kind > link.kind)
            if (const std::optional<double> length = lengthBeneath(project, ids, link, kind))
                return length;
    const int from = link.ends.size() == 2 ? ids.component(link.ends[0]) : -1;
    const int to = from >= 0 ? ids.component(link.ends[1]) : -1;
    if (to < 0 || !project.components[from].position || !project.components[to].position)
        return std::nullopt;
    return distanceKm(project.coordinates, *project.components[from].position, *project.components[to].position);
}

PhysicalPaths::PhysicalPaths(const Project& project)
    : project_(project), ids_(project), dependencies_(project, ids_), nodeOfComponent_(project.components.size(), -1) {
    const std::vector<int> down = dependencies_.down(forbiddenRows(project));
    int nodeCount = 0;
    for (std::size_t row = 0; row < project.components.size(); ++row)
        if (project.components[row].kind == ComponentKind::Site)
            nodeOfComponent_[row] = nodeCount++;
    const auto nodeAt = [&](const std::string& id) {
        const int site = siteOf(project, ids_, ids_.component(id));
        return site < 0 ? -1 : nodeOfComponent_[site];
    };
    std::vector<GraphEdge> edges;
    for (int row = 0; row < std::ssize(project.components); ++row) {
        const Component& link = project.components[row];
        if (!isLink(link) || std::ranges::binary_search(down, row) || nodeAt(link.ends[0]) < 0 ||
            nodeAt(link.ends[1]) < 0)
            continue;
        edges.push_back({nodeAt(link.ends[0]), nodeAt(link.ends[1]), linkLengthKm(project, ids_, row).value_or(-1)});
        componentOfEdge_.push_back(row);
    }
    fillUnknownLengths(edges);
    const Graph graph(nodeCount, std::move(edges));

    for (const ComponentKind kind : linkKindsFromTop) {
        std::vector<double> lengths = graph.lengths();
        for (int edge = 0; edge < graph.edgeCount(); ++edge)
            if (project.components[componentOfEdge_[edge]].kind != kind)
                lengths[edge] = closedLength;
        layers_.push_back(std::move(lengths));
    }
    layers_.push_back(graph.lengths());

    std::vector<std::vector<int>> causes;
    causes.reserve(componentOfEdge_.size());
    for (const int row : componentOfEdge_)
        causes.push_back(dependencies_.causes(row));
    for (const Diversity diversity : {Diversity::Ducts, Diversity::Sites, Diversity::Causes}) {
        std::vector<std::vector<int>> risks = causes;
        for (std::vector<int>& ofEdge : risks)
            std::erase_if(ofEdge, [&](int cause) { return !countsAsShared(project.components[cause], diversity); });
        byDiversity_.emplace_back(graph, std::move(risks));
    }
}

PhysicalPaths::Located PhysicalPaths::locate(const std::string& from, const std::string& to) const {
    const std::array sites{siteOf(project_, ids_, ids_.component(from)), siteOf(project_, ids_, ids_.component(to))};
    if (sites[0] < 0 || sites[1] < 0)
        return {};
    Located located{{nodeOfComponent_[sites[0]], nodeOfComponent_[sites[1]], dependencies_.causes(sites)}};
    for (auto layer = layers_.begin(); layer != layers_.end() && !located.shortest; ++layer) {
        located.request.lengths = *layer;
        located.shortest = shortestPath(byDiversity_.front().graph(), located.request.from, located.request.to, *layer);
    }
    return located;
}

PhysicalPath PhysicalPaths::named(const GraphPath& path) const {
    PhysicalPath result;
    for (const int edge : path.edges) {
        result.links.push_back(project_.components[componentOfEdge_[edge]].id);
        result.lengthKm += layers_.back()[edge];
    }
    return result;
}

std::optional<PhysicalPath> PhysicalPaths::shortest(const std::string& from, const std::string& to,
                                                    const Ids& shunned) const {
    const Located located = locate(from, to);
    if (!located.shortest || shunned.empty())
        return located.shortest ? std::optional(named(*located.shortest)) : std::nullopt;
    std::vector<double> lengths(located.request.lengths.begin(), located.request.lengths.end());
    for (const int row : ids_.components(shunned))
        if (const auto edge = std::ranges::find(componentOfEdge_, row); edge != componentOfEdge_.end())
            lengths[edge - componentOfEdge_.begin()] *= 10;
    return named(*shortestPath(byDiversity_.front().graph(), located.request.from, located.request.to, lengths));
}

std::vector<double> PhysicalPaths::distancesFrom(const std::string& site) const {
    const PathTree tree = shortestPathTree(byDiversity_.front().graph(), {&nodeOfComponent_[ids_.component(site)], 1});
    std::vector<double> distances;
    distances.reserve(nodeOfComponent_.size());
    for (const int node : nodeOfComponent_)
        distances.push_back(node < 0 ? closedLength : tree.distance[node]);
    return distances;
}

std::optional<PhysicalPair> PhysicalPaths::disjointPair(const std::string& from, const std::string& to,
                                                        Diversity diversity) const {
    const Located located = locate(from, to);
    if (!located.shortest)
        return std::nullopt;
    const std::optional<GraphPathPair> pair = byDiversity_[static_cast<std::size_t>(diversity)].disjointPair(
        located.request, diversity == Diversity::Ducts ? DisjointIn::Edges : DisjointIn::Nodes);
    return pair ? std::optional(PhysicalPair{named(pair->shorter), named(pair->longer)}) : std::nullopt;
}

} // namespace trunkline::planning
