#include "ui/canvas/tools/map_edits.h"

#include "core/model/edits.h"
#include "core/network/lengths.h"
#include "core/network/physical_paths.h"
#include "ui/canvas/tools/shape_edits.h"

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

bool isLinkId(const MapScene& scene, const std::string& id) {
    const int item = scene.findVia(id);
    return item < 0 || isLink(scene.items[item].shape);
}

/// The length of the links under a cable or carrier, or else the distance between its ends, to the metre.
std::optional<double> drawnLengthKm(const MapScene& scene, int from, int to, const Ids& supports) {
    std::optional<double> km;
    for (const std::string& id : supports)
        if (const int row = scene.ids().component(id); row >= 0 && isLinkId(scene, id))
            if (const auto length = linkLengthKm(scene.project(), scene.ids(), row))
                km = km.value_or(0) + *length;
    if (!km)
        km = distanceKm(scene.project().coordinates, scene.places[scene.items[from].place],
                        scene.places[scene.items[to].place]);
    return km ? std::optional(toTheMetre(*km)) : km;
}

/// The new links, and the equipment of the old path that still belongs.
Ids relaid(const MapScene& scene, const MapItem& owner, const Ids& old, Ids links) {
    const auto siteAt = [&](int item) { return siteOf(scene.project(), scene.ids(), item); };
    std::vector<int> sites{-1, siteAt(owner.from), siteAt(owner.to)};
    for (const std::string& id : links)
        if (const int link = scene.findVia(id); link >= 0 && scene.items[link].from >= 0)
            sites.insert(sites.end(), {siteAt(scene.items[link].from), siteAt(scene.items[link].to)});
    for (const std::string& id : old)
        if (!isLinkId(scene, id) && std::ranges::find(sites, siteAt(scene.findVia(id))) != sites.end())
            links.push_back(id);
    return links;
}

void layConnection(Connection& connection, const MapScene& scene, const MapItem& item, bool backup, const Ids& links) {
    Ids& path = backup ? connection.backup : connection.working;
    path = relaid(scene, item, path, links);
    if (backup && connection.protection != Protection::Shared)
        connection.protection = Protection::Dedicated;
}

void layTrunk(TrunkGroup& trunk, const MapScene& scene, const MapItem& item, const std::vector<Ids>& paths) {
    if (trunk.bundles.empty())
        trunk.bundles.push_back({.circuits = NewLink().circuits});
    if (trunk.bundles.size() < paths.size() && trunk.bundles.front().circuits > 1) {
        trunk.bundles.push_back(trunk.bundles.front());
        trunk.bundles.back().circuits /= 2;
        trunk.bundles.front().circuits -= trunk.bundles.back().circuits;
    }
    for (std::size_t index = 0; index < trunk.bundles.size(); ++index)
        trunk.bundles[index].via = relaid(scene, item, trunk.bundles[index].via, paths[index % paths.size()]);
}

} // namespace

void pinPlaces(Project& project, const MapScene& scene) {
    for (std::size_t place = 0; place < scene.places.size(); ++place)
        if (const int owner = scene.owners[place]; owner >= 0 && !project.components[owner].position)
            project.components[owner].position = storedPoint(project, scene.places[place]);
}

void movePlaces(Project& project, const MapScene& scene, const std::vector<std::pair<int, Point>>& places,
                const std::vector<int>& picked) {
    pinPlaces(project, scene);
    for (const auto& [place, point] : places) {
        if (scene.owners[place] >= 0) {
            project.components[scene.owners[place]].position = storedPoint(project, point);
            continue;
        }
        for (const int item : picked)
            if (scene.items[item].place == place)
                project.components[item].position = storedPoint(project, point);
    }
    carryShapes(project, scene);
}

ElementRef nameForNew(const Project& base, MapShape shape, const std::string& from, const std::string& to) {
    FreeIds ids(base);
    if (isFunctionalLink(shape)) {
        const ListKind list = shape == MapShape::Trunk  ? ListKind::Trunks
                              : shape == MapShape::Flow ? ListKind::Flows
                                                        : ListKind::Connections;
        const std::string name = from + (shape == MapShape::Flow ? ">" : "-") + to;
        // A repeat of "E1-E2" becomes "E1-E2 2": the usual "E1-E3" would suggest other ends.
        return {list, ids.take(list, ids.isTaken(list, name) ? name + " 2" : name)};
    }
    ByShape<const char*> first;
    first[MapShape::Site] = "S1";
    first[MapShape::Exchange] = "E1";
    first[MapShape::Interface] = "I1";
    first[MapShape::Risk] = "R1";
    first[MapShape::Duct] = "D1";
    first[MapShape::Cable] = "C1";
    first[MapShape::Carrier] = "K1";
    return {ListKind::Components, ids.take(ListKind::Components, first[shape])};
}

void addNode(Project& project, const MapScene& scene, const std::string& id, MapShape shape, Point point, int on) {
    pinPlaces(project, scene);
    const ComponentKind kind = kindOfShape(shape);
    Component node{
        .id = id, .kind = kind, .position = storedPoint(project, point), .failure = catalogueFailure(project, kind)};
    if (on >= 0 && shape == MapShape::Site) {
        node.position = std::exchange(project.components[on].position, std::nullopt);
        project.components[on].dependsOn.push_back(id);
    } else if (on >= 0) {
        node.position.reset();
        node.dependsOn = {scene.idOf(on)};
    }
    project.components.push_back(std::move(node));
}

