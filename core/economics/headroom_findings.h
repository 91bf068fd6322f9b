#pragma once

#include "core/economics/headroom.h"
#include "core/findings/findings.h"
#include "core/findings/json_writer.h"
#include "core/findings/topic.h"

namespace trunkline::economics {

/// One section, "growth".
Findings headroomFindings(const Project& project, const Headroom& result);

/// Its key is "headroom".
Topic headroomTopic(const HeadroomGoal& goal = {});

/// Writes the members of `headroom` into the object that is open.
void writeHeadroom(JsonWriter& json, const Project& project, const Headroom& result);

} // namespace trunkline::economics
