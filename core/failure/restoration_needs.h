#pragma once

#include "core/failure/failure_model.h"
#include "core/model/run_control.h"

namespace trunkline::failure {

/// The free channels that restoration takes on a link, at most.
struct RestorationNeed {
    int row = 0; ///< Of the link.
    std::int64_t channels = 0;
    SortedSet failed; ///< The first of the smallest states that takes so many.
};

struct RestorationNeeds {
    std::vector<RestorationNeed> links; ///< Each link of a layer in which connections are restored, in file order.
    /// By connection: the first of the smallest states that leaves it no way round. Empty if none does.
    std::vector<SortedSet> strandedBy;
    std::int64_t states = 0;
};

/// Restores the connections as if capacity were unlimited, after each set of up to `failures` (1 or 2) components, with
/// or without failure data: the sub-graph method. With that much free on each link, they take the very same paths.
/// It is incomplete if the run is stopped.
RestorationNeeds restorationNeeds(FailureModel model, int failures, const RunControl& control);

} // namespace trunkline::failure
