#pragma once

#include "core/findings/json_writer.h"
#include "core/planning/advice/advice.h"

namespace trunkline::planning {

/// Writes the members of `advise` into the object that is open.
void writeAdvice(JsonWriter& json, const Advice& advice);

} // namespace trunkline::planning
