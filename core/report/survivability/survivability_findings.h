#pragma once

#include "core/report/findings.h"
#include "core/transport/survivability.h"

namespace trunkline::report {

Findings survivabilityFindings(const Project& project, const transport::Survivability& result);

/// The map coloured by each component's chance of failing in the disaster.
MapLayer exposureLayer(const Project& project, const transport::Exposure& exposure);

} // namespace trunkline::report
