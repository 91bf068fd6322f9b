#pragma once

#include "core/network/single_causes.h"

#include <cstdint>

namespace trunkline::failure {

/// A component that needs only some of its supports.
struct StandbyGroup {
    int component = 0;
    int tolerated = 0;               ///< The supports that it can lose.
    std::vector<SortedSet> supports; ///< The single causes of each.
};

/// A group that loses too many supports is *exhausted*, and then does what its own failure would do. So the effect of
/// a state is the union of the effects of its failures and of the groups that they exhaust.
class StandbyGroups {
public:
    StandbyGroups() = default;
    StandbyGroups(std::vector<StandbyGroup> groups, std::size_t components);
    StandbyGroups(const Project& project, const IdIndex& ids, const SingleCauses& causes);

    bool empty() const { return groups_.empty(); }
    const std::vector<StandbyGroup>& all() const { return groups_; }
    /// The group that this component is, or null.
    const StandbyGroup* at(int component) const {
        return empty() || groupAt_[component] < 0 ? nullptr : &groups_[groupAt_[component]];
    }

    /// From the single causes of something, all the components whose failure can help to take it down.
    SortedSet possibleCauses(SortedSet singleCauses) const;
    /// The component, and the groups that its failure can help to exhaust.
    SortedSet withGroupsAbove(int component) const;

private:
    friend class StandbyTracker;

    std::vector<StandbyGroup> groups_;
    std::vector<int> groupAt_;                  ///< By component, or -1.
    std::vector<std::vector<int>> supportsCut_; ///< By component. Supports are numbered through all the groups.
    std::vector<int> groupOfSupport_;
};

/// Follows failures one by one, and says which groups each exhausts. The groups must outlive it.
class StandbyTracker {
public:
    explicit StandbyTracker(const StandbyGroups& groups);

    /// Back to nothing failed.
    void clear() { ++state_; }
    /// Appends the component rows of the groups that this further failure exhausts.
    void fail(int component, std::vector<int>& exhausted);
    /// Appends to a whole state's failures the groups that they exhaust.
    void addExhausted(std::vector<int>& failed);

private:
    struct Losses {
        std::uint64_t state = 0;
        int count = 0;
    };
    void cutSupports(int component, std::vector<int>& exhausted);

    const StandbyGroups* groups_;
    /// States are numbered, and each mark holds the last in which it was true, so none needs clearing.
    std::uint64_t state_ = 1;
    std::vector<std::uint64_t> supportCutIn_;
    std::vector<Losses> losses_; ///< By group.
};

} // namespace trunkline::failure
