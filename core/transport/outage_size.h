#pragma once

#include "core/transport/damage.h"
#include "core/transport/survivability.h"

namespace trunkline::transport {

/// Throws InputError unless each list of limits has two values that do not fall.
void checkOutageLimits(const DisasterSettings& disaster);

/// Gives each of the result's single failures its lost erlangs, duration, size and class.
void sizeOutages(Survivability& result, const Project& project, const DamageModel& model, const RunControl& control);

} // namespace trunkline::transport
