#pragma once

#include "core/survivability/damage.h"
#include "core/survivability/survivability.h"

namespace trunkline::survivability {

/// Takes the states of the result's exposure, likeliest first, and samples the rest. Fills the distribution, the means,
/// each connection's chance of service and the counts of states.
void weighDisasterStates(Survivability& result, const Study& study, const DamageModel& model,
                         const RunControl& control);

} // namespace trunkline::survivability
