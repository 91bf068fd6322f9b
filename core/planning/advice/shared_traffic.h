#pragma once

#include "core/planning/advice/candidates.h"
#include "core/planning/advice/outlook.h"

namespace trunkline::planning {

/// Tells which moves can be made together without one taking the gain of another: those that bear on other flows.
class SharedTraffic {
public:
    /// The outlook must outlive it.
    explicit SharedTraffic(const Outlook& outlook);

    /// True, and the move's flows count as taken, unless much of their revenue is taken already.
    bool claim(const Candidate& candidate);

private:
    SortedSet flowsOf(const Candidate& candidate) const;

    const Outlook& outlook_;
    std::vector<double> revenues_; ///< By flow, over the year.
    std::vector<std::vector<int>> flowsOfTrunk_;
    std::vector<bool> taken_; ///< By flow.
    std::vector<ElementRef> changed_;
};

} // namespace trunkline::planning
