#pragma once

#include "core/blocking/simulation/state_simulation.h"
#include "core/findings/json_writer.h"

namespace trunkline::blocking {

/// Writes the members of `simulate` into the object that is open.
void writeSimulationMembers(JsonWriter& json, const SimulationCheck& check);

} // namespace trunkline::blocking
