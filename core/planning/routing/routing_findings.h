#pragma once

#include "core/findings/findings.h"
#include "core/planning/routing/connection_routing.h"
#include "core/planning/routing/flow_alternatives.h"

namespace trunkline::planning {

/// What an alternative changed in `before`. Its notes are left to the caller, here and below.
Findings alternativeFindings(const Project& before, const AlteredFlows& after);

/// The paths of the connections, and the working and spare capacity that they take.
Findings connectionRoutingFindings(const Project& routed);

} // namespace trunkline::planning
