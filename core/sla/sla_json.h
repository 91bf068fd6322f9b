#pragma once

#include "core/findings/json_writer.h"
#include "core/sla/sla.h"

namespace trunkline::sla {

/// Writes the members of `sla` into the object that is open.
void writeSlaRisk(JsonWriter& json, const Project& project, const SlaRisk& result);

} // namespace trunkline::sla
