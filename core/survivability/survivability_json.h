#pragma once

#include "core/findings/json_writer.h"
#include "core/survivability/survivability.h"

namespace trunkline::survivability {

/// Writes the members of `survivability` into the object that is open.
void writeSurvivability(JsonWriter& json, const Project& project, const Survivability& result);

} // namespace trunkline::survivability