void addInterface(Project& project, const MapScene& scene, const std::string& id, int link, int end) {
    pinPlaces(project, scene);
    const MapItem& item = scene.items[link];
    if (item.list == ListKind::Components)
        project.components[item.row].dependsOn.push_back(id);
    else if (item.list == ListKind::Connections)
        project.connections[item.row].working.push_back(id);
    else
        for (Bundle& bundle : project.trunks[item.row].bundles)
            bundle.via.push_back(id);
    const int site = siteOf(scene.project(), scene.ids(), end);
    project.components.push_back({.id = id,
                                  .kind = ComponentKind::Interface,
                                  .dependsOn = {scene.idOf(site >= 0 ? site : end)},
                                  .failure = catalogueFailure(project, ComponentKind::Interface)});
}

void addLink(Project& project, const MapScene& scene, const NewLink& link) {
    pinPlaces(project, scene);
    const std::string& from = scene.idOf(link.from);
    const std::string& to = scene.idOf(link.to);
    Ids path;
    if (link.shape == MapShape::Trunk || link.shape == MapShape::Connection) {
        path = PhysicalPaths(scene.project()).shortest(from, to).value_or(PhysicalPath{}).links;
    } else {
        const PathGraph graph(scene, link.shape, link.from, link.to);
        path = graph.idsOf(graph.extension({}, link.to));
    }
    if (link.shape == MapShape::Trunk) {
        project.trunks.push_back(
            {.id = link.id, .from = from, .to = to, .twoWay = link.twoWay, .bundles = {{link.circuits, path}}});
    } else if (link.shape == MapShape::Connection) {
        project.connections.push_back({.id = link.id, .from = from, .to = to, .working = path});
    } else if (link.shape == MapShape::Flow) {
        project.flows.push_back(
            {.id = link.id, .from = from, .to = to, .erlangs = 10, .routes = path.empty() ? IdLists() : IdLists{path}});
    } else {
        const ComponentKind kind = kindOfShape(link.shape);
        project.components.push_back({.id = link.id,
                                      .kind = kind,
                                      .dependsOn = path,
                                      .ends = {from, to},
                                      .lengthKm = drawnLengthKm(scene, link.from, link.to, path),
                                      .failure = catalogueFailure(project, kind)});
    }
}

void setPath(Project& project, const MapScene& scene, const PathTarget& target, const Ids& links) {
    const MapItem& item = scene.items[scene.find(target.element)];
    if (target.purpose == PathPurpose::Route) {
        project.flows[item.row].routes.push_back(links);
    } else if (target.purpose == PathPurpose::Bundle) {
        Bundles& bundles = project.trunks[item.row].bundles;
        const bool isNew = target.bundle < 0 || target.bundle >= std::ssize(bundles);
        Bundle& bundle = isNew ? bundles.emplace_back() : bundles[target.bundle];
        bundle.circuits = target.circuits;
        bundle.via = relaid(scene, item, bundle.via, links);
    } else if (target.purpose == PathPurpose::Under) {
        Component& link = project.components[item.row];
        // A length that the user typed is kept.
        if (link.lengthKm && link.lengthKm == drawnLengthKm(scene, item.from, item.to, link.dependsOn))
            if (const auto km = drawnLengthKm(scene, item.from, item.to, links))
                link.lengthKm = km;
        link.dependsOn = relaid(scene, item, link.dependsOn, links);
    } else {
        layConnection(project.connections[item.row], scene, item, target.purpose == PathPurpose::Backup, links);
    }
}

LaidPaths layAutomatically(const MapScene& scene, const std::vector<ElementRef>& elements, bool diverse,
                           const RunControl& control) {
    LaidPaths laid{scene.project(), {}};
    const PhysicalPaths finder(scene.project());
    for (const ElementRef& element : elements) {
        const int index = scene.find(element);
        if (index < 0 || control.stopped())
            continue;
        const MapItem& item = scene.items[index];
        if (item.shape != MapShape::Trunk && item.shape != MapShape::Connection)
            continue;
        const std::string& from = scene.idOf(item.from);
        const std::string& to = scene.idOf(item.to);
        std::vector<Ids> paths;
        if (const auto pair = diverse ? finder.disjointPair(from, to, Diversity::Ducts) : std::nullopt)
            paths = {pair->working.links, pair->backup.links};
        else if (const auto path = diverse ? std::nullopt : finder.shortest(from, to))
            paths = {path->links};
        if (paths.empty() || (diverse && paths.front().empty()))
            laid.unlaid.push_back(element.id);
        else if (item.shape == MapShape::Trunk)
            layTrunk(laid.project.trunks[item.row], scene, item, paths);
        else
            for (std::size_t rank = 0; rank < paths.size(); ++rank)
                layConnection(laid.project.connections[item.row], scene, item, rank > 0, paths[rank]);
    }
    return laid;
}

} // namespace trunkline::ui
