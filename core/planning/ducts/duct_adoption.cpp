#include "core/planning/ducts/duct_adoption.h"

#include "core/planning/routing/connection_routing.h"

#include <algorithm>
#include <functional>
#include <set>

namespace trunkline::planning {
namespace {

void protectSpecialPairs(Project& project) {
    const IdIndex ids(project);
    const auto isSpecial = [&](const std::string& site) {
        return project.components[ids.component(site)].connectivity == 2;
    };
    ConnectionRouting routing{.scheme = ProtectionScheme::Dedicated};
    for (const Connection& connection : project.connections)
        if (protectionOf(connection) == Protection::None && isSpecial(connection.from) && isSpecial(connection.to))
            routing.connections.push_back(connection.id);
    if (!routing.connections.empty())
        project = routeConnections(project, routing).project;
}

Ids underOtherBundles(const TrunkGroup& trunk, const Bundle& moved, const IdIndex& ids) {
    Ids components;
    for (const Bundle& bundle : trunk.bundles)
        if (&bundle != &moved)
            std::ranges::copy_if(bundle.via, std::back_inserter(components),
                                 [&](const std::string& id) { return ids.component(id) >= 0; });
    return components;
}

using IsClosed = std::function<bool(const std::string& id)>;

/// Routing lays only the first backup. Returns the connections that lose a further one.
Ids dropClosedBackups(Project& project, const IsClosed& isDown) {
    Ids losers;
    for (Connection& connection : project.connections)
        if (std::erase_if(connection.moreBackups, [&](const Ids& path) { return std::ranges::any_of(path, isDown); }) >
            0)
            losers.push_back(connection.id);
    return losers;
}

/// Returns the trunk groups with a bundle that has nowhere else to go.
Ids moveBundles(Project& project, const IsClosed& isDown) {
    const Project before = project;
    const IdIndex ids(before);
    const PhysicalPaths paths(before);
    Ids stranded;
    for (TrunkGroup& trunk : project.trunks) {
        for (Bundle& bundle : trunk.bundles) {
            if (std::ranges::none_of(bundle.via, isDown))
                continue;
            if (const std::optional<PhysicalPath> path =
                    paths.shortest(trunk.from, trunk.to, underOtherBundles(trunk, bundle, ids)))
                bundle.via = path->links;
            else if (stranded.empty() || stranded.back() != trunk.id)
                stranded.push_back(trunk.id);
        }
    }
    return stranded;
}

} // namespace

AdoptedDucts adoptDucts(const Project& project, const Ids& ducts) {
    const std::set<std::string> chosen(ducts.begin(), ducts.end());
    Project marked = project;
    Ids closed;
    for (Component& duct : marked.components) {
        if (duct.kind != ComponentKind::Duct || duct.ends.size() != 2)
            continue;
        duct.selection = chosen.contains(duct.id) ? DuctSelection::Required : DuctSelection::Forbidden;
        if (duct.selection == DuctSelection::Forbidden)
            closed.push_back(duct.id);
    }
    RoutedConnections routed = routeConnections(marked, {.scheme = ProtectionScheme::Unchanged});
    AdoptedDucts adopted{std::move(routed.project), std::move(routed.notes)};
    protectSpecialPairs(adopted.project);
    const IdIndex ids(marked);
    const std::vector<int> down = Dependencies(marked, ids).down(ids.components(closed));
    const auto isDown = [&](const std::string& id) { return std::ranges::binary_search(down, ids.component(id)); };
    if (const Ids losers = dropClosedBackups(adopted.project, isDown); !losers.empty())
        adopted.notes.push_back(
            {Severity::Warning, "dropped-backups",
             msg("These lose a further backup, which ran in ducts that are not chosen: %1.", listOf(losers))});
    if (const Ids stranded = moveBundles(adopted.project, isDown); !stranded.empty())
        adopted.notes.push_back({Severity::Warning, "stranded-bundles",
                                 msg("Left as they were, since no path joins their ends: %1.", listOf(stranded))});
    return adopted;
}

Message scenarioNameOf(const DuctDesign& design) {
    return msg("%1: %2 km", nameOf(design.method), design.lengthKm);
}

} // namespace trunkline::planning
