#pragma once

#include "core/findings/findings.h"
#include "core/survivability/survivability.h"

namespace trunkline::survivability {

Findings survivabilityFindings(const Project& project, const Survivability& result);

/// The map coloured by each component's chance of failing in the disaster.
MapLayer exposureLayer(const Project& project, const Exposure& exposure);

/// Says that the figures assume a disaster. Empty under the law of everyday failures.
Message disasterPremise(const Project& project);

} // namespace trunkline::survivability
