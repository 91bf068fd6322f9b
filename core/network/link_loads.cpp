#include "core/network/link_loads.h"

#include "core/model/redundancy.h"
#include "core/network/physical_graph.h"

namespace trunkline {
namespace {

void sizeSpares(std::vector<LinkLoad>& loads, const Project& project, const IdIndex& ids, const SingleCauses& causes) {
    std::vector<SortedSet> backups(project.connections.size());
    std::vector<std::vector<int>> claimants(loads.size()); // By the component whose failure makes them claim.
    for (int row = 0; row < std::ssize(project.connections); ++row) {
        const Connection& connection = project.connections[row];
        if (protectionOf(connection) != Protection::Shared)
            continue;
        backups[row] = knownRows(ids, connection.backup);
        SortedSet switching = causes.ofPath(connection.working);
        subtract(switching, unionOf(causes.ofPath(connection.backup), causes.ofEnds(connection)));
        for (const int cause : switching)
            claimants[cause].push_back(row);
    }
    std::vector<std::int64_t> needed(loads.size());
    for (const std::vector<int>& together : claimants) {
        for (const int connection : together) {
            for (const int row : backups[connection]) {
                needed[row] += project.connections[connection].channels;
                loads[row].sizedSpare = std::max(loads[row].sizedSpare, needed[row]);
            }
        }
        for (const int connection : together)
            for (const int row : backups[connection])
                needed[row] = 0;
    }
}

void warnOfOverbooking(const Project& project, const std::vector<LinkLoad>& loads, Problems& problems) {
    for (std::size_t row = 0; row < loads.size(); ++row) {
        const LinkLoad& load = loads[row];
        if (!load.overbooked() || *load.capacity < 0)
            continue;
        problems.push_back(
            {Severity::Warning,
             "overbooked",
             load.spare == 0
                 ? msg("It is overbooked: its capacity is %1, and connections book %2.", *load.capacity, load.booked)
                 : msg("It is overbooked: its capacity is %1, connections book %2, and spares take %3.", *load.capacity,
                       load.booked, load.spare),
             {ListKind::Components, project.components[row].id},
             "capacity"});
    }
}

} // namespace

SortedSet bookedRows(const IdIndex& ids, const Connection& connection) {
    SortedSet rows;
    for (const Ids* path : pathsOf(connection))
        if (path != &connection.backup || protectionOf(connection) == Protection::Dedicated)
            rows = unionOf(rows, knownRows(ids, *path));
    return rows;
}

std::vector<LinkLoad> linkLoads(const Project& project, const IdIndex& ids, const SingleCauses& causes) {
    std::vector<LinkLoad> loads(project.components.size());
    for (const Connection& connection : project.connections)
        for (const int row : bookedRows(ids, connection))
            loads[row].booked += connection.channels;
    sizeSpares(loads, project, ids, causes);
    for (std::size_t row = 0; row < loads.size(); ++row) {
        const Component& component = project.components[row];
        loads[row].capacity = component.capacity;
        loads[row].spare = component.spareChannels ? *component.spareChannels : loads[row].sizedSpare;
    }
    return loads;
}

std::vector<LinkLoad> linkLoads(const Project& project) {
    const IdIndex ids(project);
    return linkLoads(project, ids, SingleCauses(project, ids, Dependencies(project, ids)));
}

void checkCapacity(const Project& project, const IdIndex& ids, const SingleCauses& causes, Problems& problems) {
    if (std::ranges::any_of(project.components, [](const Component& each) { return each.capacity.has_value(); }))
        warnOfOverbooking(project, linkLoads(project, ids, causes), problems);
    const auto namesLink = [&](const std::string& id) {
        return ids.component(id) >= 0 && isLink(project.components[ids.component(id)]);
    };
    for (const Connection& connection : project.connections)
        if (connection.restoration != Restoration::None && !connection.working.empty() &&
            std::ranges::none_of(connection.working, namesLink))
            problems.push_back({Severity::Warning,
                                "not-restorable",
                                msg("Its working path lists no link between two sites, so it cannot be restored."),
                                {ListKind::Connections, connection.id},
                                "restoration"});
}

} // namespace trunkline
