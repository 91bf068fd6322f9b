#pragma once

#include "core/findings/json_writer.h"
#include "core/planning/ducts/duct_design.h"

namespace trunkline::planning {

/// Writes the members of `design` into the object that is open: the design `shown`, then all of the study in brief.
void writeDuctStudy(JsonWriter& json, const DuctStudy& study, const DuctDesign& shown);

} // namespace trunkline::planning
