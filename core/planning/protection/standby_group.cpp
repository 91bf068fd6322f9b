#include "core/planning/protection/standby_group.h"

#include "core/model/problem.h"
#include "core/network/lengths.h"

#include <algorithm>
#include <set>
#include <utility>

namespace trunkline::planning {

int requiredRow(const IdIndex& ids, const ElementRef& element) {
    const int row = ids.find(element);
    if (row < 0)
        throw InputError("unknown-id", element.list == ListKind::Connections
                                           ? msg("There is no connection “%1”.", element.id)
                                           : msg("There is no component “%1”.", element.id));
    return row;
}

Component groupOf(std::string id, ComponentKind kind, Ids members, std::optional<int> needs) {
    Component group{.id = std::move(id), .kind = kind, .dependsOn = std::move(members)};
    group.needs = needs;
    group.cost.capital = 0;
    return group;
}

void replaceByGroup(Project& project, const std::string& old, Component group) {
    std::set<std::string> members(group.dependsOn.begin(), group.dependsOn.end());
    for (const Component& each : project.components)
        if (each.needs && !each.ends.empty())
            members.insert(each.dependsOn.begin(), each.dependsOn.end());

    const IdIndex ids(project);
    const bool sameLayer = project.components[ids.component(old)].kind == group.kind;
    for (int row = 0; row < std::ssize(project.components); ++row) {
        Component& user = project.components[row];
        if ((members.contains(user.id) && !user.failure) || std::ranges::count(user.dependsOn, old) == 0)
            continue;
        // A link takes its length only from the layers under its own.
        if (!sameLayer && !user.ends.empty())
            user.lengthKm = linkLengthKm(project, ids, row);
        std::ranges::replace(user.dependsOn, old, group.id);
    }
    for (TrunkGroup& trunk : project.trunks)
        for (Bundle& bundle : trunk.bundles)
            std::ranges::replace(bundle.via, old, group.id);
    for (Connection& connection : project.connections) {
        std::ranges::replace(connection.working, old, group.id);
        std::ranges::replace(connection.backup, old, group.id);
        for (Ids& path : connection.moreBackups)
            std::ranges::replace(path, old, group.id);
    }
    group.spareChannels = std::exchange(project.components[ids.component(old)].spareChannels, std::nullopt);
    project.components.push_back(std::move(group));
}

} // namespace trunkline::planning
