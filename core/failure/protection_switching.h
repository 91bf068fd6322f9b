#pragma once

#include "core/failure/recovery.h"

namespace trunkline::failure {

/// Which connections are in service in one failure state, once they have switched to their backups or been restored.
/// Get it from StateEvaluator::connections(). Lists are in no set order, and valid until the next call.
///
/// A connection whose working path is cut and whose shared backup is intact *claims* spares. Most claims face no
/// shortage and are settled at once, so that many orders of the same failures are quick to try.
class ProtectionSwitching {
public:
    /// The network must outlive it.
    explicit ProtectionSwitching(const ProtectedNetwork& network);

    void setFailed(std::span<const int> failed);

    /// The connections out of service where the order of failures is not modelled: a shared connection is served only
    /// if the spares on its backup cover all their claimants at once.
    const std::vector<int>& lost();
    /// Those out of service when claims are met in the order in which the connections were cut, ties in file order.
    /// `oldestFirst` holds every failed component; any others in it are passed over.
    const std::vector<int>& lostInOrder(std::span<const int> oldestFirst);
    /// The connections whose shared backup is intact but short of spares in that order, whatever they then fall back
    /// on.
    const std::vector<int>& deniedInOrder(std::span<const int> oldestFirst);

    /// What has become of each connection whose working path is cut, by the rules of lost() and of lostInOrder().
    const std::vector<Diversion>& diversions();
    const std::vector<Diversion>& diversionsInOrder(std::span<const int> oldestFirst);
    /// The paths and the capacity behind the last of those answers. Some connection must be restorable.
    const Recovery& recovery() const { return *recovery_; }

    /// The connections that claim spares which could run short in some state.
    const std::vector<int>& claimants() const { return claimants_; }
    /// Roughly the elementary steps that setFailed() took, and that an order takes: none if all claims can be met.
    std::size_t stateWork() const { return stateWork_; }
    std::size_t orderWork() const { return turns_.size() + shortages_.size(); }
    /// Likewise for all the further backups and restorations sought since it was made.
    std::size_t recoveryWork() const { return recovery_ ? recovery_->work() : 0; }

private:
    /// A claimant with a shortage somewhere on its backup.
    struct Contender {
        int connection = 0;
        int channels = 0;
        std::size_t firstShortage = 0; ///< With the next, its range in `shortages_`.
        std::size_t endShortage = 0;
        std::uint64_t settledIn = 0;
    };
    /// A failed component's range in `turns_`.
    struct Turns {
        std::uint64_t state = 0;
        std::size_t first = 0;
        std::size_t end = 0;
        bool failed = false; ///< Or else it is only an exhausted standby group.
    };

    bool gatherClaims(std::span<const int> failed);
    void findContenders(std::span<const int> failed, std::size_t ownFailures);
    const std::vector<int>& deniedInAnyOrder();
    std::span<const int> turnsAt(int component);
    const std::vector<int>& lostWith(const std::vector<int>& denied);
    const std::vector<Diversion>& diversionsWith(const std::vector<int>& denied);

    const ProtectedNetwork* network_;
    /// States and orders are numbered, and each mark holds the last in which it was true, so none needs clearing.
    std::uint64_t state_ = 0;
    std::uint64_t order_ = 0;
    std::vector<std::uint64_t> workingCutIn_; ///< By connection.
    std::vector<std::uint64_t> backupCutIn_;
    std::vector<int> withoutPath_; ///< The connections with no intact path.
    std::vector<int> claimants_;
    std::vector<std::int64_t> claimed_; ///< Channels, by component.
    std::vector<Contender> contenders_;
    std::vector<int> contenderOf_; ///< By connection, or -1.
    std::vector<int> shortages_;   ///< For each contender in turn, the components that lack spares for all claims.
    std::vector<int> turns_;       ///< For each failed component in turn, the contenders that it cuts.
    std::vector<Turns> turnsOf_;   ///< By component.
    std::vector<int> denied_;
    std::vector<int> lost_;
    std::size_t stateWork_ = 0;

    StandbyTracker standby_;
    std::vector<int> failed_; ///< With the exhausted groups.
    bool anyExhausted_ = false;
    std::vector<int> exhausted_; ///< By one failure of an order.
    std::vector<int> mergedTurns_;
    std::optional<Recovery> recovery_; ///< If any connection has a fallback.
    std::vector<Diversion> diversions_;
    std::vector<char> listed_; ///< By connection, while `diversions_` is filled.
};

} // namespace trunkline::failure
