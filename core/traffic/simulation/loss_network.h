#pragma once

#include <vector>

namespace trunkline::traffic {

/// One state of a network as the simulator sees it. Groups, their directions, partitions and limits are all
/// resources, from which a call takes units for as long as it lasts.
struct LossNetwork {
    struct Claim {
        int resource = 0;
        int taken = 1;
        int needed = 1; ///< What must be free: more than it takes where circuits are reserved.
    };
    /// A call ends its search at the first step whose claims can all be met.
    struct Step {
        int firstClaim = 0;
        int endClaim = 0;
        bool lost = false; ///< A loss path: the call got this far and cannot back up.
    };
    /// Poisson calls with exponential holding times. One without steps is always blocked.
    struct Source {
        double erlangs = 0;
        double holdingSeconds = 180;
        int firstStep = 0;
        int endStep = 0;
        double retryShare = 0; ///< Of blocked attempts, which are made again after an exponential wait.
        double retrySeconds = 60;
    };

    std::vector<int> capacities;
    std::vector<int> groupOfResource; ///< Optional. With it, each trunk group's own blocking is measured too.
    std::vector<Claim> claims;
    std::vector<Step> steps;
    std::vector<Source> sources;
};

} // namespace trunkline::traffic
