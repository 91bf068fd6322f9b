#include "core/planning/routing/connection_routing.h"

#include "core/failure/protection.h"
#include "core/model/edits.h"
#include "core/model/redundancy.h"
#include "core/network/lengths.h"
#include "core/network/link_loads.h"
#include "core/planning/picking.h"
#include "core/planning/routing/channel_ledger.h"

#include <algorithm>
#include <map>
#include <set>

namespace trunkline::planning {
namespace {

Protection protectionUnder(ProtectionScheme scheme, const Connection& connection) {
    if (scheme == ProtectionScheme::Unchanged)
        return protectionOf(connection);
    if (scheme == ProtectionScheme::None || scheme == ProtectionScheme::Restored)
        return Protection::None;
    return scheme == ProtectionScheme::Dedicated ? Protection::Dedicated : Protection::Shared;
}

bool isSparePool(const Component& component) {
    return component.kind == ComponentKind::Interface && component.spareChannels && !component.failure &&
           component.id.find(" 1:") != std::string::npos;
}

class ConnectionRouter {
public:
    ConnectionRouter(const Project& project, const ConnectionRouting& routing)
        : original_(project), routing_(routing), ids_(project), paths_(project),
          ledger_(project, routing.scheme == ProtectionScheme::Unchanged), spareIds_(project), result_{project} {}

    RoutedConnections run(const RunControl& control) && {
        std::vector<std::size_t> sharing;
        std::vector<std::size_t> rows = pickedRows(original_, ListKind::Connections, routing_.connections);
        for (std::size_t row = 0; row < original_.connections.size(); ++row)
            if (!std::ranges::binary_search(rows, row))
                ledger_.book(original_.connections[row]);
        std::ranges::stable_sort(rows, std::greater(),
                                 [this](std::size_t row) { return original_.connections[row].priority; });
        for (const std::size_t row : rows) {
            result_.stopped = control.stopped();
            if (result_.stopped)
                break;
            Connection& connection = result_.project.connections[row];
            if (route(connection) && protectionOf(connection) == Protection::Shared)
                sharing.push_back(row);
        }
        if (routing_.scheme != ProtectionScheme::Unchanged) {
            forgetStatedSpares(sharing);
            dropIdlePools();
        }
        if (routing_.scheme == ProtectionScheme::OneForN)
            poolSpares(sharing);
        if (!result_.unjoined.empty())
            result_.notes.push_back(
                {Severity::Warning, "unjoined-connections",
                 msg("Left as they were, since no path joins their ends: %1.", listOf(result_.unjoined))});
        if (!result_.unprotected.empty())
            result_.notes.push_back(
                {Severity::Warning, "unprotected-connections",
                 routing_.diversity
                     ? msg("Left unprotected, since they have no two diverse paths: %1.", listOf(result_.unprotected))
                     : msg("Left unprotected, since their paths have no carrier or interface to double: %1.",
                           listOf(result_.unprotected))});
        if (!result_.unplaced.empty())
            result_.notes.push_back({Severity::Warning, "unplaced-connections",
                                     msg("Left as they were, since no path has room for them (%1): %2.",
                                         result_.unplaced.size(), listOf(result_.unplaced))});
        if (!result_.noRoomForBackup.empty())
            result_.notes.push_back({Severity::Warning, "no-room-for-backup",
                                     msg("Left unprotected, since no two diverse paths have room for them (%1): %2.",
                                         result_.noRoomForBackup.size(), listOf(result_.noRoomForBackup))});
        return std::move(result_);
    }

private:
    bool wantsPair(const Connection& connection) const {
        return protectionUnder(routing_.scheme, connection) != Protection::None && routing_.diversity;
    }

