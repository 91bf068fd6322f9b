#include "core/planning/repair/relaying.h"

#include "core/model/fields.h"
#include "core/model/redundancy.h"

#include <algorithm>
#include <cmath>

namespace trunkline::planning {
namespace {

/// The paths in an element that may be const.
template <typename Whole>
auto pathsIn(Whole& project, ListKind list, int row) {
    std::vector<decltype(&project.components[row].dependsOn)> paths;
    if (list == ListKind::Trunks) {
        for (auto& bundle : project.trunks[row].bundles)
            paths.push_back(&bundle.via);
    } else if (list == ListKind::Connections) {
        paths.push_back(&project.connections[row].working);
        if (!project.connections[row].backup.empty())
            paths.push_back(&project.connections[row].backup);
        for (auto& path : project.connections[row].moreBackups)
            paths.push_back(&path);
    } else if (list == ListKind::Components && isLink(project.components[row]) &&
               project.components[row].kind != ComponentKind::Duct && toleratedLosses(project.components[row]) == 0) {
        // The supports of a protected span are alternatives, not the steps of one path.
        paths.push_back(&project.components[row].dependsOn);
    }
    return paths;
}

/// A backup that has come to lie on the working path's own links protects nothing, and would only seem to.
void dropIdleBackup(Connection& connection, const PathFinder& finder, Repairs& repairs) {
    if (connection.backup.empty() || finder.linksUnder(connection.backup) != finder.linksUnder(connection.working))
        return;
    connection.backup.clear();
    repairs.remarks.push_back({Severity::Warning,
                               "unprotected-connections",
                               msg("It has no second path, so it is unprotected."),
                               {ListKind::Connections, connection.id}});
}

} // namespace

ElementPaths elementPathsOf(const Project& project, ListKind list, int row) {
    ElementPaths element{.paths = pathsIn(project, list, row)};
    if (element.paths.empty())
        return element;
    if (list == ListKind::Trunks)
        return {project.trunks[row].from, project.trunks[row].to, element.paths};
    if (list == ListKind::Connections)
        return {project.connections[row].from, project.connections[row].to, element.paths};
    return {project.components[row].ends[0], project.components[row].ends[1], element.paths};
}

void relayPaths(Project& project, const PathFinder& finder, ListKind list, int row, const RelayRule& rule,
                Repairs& repairs) {
    const ElementPaths element = elementPathsOf(project, list, row);
    PathFinder::Request request{element.from, element.to};
    if (list == ListKind::Components) {
        request.link = row;
        request.top =
            project.components[row].kind == ComponentKind::Carrier ? ComponentKind::Cable : ComponentKind::Duct;
    }
    std::vector<Ids*> picked;
    for (Ids* path : pathsIn(project, list, row)) {
        if (rule.picks(*path))
            picked.push_back(path);
        else
            request.apartFrom.insert(request.apartFrom.end(), path->begin(), path->end());
    }

    bool moved = false;
    bool stranded = false;
    bool shares = false;
    for (Ids* path : picked) {
        const std::optional<ComponentKind> layer = finder.lowestLayer(*path);
        request.needsPartner = request.apartFrom.empty() && picked.size() > 1;
        request.bottom = rule.keepLayer ? layer.value_or(layersFromTop.back()) : layersFromTop.back();
        const std::optional<Ids> links = finder.find(request);
        if (!links) {
            stranded = stranded || layer.has_value();
            continue;
        }
        shares = shares || !intersectionOf(finder.linksUnder(*links), finder.linksUnder(request.apartFrom)).empty();
        request.apartFrom.insert(request.apartFrom.end(), links->begin(), links->end());
        Ids laid = finder.withEquipment(*links, *path, request);
        if (std::ranges::is_permutation(laid, *path))
            continue;
        moved = true;
        *path = std::move(laid);
        if (list == ListKind::Components && project.components[row].lengthKm)
            project.components[row].lengthKm = std::round(1000 * finder.lengthKm(*links)) / 1000;
    }
    if (moved && list == ListKind::Connections)
        dropIdleBackup(project.connections[row], finder, repairs);
    if (moved && shares && !stranded)
        repairs.sharing.push_back(schemaOf(list).id(project, row));
    if (moved || stranded)
        (stranded ? repairs.stranded : repairs.relaid).push_back(schemaOf(list).id(project, row));
}

Repairs relay(Project& project, const std::vector<ElementRef>& elements) {
    Repairs repairs;
    const IdIndex ids(project);
    // From the bottom up, as the diversity of a path depends on what lies under its links.
    for (const ListKind list : {ListKind::Components, ListKind::Connections, ListKind::Trunks}) {
        const PathFinder finder(project, ids);
        for (const ElementRef& element : elements)
            if (element.list == list && ids.find(element) >= 0)
                relayPaths(project, finder, list, ids.find(element), {[](const Ids&) { return true; }}, repairs);
    }
    return repairs;
}

} // namespace trunkline::planning
