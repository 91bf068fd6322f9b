#include "core/failure/protection_switching.h"

#include <algorithm>
#include <utility>

namespace trunkline::failure {

ProtectionSwitching::ProtectionSwitching(const ProtectedNetwork& network)
    : network_(&network), workingCutIn_(network.connections.size()), backupCutIn_(network.connections.size()),
      claimed_(network.spares.size()), contenderOf_(network.connections.size(), -1), turnsOf_(network.spares.size()),
      standby_(network.standby) {
    if (!network.fallbacks.empty())
        recovery_.emplace(network);
}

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

void ProtectionSwitching::findContenders(std::span<const int> failed, std::size_t ownFailures) {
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
    for (const int component : failed.first(ownFailures))
        turnsOf_[component].failed = true;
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
    failed_.assign(failed.begin(), failed.end());
    if (!network_->standby.empty())
        standby_.addExhausted(failed_);
    anyExhausted_ = failed_.size() > failed.size();
    if (gatherClaims(failed_))
        findContenders(failed_, failed.size());
    if (recovery_)
        recovery_->setFailed(failed_);
}

const std::vector<int>& ProtectionSwitching::deniedInAnyOrder() {
    denied_.clear();
    for (const Contender& contender : contenders_)
        denied_.push_back(contender.connection);
    return denied_;
}

const std::vector<int>& ProtectionSwitching::lostWith(const std::vector<int>& denied) {
    if (recovery_) {
        lost_.clear();
        for (const Diversion& diversion : recovery_->recover(withoutPath_, denied))
            if (diversion.service == Service::Out)
                lost_.push_back(diversion.connection);
        return lost_;
    }
    if (denied.empty())
        return withoutPath_;
    lost_ = withoutPath_;
    lost_.insert(lost_.end(), denied.begin(), denied.end());
    return lost_;
}

const std::vector<Diversion>& ProtectionSwitching::diversionsWith(const std::vector<int>& denied) {
    diversions_.clear();
    if (recovery_) {
        diversions_ = recovery_->recover(withoutPath_, denied);
    } else {
        for (const int connection : withoutPath_)
            diversions_.push_back({connection});
        for (const int connection : denied)
            diversions_.push_back({connection, Service::Out, true});
    }
    // Any other connection whose working path is cut is on its backup.
    listed_.resize(network_->connections.size());
    for (const Diversion& diversion : diversions_)
        listed_[diversion.connection] = 1;
    for (const int component : failed_)
        for (const int connection : network_->cutsWorking[component])
            if (std::exchange(listed_[connection], 1) == 0)
                diversions_.push_back({.connection = connection, .service = Service::Backup, .path = 1});
    for (const Diversion& diversion : diversions_)
        listed_[diversion.connection] = 0;
    return diversions_;
}

const std::vector<int>& ProtectionSwitching::lost() {
    return lostWith(deniedInAnyOrder());
}

const std::vector<int>& ProtectionSwitching::lostInOrder(std::span<const int> oldestFirst) {
    return lostWith(deniedInOrder(oldestFirst));
}

const std::vector<Diversion>& ProtectionSwitching::diversions() {
    return diversionsWith(deniedInAnyOrder());
}

const std::vector<Diversion>& ProtectionSwitching::diversionsInOrder(std::span<const int> oldestFirst) {
    return diversionsWith(deniedInOrder(oldestFirst));
}

/// The contenders that the next failure of an order cuts, itself or by exhausting standby groups, in file order.
inline std::span<const int> ProtectionSwitching::turnsAt(int component) {
    const auto own = [this](int row) {
        return std::span<const int>(turns_.data() + turnsOf_[row].first, turns_.data() + turnsOf_[row].end);
    };
    if (!anyExhausted_)
        return own(component);
    exhausted_.assign(1, component);
    standby_.fail(component, exhausted_);
    mergedTurns_.clear();
    for (const int row : exhausted_)
        std::ranges::copy(own(row), std::back_inserter(mergedTurns_));
    std::ranges::sort(mergedTurns_, {}, [this](int contender) { return contenders_[contender].connection; });
    return mergedTurns_;
}

const std::vector<int>& ProtectionSwitching::deniedInOrder(std::span<const int> oldestFirst) {
    denied_.clear();
    if (contenders_.empty())
        return denied_;
    const std::uint64_t order = ++order_;
    for (const int spare : shortages_)
        claimed_[spare] = 0;
    standby_.clear();
    for (const int component : oldestFirst) {
        if (turnsOf_[component].state != state_ || !turnsOf_[component].failed)
            continue;
        for (const int turn : turnsAt(component)) {
            Contender& contender = contenders_[turn];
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
