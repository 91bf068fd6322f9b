#pragma once

#include "core/availability/outage_tables.h"
#include "core/findings/findings.h"

namespace trunkline::availability {

Findings availabilityFindings(const Project& project, const Availability& result);

} // namespace trunkline::availability
