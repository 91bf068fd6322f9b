#include "core/failure/protection.h"

#include "core/model/dependencies.h"

#include <algorithm>

namespace trunkline::failure {
namespace {

void sortDistinctRows(std::vector<int>& rows) {
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
}

std::vector<int> knownPathRows(const IdIndex& ids, const Ids& path) {
    std::vector<int> rows;
    for (const std::string& id : path)
        if (const int row = ids.component(id); row >= 0)
            rows.push_back(row);
    sortDistinctRows(rows);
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
    const Dependencies dependencies(project, ids);
    ProtectedNetwork network;
    network.cutsWorking.resize(project.components.size());
    network.cutsBackup.resize(project.components.size());
    network.spareUsers.resize(project.components.size());
    std::vector<std::vector<int>> sharedBackups;
    for (const Connection& connection : project.connections) {
        const int index = static_cast<int>(network.connections.size());
        const auto causes = [&](const Ids& path, std::vector<std::vector<int>>& cuts) {
            std::vector<int> rows = knownPathRows(ids, path);
            rows.push_back(ids.component(connection.from));
            rows.push_back(ids.component(connection.to));
            rows = dependencies.causes(rows);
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

std::vector<int> withRivals(const ProtectedNetwork& network, std::span<const int> connections, ClaimOrder order) {
    std::vector<int> found(connections.begin(), connections.end());
    sortDistinctRows(found);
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
            for (const int rival : network.spareUsers[row]) {
                if (!known[rival])
                    found.push_back(rival);
                known[rival] = true;
            }
        }
    }
    std::ranges::sort(found);
    return found;
}

std::vector<int> componentsThatMatter(const ProtectedNetwork& network, std::span<const int> connections,
                                      ClaimOrder order) {
    std::vector<int> rows;
    for (const int index : withRivals(network, connections, order)) {
        const ProtectedConnection& connection = network.connections[index];
        rows.insert(rows.end(), connection.workingCauses.begin(), connection.workingCauses.end());
        rows.insert(rows.end(), connection.backupCauses.begin(), connection.backupCauses.end());
    }
    sortDistinctRows(rows);
    return rows;
}

ServiceTest::ServiceTest(const ProtectedNetwork& network)
    : network_(&network), workingCutIn_(network.connections.size()), backupCutIn_(network.connections.size()),
      claimed_(network.spares.size()) {}

void ServiceTest::findClaimants(std::span<const int> failed) {
    const std::uint64_t state = ++state_;
    lost_.clear();
    claimants_.clear();
    for (const int row : failed)
        for (const int connection : network_->cutsBackup[row])
            backupCutIn_[connection] = state;
    for (const int row : failed) {
        for (const int index : network_->cutsWorking[row]) {
            if (workingCutIn_[index] == state)
                continue;
            workingCutIn_[index] = state;
            const ProtectedConnection& connection = network_->connections[index];
            if (connection.protection == Protection::None || backupCutIn_[index] == state)
                lost_.push_back(index);
            else if (!connection.scarceSpares.empty())
                claimants_.push_back(index);
        }
    }
}

void ServiceTest::addClaim(int connection, int sign) {
    const ProtectedConnection& claimant = network_->connections[connection];
    const int channels = sign * claimant.channels;
    for (const int row : claimant.scarceSpares)
        claimed_[row] += channels;
}

bool ServiceTest::fits(int connection, std::int64_t more) const {
    return std::ranges::all_of(network_->connections[connection].scarceSpares,
                               [&](int row) { return claimed_[row] + more <= network_->spares[row]; });
}

const std::vector<int>& ServiceTest::lost(std::span<const int> failed) {
    findClaimants(failed);
    for (const int claimant : claimants_)
        addClaim(claimant, 1);
    for (const int claimant : claimants_)
        if (!fits(claimant, 0))
            lost_.push_back(claimant);
    for (const int claimant : claimants_)
        addClaim(claimant, -1);
    return lost_;
}

const std::vector<int>& ServiceTest::lostInOrder(std::span<const int> oldestFirst) {
    findClaimants(oldestFirst);
    std::size_t served = 0;
    for (const int claimant : claimants_) {
        if (fits(claimant, network_->connections[claimant].channels)) {
            addClaim(claimant, 1);
            claimants_[served++] = claimant;
        } else {
            lost_.push_back(claimant);
        }
    }
    for (const int claimant : std::span(claimants_).first(served))
        addClaim(claimant, -1);
    return lost_;
}

} // namespace trunkline::failure
