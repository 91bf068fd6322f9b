#pragma once

#include "core/economics/headroom.h"
#include "core/findings/findings.h"
#include "core/findings/json_writer.h"

namespace trunkline::economics {

/// One section, "growth".
Findings headroomFindings(const Project& project, const Headroom& result);

/// Writes the members of `headroom` into the object that is open.
void writeHeadroom(JsonWriter& json, const Project& project, const Headroom& result);

} // namespace trunkline::economics
