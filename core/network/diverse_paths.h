#pragma once

#include "core/model/problem.h"
#include "core/network/near_ducts.h"
#include "core/network/single_causes.h"

#include <map>

namespace trunkline {

/// Which ducts carry the supposedly diverse paths of what: a connection's working and backup paths, a trunk group's
/// bundles, and the members of a standby group. It points into its arguments, which may be inconsistent.
class DiversePaths {
public:
    DiversePaths(const Project& project, const SingleCauses& causes);

    /// Those that lie on some of an element's paths and not on all, ascending.
    std::vector<int> ducts() const;
    /// The elements that have one path in each of the two ducts, and neither path in both.
    std::vector<ElementRef> joinedBy(const NearDucts& pair) const;
    /// The row of a shared risk that takes both down, other than by way of their end sites; or -1. Risks that
    /// have lengths count only if those add up to about the pair's, which grows with the distance.
    int sharedRiskOf(const NearDucts& pair) const;

private:
    void add(ElementRef element, const std::vector<const Ids*>& paths);

    const Project& project_;
    const SingleCauses& causes_;
    std::vector<ElementRef> elements_;
    /// By component row, and then by place in `elements_`: the numbers of the paths that rest on it.
    std::vector<std::map<int, SortedSet>> paths_;
};

/// The pairs of shaped ducts that run together within the study's distance, join diverse paths and share no risk.
/// A straight duct is only a sketch of its route, so it raises no alarm.
std::vector<NearDucts> hiddenSharedStretches(const Project& project, const IdIndex& ids, const DiversePaths& paths);

/// Warns of each element whose paths those join.
void checkSharedStretches(const Project& project, const IdIndex& ids, const SingleCauses& causes, Problems& problems);

} // namespace trunkline