    /// The connection on the best paths that keep off these links, with its backup if that is to be diverse.
    std::optional<Connection> onPaths(Connection connection, const Ids& full) const {
        const std::optional<PhysicalPair> pair =
            wantsPair(connection) ? paths_.disjointPair(connection.from, connection.to, *routing_.diversity, full)
                                  : std::nullopt;
        const std::optional<PhysicalPath> working =
            pair ? pair->working : paths_.shortest(connection.from, connection.to, {}, full);
        if (!working)
            return std::nullopt;
        connection.protection = pair ? std::optional(protectionUnder(routing_.scheme, connection)) : std::nullopt;
        connection.working = withEndEquipment(working->links, connection.working, connection);
        connection.backup = pair ? withEndEquipment(pair->backup.links, connection.backup, connection) : Ids();
        if (routing_.scheme != ProtectionScheme::Unchanged)
            connection.moreBackups.clear();
        if (routing_.scheme == ProtectionScheme::Restored)
            connection.restoration = Restoration::Path;
        return connection;
    }

    bool route(Connection& connection) {
        const Protection protection = protectionUnder(routing_.scheme, connection);
        std::optional<Connection> routed = onPaths(connection, {});
        const bool joined = routed.has_value();
        const bool hasPair = joined && !routed->backup.empty();
        if (joined && routing_.withinCapacity && !ledger_.fits(*routed))
            routed = onPaths(connection, ledger_.lacking(connection.channels));
        if (!routed) {
            (joined ? result_.unplaced : result_.unjoined).push_back(connection.id);
            ledger_.book(connection);
            return false;
        }
        if (protection != Protection::None && !routing_.diversity)
            routed->backup = doubled(routed->working);
        if (routed->backup.empty() && protection != Protection::None)
            (hasPair ? result_.noRoomForBackup : result_.unprotected).push_back(connection.id);
        routed->protection = routed->backup.empty() ? std::nullopt : std::optional(protection);
        connection = std::move(*routed);
        ledger_.book(connection);
        return true;
    }

    Ids withEndEquipment(Ids links, const Ids& oldPath, const Connection& connection) const {
        for (const std::string& id : oldPath) {
            const int row = ids_.component(id);
            if (row < 0 || !original_.components[row].ends.empty())
                continue;
            if (isSparePool(original_.components[row]) && routing_.scheme != ProtectionScheme::Unchanged)
                continue;
            const int site = siteOf(original_, ids_, row);
            if (site < 0 || site == ids_.component(connection.from) || site == ids_.component(connection.to))
                links.push_back(id);
        }
        return links;
    }

    /// The path with spares for its equipment, or nothing if it has none.
    Ids doubled(const Ids& path) {
        Ids spares;
        for (const std::string& id : path)
            spares.push_back(spareFor(id));
        return spares == path ? Ids{} : spares;
    }

    /// The spare of a carrier or an interface, made when first needed. Anything else stands for itself.
    std::string spareFor(const std::string& id) {
        const int row = ids_.component(id);
        if (row < 0)
            return id;
        Component spare = original_.components[row];
        if (spare.kind != ComponentKind::Carrier && spare.kind != ComponentKind::Interface)
            return id;
        const auto [known, isNew] = spares_.try_emplace(id, id + " spare");
        const int existing = ids_.component(known->second);
        if (!isNew || (existing >= 0 && original_.components[existing].kind == spare.kind &&
                       original_.components[existing].ends == spare.ends))
            return known->second;
        spare.id = known->second = spareIds_.take(ListKind::Components, known->second);
        spare.spareChannels.reset();
        for (std::string& support : spare.dependsOn)
            support = spareFor(support);
        result_.project.components.push_back(std::move(spare));
        return known->second;
    }

    /// Spares that were stated for the old routes would not fit the new ones.
    void forgetStatedSpares(const std::vector<std::size_t>& sharing) {
        for (const std::size_t row : sharing)
            for (const std::string& id : result_.project.connections[row].backup)
                if (const int component = ids_.component(id); component >= 0)
                    result_.project.components[component].spareChannels.reset();
    }

    void dropIdlePools() {
        std::set<std::string> inUse;
        for (const Connection& connection : result_.project.connections)
            inUse.insert(connection.backup.begin(), connection.backup.end());
        std::vector<ElementRef> idle;
        for (const Component& component : original_.components)
            if (isSparePool(component) && !inUse.contains(component.id))
                idle.push_back({ListKind::Components, component.id});
        if (!idle.empty())
            deleteElements(result_.project, idle);
    }

