#include "core/planning/repair/path_finder.h"

#include <algorithm>
#include <map>

namespace trunkline::planning {
namespace {

/// The two sites of a link or a connection; nothing for anything else.
Ids endsOfStep(const Project& project, const IdIndex& ids, const std::string& id) {
    if (const int row = ids.component(id); row >= 0)
        return project.components[row].ends.size() == 2 ? project.components[row].ends : Ids();
    const int row = ids.connection(id);
    return row < 0 ? Ids() : Ids{project.connections[row].from, project.connections[row].to};
}

} // namespace

std::string siteNameOf(const Project& project, const IdIndex& ids, const std::string& component) {
    const int site = siteOf(project, ids, ids.component(component));
    return site < 0 ? std::string() : project.components[site].id;
}

bool joinsEnds(const Project& project, const IdIndex& ids, const Ids& path, const std::string& from,
               const std::string& to) {
    const std::string first = siteNameOf(project, ids, from);
    const std::string last = siteNameOf(project, ids, to);
    std::map<std::string, std::set<std::string>> neighbours;
    for (const std::string& id : path) {
        if (const Ids ends = endsOfStep(project, ids, id); !ends.empty()) {
            neighbours[ends[0]].insert(ends[1]);
            neighbours[ends[1]].insert(ends[0]);
        }
    }
    for (const auto& [site, next] : neighbours)
        if (next.size() == 1 && site != first && site != last)
            return false;
    Ids reached{first};
    for (std::size_t at = 0; at < reached.size(); ++at)
        for (const std::string& next : neighbours[reached[at]])
            if (std::ranges::count(reached, next) == 0)
                reached.push_back(next);
    return !first.empty() && std::ranges::count(reached, last) > 0;
}

PathFinder::PathFinder(const Project& project, const IdIndex& ids, const std::set<ElementRef>& closed)
    : project_(project), ids_(ids), dependencies_(project, ids), physical_(project, ids, dependencies_),
      lengths_(physical_.graph().lengths()) {
    for (const ElementRef& element : closed)
        if (const int row = element.list == ListKind::Components ? ids.component(element.id) : -1; row >= 0)
            if (const int edge = physical_.edgeOf(row); edge >= 0)
                lengths_[edge] = closedLength;
    for (const double length : lengths_)
        sharedLinkPenalty_ += length < closedLength ? length : 0;
}

std::vector<int> PathFinder::componentRows(const Ids& path) const {
    std::vector<int> rows;
    for (const std::string& id : path) {
        if (const int row = ids_.component(id); row >= 0)
            rows.push_back(row);
        else if (const int connection = ids_.connection(id); connection >= 0)
            for (const std::string& part : project_.connections[connection].working)
                if (const int under = ids_.component(part); under >= 0)
                    rows.push_back(under);
    }
    return rows;
}

SortedSet PathFinder::linksUnder(const Ids& path) const {
    SortedSet links = dependencies_.causes(componentRows(path));
    std::erase_if(links, [this](int row) { return physical_.edgeOf(row) < 0; });
    return links;
}

std::optional<ComponentKind> PathFinder::lowestLayer(const Ids& path) const {
    std::optional<ComponentKind> lowest;
    for (const int row : componentRows(path))
        if (const int edge = physical_.edgeOf(row); edge >= 0)
            lowest = std::max(lowest.value_or(layersFromTop.front()), physical_.layerOf(edge));
    return lowest;
}

double PathFinder::lengthKm(const Ids& links) const {
    double total = 0;
    for (const int row : componentRows(links))
        if (const int edge = physical_.edgeOf(row); edge >= 0)
            total += physical_.graph().edge(edge).length;
    return total;
}

std::optional<GraphPath> PathFinder::search(const Request& request, std::vector<double> lengths, ComponentKind top,
                                            ComponentKind bottom) const {
    for (int edge = 0; edge < std::ssize(lengths); ++edge)
        if (physical_.layerOf(edge) < top || physical_.layerOf(edge) > bottom)
            lengths[edge] = closedLength;
    const int from = nodeOf(request.from);
    const int to = nodeOf(request.to);
    if (request.needsPartner)
        if (auto pair = disjointPair(physical_.graph(), from, to, DisjointIn::Edges, lengths))
            return std::move(pair->shorter);
    return shortestPath(physical_.graph(), from, to, lengths);
}

std::optional<Ids> PathFinder::find(const Request& request) const {
    if (nodeOf(request.from) < 0 || nodeOf(request.to) < 0)
        return std::nullopt;
    if (nodeOf(request.from) == nodeOf(request.to))
        return Ids();
    std::vector<double> lengths = lengths_;
    for (const int row : dependencies_.down(linksUnder(request.apartFrom)))
        if (const int edge = physical_.edgeOf(row); edge >= 0)
            lengths[edge] += sharedLinkPenalty_;
    for (const int row : request.link >= 0 ? dependencies_.down(std::vector{request.link}) : SortedSet())
        if (const int edge = physical_.edgeOf(row); edge >= 0)
            lengths[edge] = closedLength;

    std::optional<GraphPath> path;
    for (const ComponentKind layer : layersFromTop)
        if (!path && layer >= request.top && layer <= request.bottom)
            path = search(request, lengths, layer, layer);
    if (!path && request.top < request.bottom)
        path = search(request, lengths, request.top, request.bottom);
    if (!path)
        return std::nullopt;
    Ids links;
    for (const int edge : path->edges)
        links.push_back(project_.components[physical_.linkOfEdge(edge)].id);
    return links;
}

Ids PathFinder::withEquipment(Ids links, const Ids& old, const Request& request) const {
    std::set<int> sites{-1, nodeOf(request.from), nodeOf(request.to)};
    for (const int row : componentRows(links)) {
        const GraphEdge& edge = physical_.graph().edge(physical_.edgeOf(row));
        sites.insert({edge.from, edge.to});
    }
    for (const std::string& id : old)
        if (const int row = ids_.component(id);
            row >= 0 && project_.components[row].ends.empty() && sites.contains(physical_.nodeOf(row)))
            links.push_back(id);
    return links;
}

} // namespace trunkline::planning
