#pragma once

#include "core/findings/json_writer.h"
#include "core/planning/routing/connection_routing.h"
#include "core/planning/routing/flow_alternatives.h"

namespace trunkline::planning {

// Each writes the members of `route` into the object that is open.
void writeAlteredFlows(JsonWriter& json, const Project& before, const AlteredFlows& after);
void writeRoutedConnections(JsonWriter& json, const RoutedConnections& routed);

} // namespace trunkline::planning
