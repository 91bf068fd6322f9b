#pragma once

#include "core/failure/protection.h"

namespace trunkline::transport {

/// Connections that compete for spares with each other and with no others, in flat arrays.
/// A member is a place in `connections`, and a pool a component with scarce spares.
struct RivalGroup {
    std::vector<int> connections; ///< Ascending.
    std::vector<int> components;  ///< The rows of those that can fail, ascending.
    std::vector<int> channels;    ///< By member.
    std::vector<std::vector<int>> pools;
    std::vector<std::int64_t> spares;          ///< By pool.
    std::vector<std::vector<int>> cutsWorking; ///< Members, by place in `components`.
    std::vector<std::vector<int>> cutsBackup;
};

/// `connections` must hold all of each other's rivals; both lists ascend.
RivalGroup rivalGroup(const failure::ProtectedNetwork& network, std::vector<int> connections,
                      std::vector<int> components);

/// The claims in one set of failures that cannot all be met. Most claims face no shortage and are left out,
/// so that each order of the failures is quick to try.
class SpareContest {
public:
    explicit SpareContest(const RivalGroup& group);

    /// `failed` are places in the group's components; the one at `repaired`, if there is one, is passed over.
    void prepare(std::span<const int> failed, std::size_t repaired = SIZE_MAX);
    /// The members whose working path is cut and whose backup is not.
    const std::vector<int>& claimants() const { return claimants_; }
    bool contested() const { return !entrants_.empty(); }
    /// Roughly the steps that the last prepare() took, and that deny() takes.
    std::size_t preparationWork() const { return preparationWork_; }
    std::size_t orderWork() const { return turns_.size() + shortPools_.size(); }

    /// The members left without spares. `oldestFirst` holds each place in `failed` once.
    const std::vector<int>& deny(std::span<const int> oldestFirst);

private:
    struct Entrant {
        int member = 0;
        int channels = 0;
        std::size_t firstPool = 0; ///< In `shortPools_`.
        std::size_t endPool = 0;
        std::uint64_t servedIn = 0;
    };
    bool gatherClaims(std::span<const int> failed, std::size_t repaired);
    void findEntrants();

    const RivalGroup* group_;
    std::uint64_t stamp_ = 0;
    std::vector<std::uint64_t> settledIn_; ///< By member: the last set in which it claimed or lost its backup.
    std::vector<std::int64_t> claimed_;    ///< By pool.
    std::vector<int> claimants_;
    std::vector<int> entrantOf_; ///< By member, or -1.
    std::vector<Entrant> entrants_;
    std::vector<int> shortPools_;
    std::vector<int> turns_; ///< The entrants that each failure cuts, starting at `firstTurn_`.
    std::vector<std::size_t> firstTurn_;
    std::vector<int> denied_;
    std::size_t preparationWork_ = 0;
};

} // namespace trunkline::transport
