#pragma once

#include "core/findings/findings.h"
#include "core/survivability/survivability.h"

namespace trunkline::survivability {

Findings survivabilityFindings(const Project& project, const Survivability& result);

/// Says that the figures assume a disaster. Empty under the law of everyday failures.
Message disasterPremise(const Project& project);

} // namespace trunkline::survivability
