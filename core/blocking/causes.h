#pragma once

#include "core/blocking/blocking_result.h"

namespace trunkline::blocking {

/// A component's part in a flow's trouble, over the states with it failed and the flow above each of its thresholds.
struct Cause {
    int flow = 0; ///< Rows.
    int component = 0;
    std::vector<double> lostErlangs; ///< Beyond the nominal loss, given that the component is failed.
    std::vector<double> pFailed;     ///< That the component is failed, given that the flow is above the threshold.
};

// Each list is by falling lost erlangs at the first threshold.

/// For each flow from `first` up to `end`, its `most` leading causes.
std::vector<std::vector<Cause>> leadingCauses(const BlockingResult& result, std::size_t most, int first, int end);
/// All the causes of one flow.
std::vector<Cause> causesOf(const BlockingResult& result, int flow);
/// All the flows that are above a threshold in some state with this component failed.
std::vector<Cause> flowsHurtBy(const BlockingResult& result, int component);

} // namespace trunkline::blocking
