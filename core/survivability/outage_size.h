#pragma once

#include "core/survivability/damage.h"
#include "core/survivability/survivability.h"

namespace trunkline::survivability {

/// Throws InputError unless each list of limits has two values that do not fall.
void checkOutageLimits(const DisasterSettings& disaster);

/// Gives each of the result's single failures its lost erlangs, duration, size and class.
void sizeOutages(Survivability& result, const Project& project, const DamageModel& model, const RunControl& control);

} // namespace trunkline::survivability
