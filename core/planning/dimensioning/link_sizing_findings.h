#pragma once

#include "core/findings/findings.h"
#include "core/findings/json_writer.h"
#include "core/planning/dimensioning/link_sizing.h"

namespace trunkline::planning {

/// The capacities before and after, what calls for them, and the connections that no capacity can restore.
Findings linkSizingFindings(const SizedLinks& sized);

/// Writes the members of `dimension --links` into the object that is open.
void writeSizedLinks(JsonWriter& json, const SizedLinks& sized);

} // namespace trunkline::planning
