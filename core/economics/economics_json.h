#pragma once

#include "core/economics/economics.h"
#include "core/findings/json_writer.h"

namespace trunkline::economics {

/// Writes the members of `economics` into the object that is open. The run must not have been stopped.
void writeEconomics(JsonWriter& json, const Project& project, const Economics& result);

} // namespace trunkline::economics
