#include "core/transport/spare_contest.h"

#include <algorithm>
#include <map>

namespace trunkline::transport {

RivalGroup rivalGroup(const failure::ProtectedNetwork& network, std::vector<int> connections,
                      std::vector<int> components) {
    RivalGroup group{std::move(connections), std::move(components)};
    group.cutsWorking.resize(group.components.size());
    group.cutsBackup.resize(group.components.size());
    std::map<int, int> poolOfRow;
    for (const int index : group.connections) {
        const failure::ProtectedConnection& connection = network.connections[index];
        const auto enter = [&](const std::vector<int>& causes, std::vector<std::vector<int>>& cuts) {
            for (const int row : causes)
                if (const auto at = std::ranges::lower_bound(group.components, row);
                    at != group.components.end() && *at == row)
                    cuts[at - group.components.begin()].push_back(static_cast<int>(group.channels.size()));
        };
        enter(connection.workingCauses, group.cutsWorking);
        enter(connection.backupCauses, group.cutsBackup);
        group.channels.push_back(connection.channels);
        group.pools.emplace_back();
        for (const int row : connection.scarceSpares) {
            const auto [pool, added] = poolOfRow.try_emplace(row, static_cast<int>(group.spares.size()));
            if (added)
                group.spares.push_back(network.spares[row]);
            group.pools.back().push_back(pool->second);
        }
    }
    return group;
}

SpareContest::SpareContest(const RivalGroup& group)
    : group_(&group), settledIn_(group.connections.size()), claimed_(group.spares.size()),
      entrantOf_(group.connections.size(), -1) {}

bool SpareContest::gatherClaims(std::span<const int> failed, std::size_t repaired) {
    const std::uint64_t stamp = ++stamp_;
    std::size_t work = claimed_.size() / 8 + 20;
    bool shortage = false;
    for (std::size_t place = 0; place < failed.size(); ++place)
        if (place != repaired)
            for (const int member : group_->cutsBackup[failed[place]])
                settledIn_[member] = stamp;
    for (std::size_t place = 0; place < failed.size(); ++place) {
        if (place == repaired)
            continue;
        work += group_->cutsBackup[failed[place]].size() + group_->cutsWorking[failed[place]].size();
        for (const int member : group_->cutsWorking[failed[place]]) {
            if (settledIn_[member] == stamp)
                continue;
            settledIn_[member] = stamp;
            claimants_.push_back(member);
            const int channels = group_->channels[member];
            for (const int pool : group_->pools[member]) {
                claimed_[pool] += channels;
                shortage |= claimed_[pool] > group_->spares[pool];
            }
            work += 2 * group_->pools[member].size();
        }
    }
    preparationWork_ = work;
    return shortage;
}

void SpareContest::findEntrants() {
    for (const int member : claimants_) {
        const std::size_t first = shortPools_.size();
        for (const int pool : group_->pools[member])
            if (claimed_[pool] > group_->spares[pool])
                shortPools_.push_back(pool);
        if (shortPools_.size() > first) {
            entrantOf_[member] = static_cast<int>(entrants_.size());
            entrants_.push_back({member, group_->channels[member], first, shortPools_.size()});
        }
    }
}

void SpareContest::prepare(std::span<const int> failed, std::size_t repaired) {
    for (const Entrant& entrant : entrants_)
        entrantOf_[entrant.member] = -1;
    claimants_.clear();
    entrants_.clear();
    shortPools_.clear();
    turns_.clear();
    std::ranges::fill(claimed_, 0);
    if (!gatherClaims(failed, repaired))
        return;
    findEntrants();
    firstTurn_.assign(1, 0);
    for (std::size_t place = 0; place < failed.size(); ++place) {
        if (place != repaired)
            for (const int member : group_->cutsWorking[failed[place]])
                if (entrantOf_[member] >= 0)
                    turns_.push_back(entrantOf_[member]);
        firstTurn_.push_back(turns_.size());
    }
}

const std::vector<int>& SpareContest::deny(std::span<const int> oldestFirst) {
    denied_.clear();
    if (!contested())
        return denied_;
    const std::uint64_t stamp = ++stamp_;
    for (const int pool : shortPools_)
        claimed_[pool] = 0;
    for (const int place : oldestFirst) {
        for (std::size_t turn = firstTurn_[place]; turn < firstTurn_[place + 1]; ++turn) {
            Entrant& entrant = entrants_[turns_[turn]];
            if (entrant.servedIn == stamp)
                continue;
            entrant.servedIn = stamp;
            const auto pools = std::span(shortPools_).subspan(entrant.firstPool, entrant.endPool - entrant.firstPool);
            const int channels = entrant.channels;
            if (std::ranges::any_of(pools, [&](int pool) { return claimed_[pool] + channels > group_->spares[pool]; }))
                denied_.push_back(entrant.member);
            else
                for (const int pool : pools)
                    claimed_[pool] += channels;
        }
    }
    return denied_;
}

} // namespace trunkline::transport
