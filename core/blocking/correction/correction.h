#pragma once

#include "core/blocking/blocking_analysis.h"
#include "core/blocking/weighed_state.h"

#include <map>

namespace trunkline::blocking {

/// Gives the result its corrected figures. `known` holds the losses in networks that are
/// already solved. Stopped, or out of time, it leaves the last figures that were complete, if there are any.
void correct(BlockingResult& result, double accuracy, const std::map<NetworkKey, StateTotals>& known,
             const RunControl& control, std::optional<double> maxSeconds, const InterimResult& onFirstFigures);

} // namespace trunkline::blocking
