#pragma once

#include "core/transport/damage.h"
#include "core/transport/survivability.h"

namespace trunkline::transport {

/// Takes the states of the result's exposure, likeliest first, and samples the rest. Fills the distribution, the means,
/// each connection's chance of service and the counts of states.
void weighDisasterStates(Survivability& result, const Study& study, const DamageModel& model,
                         const RunControl& control);

} // namespace trunkline::transport
