#include "core/failure/protection.h"

#include "core/network/single_causes.h"

#include <algorithm>

namespace trunkline::failure {
namespace {

std::vector<int> knownPathRows(const IdIndex& ids, const Ids& path) {
    std::vector<int> rows;
    for (const std::string& id : path)
        if (const int row = ids.component(id); row >= 0)
            rows.push_back(row);
    sortUnique(rows);
    return rows;
}

/// `backups` holds the components listed in each shared connection's backup.
std::vector<std::int64_t> sparesForAnyOneFailure(const ProtectedNetwork& network,
                                                 const std::vector<std::vector<int>>& backups) {
    std::vector<std::int64_t> sized(network.cutsWorking.size());
    std::vector<std::int64_t> needed(sized.size());
    for (std::size_t failed = 0; failed < sized.size(); ++failed) {
        for (const int connection : network.cutsWorking[failed]) {
            if (std::ranges::binary_search(network.cutsBackup[failed], connection))
                continue;
            for (const int row : backups[connection]) {
                needed[row] += network.connections[connection].channels;
                sized[row] = std::max(sized[row], needed[row]);
            }
        }
        for (const int connection : network.cutsWorking[failed])
            for (const int row : backups[connection])
                needed[row] = 0;
    }
    return sized;
}

void settleSpares(ProtectedNetwork& network, const Project& project) {
    network.spares = network.sizedSpares;
    for (std::size_t row = 0; row < project.components.size(); ++row) {
        if (const std::optional<int>& given = project.components[row].spareChannels)
            network.spares[row] = *given;
        std::int64_t wanted = 0;
        for (const int user : network.spareUsers[row])
            wanted += network.connections[user].channels;
        if (wanted > network.spares[row])
            for (const int user : network.spareUsers[row])
                network.connections[user].scarceSpares.push_back(static_cast<int>(row));
    }
}

} // namespace

ProtectedNetwork compileProtection(const Project& project) {
    const IdIndex ids(project);
    return compileProtection(project, ids, Dependencies(project, ids));
}

ProtectedNetwork compileProtection(const Project& project, const IdIndex& ids, const Dependencies& dependencies) {
    ProtectedNetwork network;
    network.cutsWorking.resize(project.components.size());
    network.cutsBackup.resize(project.components.size());
    network.spareUsers.resize(project.components.size());
    const SingleCauses singleCauses(project, ids, dependencies);
    std::vector<std::vector<int>> sharedBackups;
    for (const Connection& connection : project.connections) {
        const int index = static_cast<int>(network.connections.size());
        const auto causes = [&](const Ids& path, std::vector<std::vector<int>>& cuts) {
            SortedSet rows = unionOf(singleCauses.ofPath(path), singleCauses.ofEnds(connection));
            for (const int row : rows)
                cuts[row].push_back(index);
            return rows;
        };
        ProtectedConnection compiled{connection.channels, protectionOf(connection),
                                     causes(connection.working, network.cutsWorking)};
        if (compiled.protection != Protection::None)
            compiled.backupCauses = causes(connection.backup, network.cutsBackup);
        sharedBackups.push_back(compiled.protection == Protection::Shared ? knownPathRows(ids, connection.backup)
                                                                          : std::vector<int>());
        for (const int row : sharedBackups.back())
            network.spareUsers[row].push_back(index);
        network.connections.push_back(std::move(compiled));
    }
    network.sizedSpares = sparesForAnyOneFailure(network, sharedBackups);
    settleSpares(network, project);
    return network;
}

SortedSet sharingGroup(const ProtectedNetwork& network, std::span<const int> connections, ClaimOrder order) {
    std::vector<int> found = sortedSetOf(connections);
    std::vector<bool> known(network.connections.size());
    for (const int connection : found)
        known[connection] = true;
    std::vector<bool> visited(network.spares.size());
    const std::size_t given = found.size();
    for (std::size_t next = 0; next < (order == ClaimOrder::Modelled ? found.size() : given); ++next) {
        for (const int row : network.connections[found[next]].scarceSpares) {
            if (visited[row])
                continue;
            visited[row] = true;
            for (const int user : network.spareUsers[row]) {
                if (!known[user])
                    found.push_back(user);
                known[user] = true;
            }
        }
    }
    std::ranges::sort(found);
    return found;
}

SortedSet relevantComponents(const ProtectedNetwork& network, std::span<const int> connections, ClaimOrder order) {
    std::vector<int> rows;
    for (const int index : sharingGroup(network, connections, order)) {
        const ProtectedConnection& connection = network.connections[index];
        rows.insert(rows.end(), connection.workingCauses.begin(), connection.workingCauses.end());
        rows.insert(rows.end(), connection.backupCauses.begin(), connection.backupCauses.end());
    }
    sortUnique(rows);
    return rows;
}

} // namespace trunkline::failure