    /// Gives each group a component that never fails, and whose spare channels are all that the group may claim.
    void poolSpares(const std::vector<std::size_t>& sharing) {
        Project& project = result_.project;
        FreeIds poolIds(project);
        std::map<std::pair<std::string, std::string>, std::vector<std::size_t>> byEnds;
        for (const std::size_t row : sharing)
            byEnds[std::minmax(project.connections[row].from, project.connections[row].to)].push_back(row);
        std::vector<std::int64_t> mostClaimed;
        mostClaimed.reserve(project.connections.size());
        for (const Connection& connection : project.connections)
            mostClaimed.push_back(connection.channels);
        const auto size = static_cast<std::size_t>(std::max(routing_.groupSize, 1));
        for (const auto& [ends, rows] : byEnds) {
            for (std::size_t first = 0; first < rows.size(); first += size) {
                const std::span group = std::span(rows).subspan(first, std::min(size, rows.size() - first));
                Component pool{poolIds.take(ListKind::Components, ends.first + "–" + ends.second +
                                                                      " 1:" + std::to_string(group.size()) + " spare"),
                               ComponentKind::Interface,
                               {ends.first}};
                for (const std::size_t row : group) {
                    pool.spareChannels = std::max(pool.spareChannels.value_or(0), project.connections[row].channels);
                    project.connections[row].backup.push_back(pool.id);
                    mostClaimed[row] = 0;
                }
                mostClaimed[group.front()] = *pool.spareChannels;
                project.components.push_back(std::move(pool));
            }
        }
        capSpares(mostClaimed);
    }

    /// A link needs no more spares than the pools behind it can hand out.
    void capSpares(const std::vector<std::int64_t>& mostClaimed) {
        const failure::ProtectedNetwork network = failure::compileProtection(result_.project);
        for (std::size_t row = 0; row < network.spareUsers.size(); ++row) {
            std::int64_t needed = 0;
            for (const int user : network.spareUsers[row])
                needed += mostClaimed[user];
            Component& component = result_.project.components[row];
            if (!component.ends.empty() && !component.spareChannels && needed < network.sizedSpares[row])
                component.spareChannels = static_cast<int>(needed);
        }
    }

    const Project& original_;
    const ConnectionRouting& routing_;
    IdIndex ids_;
    PhysicalPaths paths_;
    ChannelLedger ledger_;
    FreeIds spareIds_;
    std::map<std::string, std::string> spares_;
    RoutedConnections result_;
};

} // namespace

RoutedConnections routeConnections(const Project& project, const ConnectionRouting& routing,
                                   const RunControl& control) {
    return ConnectionRouter(project, routing).run(control);
}

Message nameOf(const ConnectionRouting& routing) {
    switch (routing.scheme) {
    case ProtectionScheme::Unchanged:
        return msg("Connections rerouted");
    case ProtectionScheme::None:
        return msg("No protection");
    case ProtectionScheme::Dedicated:
        return routing.diversity ? msg("Dedicated protection") : msg("Equipment protection");
    case ProtectionScheme::OneForN:
        return msg("1:%1 protection", routing.groupSize);
    case ProtectionScheme::Restored:
        return msg("Restoration");
    case ProtectionScheme::Shared:
        break;
    }
    return msg("Shared protection");
}

CapacityTotals capacityTotals(const Project& project) {
    const IdIndex ids(project);
    const std::vector<LinkLoad> loads = linkLoads(project);
    std::map<int, CapacityTotals::Link> links;
    for (const Connection& connection : project.connections)
        for (const Ids* path : pathsOf(connection))
            for (const int row : knownRows(ids, *path))
                if (!project.components[row].ends.empty())
                    links[row].workingChannels += path == &connection.working ? connection.channels : 0;

    CapacityTotals totals;
    for (auto& [row, link] : links) {
        link.id = project.components[row].id;
        link.lengthKm = linkLengthKm(project, ids, row);
        link.spareChannels = loads[row].reserved() - link.workingChannels;
        totals.workingChannelKm += static_cast<double>(link.workingChannels) * link.lengthKm.value_or(0);
        totals.spareChannelKm += static_cast<double>(link.spareChannels) * link.lengthKm.value_or(0);
        totals.spareChannels += link.spareChannels;
        totals.links.push_back(std::move(link));
    }
    return totals;
}

} // namespace trunkline::planning
