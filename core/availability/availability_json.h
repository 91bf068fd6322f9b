#pragma once

#include "core/availability/availability.h"
#include "core/findings/json_writer.h"

namespace trunkline::availability {

/// Writes the members of `availability` into the object that is open.
void writeAvailability(JsonWriter& json, const Project& project, const Availability& result);

} // namespace trunkline::availability
