#pragma once

#include "core/planning/connection_routing.h"
#include "core/planning/flow_alternatives.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// What an alternative changed in `before`. Its notes are left to the caller, here and below.
Findings alternativeFindings(const Project& before, const planning::AlteredFlows& after);

/// The paths of the connections, and the working and spare capacity that they take.
Findings connectionRoutingFindings(const Project& routed);

} // namespace trunkline::report
