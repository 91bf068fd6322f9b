#pragma once

#include "core/analysis/simulation/state_simulation.h"
#include "core/io/json_writer.h"

namespace trunkline::io {

/// Writes the members of `simulate` into the object that is open.
void writeSimulationMembers(JsonWriter& json, const analysis::SimulationCheck& check);

} // namespace trunkline::io
