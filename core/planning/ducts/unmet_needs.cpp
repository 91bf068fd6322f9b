#include "core/planning/ducts/unmet_needs.h"

#include "core/graph/minimum_cut.h"
#include "core/model/redundancy.h"
#include "core/network/physical_graph.h"
#include "core/planning/routing/connection_routing.h"

#include <algorithm>
#include <set>

namespace trunkline::planning {
namespace {

/// The standby groups that rest on any of these rows.
Ids standbyGroupsOn(const Project& project, const Dependencies& dependencies, const std::vector<int>& rows) {
    Ids groups;
    for (const int row : dependencies.down(rows))
        if (toleratedLosses(project.components[row]) > 0)
            groups.push_back(project.components[row].id);
    return groups;
}

/// The connections that have use for more duct-disjoint paths than are left without the `dropped` rows.
Ids connectionsShortOfPaths(const Project& project, const IdIndex& ids, const Dependencies& dependencies,
                            const std::vector<int>& dropped) {
    const PhysicalGraph physical(project, ids, dependencies);
    std::vector<double> before;
    std::vector<double> after;
    for (int edge = 0; edge < physical.graph().edgeCount(); ++edge) {
        const bool open = physical.layerOf(edge) == ComponentKind::Duct && !physical.isForbidden(edge);
        before.insert(before.end(), 2, open ? 1 : 0);
        after.insert(after.end(), 2, open && !std::ranges::binary_search(dropped, physical.linkOfEdge(edge)) ? 1 : 0);
    }
    MinimumCut cuts(physical.graph());
    Ids connections;
    for (const Connection& connection : project.connections) {
        const int from = physical.nodeOf(ids.component(connection.from));
        const int to = physical.nodeOf(ids.component(connection.to));
        const auto hasPaths = [&](const std::vector<double>& ducts, std::size_t count) {
            cuts.reset(ducts);
            return !cuts.cutBelow(from, to, static_cast<double>(count));
        };
        std::size_t wanted =
            std::max<std::size_t>(pathsOf(connection).size(), connection.restoration == Restoration::None ? 1 : 2);
        if (from < 0 || to < 0 || from == to)
            continue;
        while (wanted > 1 && !hasPaths(before, wanted))
            --wanted;
        if (wanted > 1 && !hasPaths(after, wanted))
            connections.push_back(connection.id);
    }
    return connections;
}

Ids connectionsShortOfRoom(Project project, const std::vector<int>& dropped) {
    if (std::ranges::none_of(project.components, [](const Component& each) { return each.capacity.has_value(); }))
        return {};
    for (const int row : dropped)
        project.components[row].selection = DuctSelection::Forbidden;
    RoutedConnections routed = routeConnections(project, {.scheme = ProtectionScheme::Unchanged});
    routed.unplaced.insert(routed.unplaced.end(), routed.noRoomForBackup.begin(), routed.noRoomForBackup.end());
    return routed.unplaced;
}

} // namespace

Problems needsUnmetBy(const Project& project, const Ids& ducts) {
    const std::set<std::string> chosen(ducts.begin(), ducts.end());
    std::vector<int> dropped;
    for (int row = 0; row < std::ssize(project.components); ++row)
        if (const Component& duct = project.components[row]; duct.kind == ComponentKind::Duct && isLink(duct) &&
                                                             duct.selection != DuctSelection::Forbidden &&
                                                             !chosen.contains(duct.id))
            dropped.push_back(row);
    if (dropped.empty())
        return {};

    const IdIndex ids(project);
    const Dependencies dependencies(project, ids);
    Problems warnings;
    const auto warn = [&](const char* code, const Ids& names, Message sentence) {
        sentence.add(listOf(names));
        if (!names.empty())
            warnings.push_back({Severity::Warning, code, std::move(sentence)});
    };
    warn("design-ignores-standby", standbyGroupsOn(project, dependencies, dropped),
         msg("Duct selection ignores standbys and detours, and leaves out ducts under these: %1. To keep a duct, mark "
             "it as required."));
    warn("design-ignores-backups", connectionsShortOfPaths(project, ids, dependencies, dropped),
         msg("Duct selection ignores backups and restoration, and leaves too few diverse paths for those of %1. "
             "Special sites get two paths; for more, mark ducts as required."));
    warn("design-ignores-capacity", connectionsShortOfRoom(project, dropped),
         msg("Duct selection ignores capacity, and the chosen ducts lack room for %1."));
    return warnings;
}

} // namespace trunkline::planning
