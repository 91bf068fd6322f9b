#include "core/network/physical_paths.h"

#include <algorithm>

namespace trunkline {
namespace {

bool countsAsShared(const Component& cause, Diversity diversity) {
    return diversity == Diversity::Causes || isLinkKind(cause.kind) ||
           (diversity == Diversity::Sites && cause.kind == ComponentKind::Site);
}

} // namespace

PhysicalPaths::PhysicalPaths(const Project& project)
    : project_(project), ids_(project), dependencies_(project, ids_), causes_(project, ids_, dependencies_),
      physical_(project, ids_, dependencies_) {
    for (const Diversity diversity : {Diversity::Ducts, Diversity::Sites, Diversity::Causes}) {
        std::vector<SortedSet> risks;
        for (int edge = 0; edge < physical_.graph().edgeCount(); ++edge) {
            risks.push_back(causes_.ofComponent(physical_.linkOfEdge(edge)));
            std::erase_if(risks.back(),
                          [&](int cause) { return !countsAsShared(project.components[cause], diversity); });
        }
        byDiversity_.emplace_back(physical_.graph(), std::move(risks));
    }
}

std::vector<double> PhysicalPaths::lengthsWithout(int origin, int destination, const Ids& closed) const {
    std::vector<double> lengths = physical_.lengthsBetween(origin, destination);
    for (const int row : ids_.components(closed))
        if (const int edge = physical_.edgeOf(row); edge >= 0)
            lengths[edge] = closedLength;
    return lengths;
}

PhysicalPath PhysicalPaths::named(const GraphPath& path) const {
    PhysicalPath result;
    for (const int edge : path.edges) {
        result.links.push_back(project_.components[physical_.linkOfEdge(edge)].id);
        result.lengthKm += physical_.graph().edge(edge).length;
    }
    return result;
}

std::optional<PhysicalPath> PhysicalPaths::shortest(const std::string& from, const std::string& to, const Ids& shunned,
                                                    const Ids& closed) const {
    const int origin = nodeOf(from);
    const int destination = nodeOf(to);
    if (origin < 0 || destination < 0)
        return std::nullopt;
    std::vector<double> lengths = lengthsWithout(origin, destination, closed);
    for (const int row : ids_.components(shunned))
        if (const int edge = physical_.edgeOf(row); edge >= 0)
            lengths[edge] *= 10;
    const std::optional<GraphPath> path = shortestPath(physical_.graph(), origin, destination, lengths);
    return path ? std::optional(named(*path)) : std::nullopt;
}

std::vector<double> PhysicalPaths::distancesFrom(const std::string& site) const {
    const int origin = nodeOf(site);
    const PathTree tree = shortestPathTree(physical_.graph(), {&origin, 1});
    std::vector<double> distances(project_.components.size(), closedLength);
    for (int node = 0; node < physical_.graph().nodeCount(); ++node)
        distances[physical_.siteOfNode(node)] = tree.distance[node];
    return distances;
}

std::optional<PhysicalPair> PhysicalPaths::disjointPair(const std::string& from, const std::string& to,
                                                        Diversity diversity, const Ids& closed) const {
    const int origin = nodeOf(from);
    const int destination = nodeOf(to);
    if (origin < 0 || destination < 0)
        return std::nullopt;
    const std::vector<double> lengths = lengthsWithout(origin, destination, closed);
    const SortedSet ofEnds = unionOf(causes_.ofComponent(physical_.siteOfNode(origin)),
                                     causes_.ofComponent(physical_.siteOfNode(destination)));
    const std::optional<GraphPathPair> pair = byDiversity_[static_cast<std::size_t>(diversity)].disjointPair(
        {origin, destination, ofEnds, lengths}, diversity == Diversity::Ducts ? DisjointIn::Edges : DisjointIn::Nodes);
    return pair ? std::optional(PhysicalPair{named(pair->shorter), named(pair->longer)}) : std::nullopt;
}

} // namespace trunkline
