#pragma once

#include "core/findings/json_writer.h"
#include "core/planning/dimensioning/dimensioning.h"

namespace trunkline::planning {

/// Writes the members of `dimension` into the object that is open.
void writeDimensioned(JsonWriter& json, const Project& before, const Dimensioned& sized);

} // namespace trunkline::planning
