#include "core/failure/protection_switching.h"

#include <algorithm>
#include <utility>

namespace trunkline::failure {

ProtectionSwitching::ProtectionSwitching(const ProtectedNetwork& network)
    : network_(&network), workingCutIn_(network.connections.size()), backupCutIn_(network.connections.size()),
      claimed_(network.spares.size()), contenderOf_(network.connections.size(), -1), turnsOf_(network.spares.size()) {}

/// Returns whether any component lacks the spares for all its claims.
bool ProtectionSwitching::gatherClaims(std::span<const int> failed) {
    const std::uint64_t state = ++state_;
    std::size_t work = claimed_.size() / 8 + 20;
    bool shortage = false;
    for (const int component : failed)
        for (const int connection : network_->cutsBackup[component])
            backupCutIn_[connection] = state;
    for (const int component : failed) {
        work += network_->cutsBackup[component].size() + network_->cutsWorking[component].size();
        for (const int row : network_->cutsWorking[component]) {
            if (std::exchange(workingCutIn_[row], state) == state)
                continue;
            const ProtectedConnection& connection = network_->connections[row];
            if (backupCutIn_[row] == state || connection.protection == Protection::None) {
                withoutPath_.push_back(row);
            } else if (!connection.scarceSpares.empty()) {
                claimants_.push_back(row);
                for (const int spare : connection.scarceSpares) {
                    claimed_[spare] += connection.channels;
                    shortage |= claimed_[spare] > network_->spares[spare];
                }
                work += 2 * connection.scarceSpares.size();
            }
        }
    }
    stateWork_ = work;
    return shortage;
}

void ProtectionSwitching::findContenders(std::span<const int> failed) {
    for (const int row : claimants_) {
        const ProtectedConnection& connection = network_->connections[row];
        const std::size_t first = shortages_.size();
        for (const int spare : connection.scarceSpares)
            if (claimed_[spare] > network_->spares[spare])
                shortages_.push_back(spare);
        if (shortages_.size() > first) {
            contenderOf_[row] = static_cast<int>(contenders_.size());
            contenders_.push_back({row, connection.channels, first, shortages_.size()});
        }
    }
    for (const int component : failed) {
        const std::size_t first = turns_.size();
        for (const int row : network_->cutsWorking[component])
            if (contenderOf_[row] >= 0)
                turns_.push_back(contenderOf_[row]);
        turnsOf_[component] = {state_, first, turns_.size()};
    }
}

void ProtectionSwitching::setFailed(std::span<const int> failed) {
    for (const Contender& contender : contenders_)
        contenderOf_[contender.connection] = -1;
    if (!claimants_.empty())
        std::ranges::fill(claimed_, 0);
    withoutPath_.clear();
    claimants_.clear();
    contenders_.clear();
    shortages_.clear();
    turns_.clear();
    if (gatherClaims(failed))
        findContenders(failed);
}

const std::vector<int>& ProtectionSwitching::lost() {
    if (contenders_.empty())
        return withoutPath_;
    lost_ = withoutPath_;
    for (const Contender& contender : contenders_)
        lost_.push_back(contender.connection);
    return lost_;
}

const std::vector<int>& ProtectionSwitching::lostInOrder(std::span<const int> oldestFirst) {
    if (deniedInOrder(oldestFirst).empty())
        return withoutPath_;
    lost_ = withoutPath_;
    lost_.insert(lost_.end(), denied_.begin(), denied_.end());
    return lost_;
}

const std::vector<int>& ProtectionSwitching::deniedInOrder(std::span<const int> oldestFirst) {
    denied_.clear();
    if (contenders_.empty())
        return denied_;
    const std::uint64_t order = ++order_;
    for (const int spare : shortages_)
        claimed_[spare] = 0;
    for (const int component : oldestFirst) {
        const Turns turns = turnsOf_[component];
        if (turns.state != state_)
            continue;
        for (std::size_t turn = turns.first; turn < turns.end; ++turn) {
            Contender& contender = contenders_[turns_[turn]];
            if (std::exchange(contender.settledIn, order) == order)
                continue;
            const std::span spares(shortages_.data() + contender.firstShortage,
                                   shortages_.data() + contender.endShortage);
            const int channels = contender.channels;
            if (std::ranges::any_of(spares,
                                    [&](int spare) { return claimed_[spare] + channels > network_->spares[spare]; }))
                denied_.push_back(contender.connection);
            else
                for (const int spare : spares)
                    claimed_[spare] += channels;
        }
    }
    assert(std::ranges::all_of(contenders_, [&](const Contender& each) { return each.settledIn == order; }));
    return denied_;
}

} // namespace trunkline::failure
