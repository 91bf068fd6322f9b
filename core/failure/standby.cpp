#include "core/failure/standby.h"

#include "core/model/redundancy.h"

#include <utility>

namespace trunkline::failure {
namespace {

std::vector<StandbyGroup> groupsOfProject(const Project& project, const IdIndex& ids, const SingleCauses& causes) {
    std::vector<StandbyGroup> groups;
    for (int row = 0; row < std::ssize(project.components); ++row) {
        if (const int tolerated = toleratedLosses(project.components[row]); tolerated > 0) {
            groups.push_back({row, tolerated});
            for (const int support : knownRows(ids, project.components[row].dependsOn))
                groups.back().supports.push_back(causes.ofComponent(support));
        }
    }
    return groups;
}

} // namespace

StandbyGroups::StandbyGroups(const Project& project, const IdIndex& ids, const SingleCauses& causes)
    : StandbyGroups(groupsOfProject(project, ids, causes), project.components.size()) {}

StandbyGroups::StandbyGroups(std::vector<StandbyGroup> groups, std::size_t components) : groups_(std::move(groups)) {
    if (empty())
        return;
    groupAt_.assign(components, -1);
    supportsCut_.resize(components);
    for (int group = 0; group < std::ssize(groups_); ++group) {
        groupAt_[groups_[group].component] = group;
        for (const SortedSet& causes : groups_[group].supports) {
            for (const int cause : causes)
                supportsCut_[cause].push_back(static_cast<int>(groupOfSupport_.size()));
            groupOfSupport_.push_back(group);
        }
    }
}

SortedSet StandbyGroups::possibleCauses(SortedSet singleCauses) const {
    if (std::ranges::none_of(singleCauses, [&](int row) { return at(row) != nullptr; }))
        return singleCauses;
    std::vector<int> found = std::move(singleCauses);
    std::vector<bool> known(groupAt_.size());
    for (const int row : found)
        known[row] = true;
    for (std::size_t next = 0; next < found.size(); ++next) {
        const StandbyGroup* group = at(found[next]);
        for (std::size_t support = 0; group != nullptr && support < group->supports.size(); ++support) {
            for (const int cause : group->supports[support]) {
                if (!known[cause])
                    found.push_back(cause);
                known[cause] = true;
            }
        }
    }
    std::ranges::sort(found);
    return found;
}

SortedSet StandbyGroups::withGroupsAbove(int component) const {
    std::vector<int> found{component};
    for (std::size_t next = 0; !empty() && next < found.size(); ++next)
        for (const int support : supportsCut_[found[next]])
            if (const int above = groups_[groupOfSupport_[support]].component; std::ranges::count(found, above) == 0)
                found.push_back(above);
    std::ranges::sort(found);
    return found;
}

StandbyTracker::StandbyTracker(const StandbyGroups& groups)
    : groups_(&groups), supportCutIn_(groups.groupOfSupport_.size()), losses_(groups.all().size()) {}

void StandbyTracker::cutSupports(int component, std::vector<int>& exhausted) {
    for (const int support : groups_->supportsCut_[component]) {
        if (std::exchange(supportCutIn_[support], state_) == state_)
            continue;
        const int group = groups_->groupOfSupport_[support];
        Losses& losses = losses_[group];
        losses = {state_, losses.state == state_ ? losses.count + 1 : 1};
        if (losses.count == groups_->all()[group].tolerated + 1)
            exhausted.push_back(groups_->all()[group].component);
    }
}

void StandbyTracker::fail(int component, std::vector<int>& exhausted) {
    if (groups_->empty())
        return;
    std::size_t next = exhausted.size();
    cutSupports(component, exhausted);
    while (next < exhausted.size())
        cutSupports(exhausted[next++], exhausted);
}

void StandbyTracker::addExhausted(std::vector<int>& failed) {
    clear();
    for (std::size_t next = 0; !groups_->empty() && next < failed.size(); ++next)
        cutSupports(failed[next], failed);
}

} // namespace trunkline::failure
