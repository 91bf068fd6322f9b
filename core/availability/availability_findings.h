#pragma once

#include "core/availability/availability.h"
#include "core/findings/findings.h"

namespace trunkline::availability {

Findings availabilityFindings(const Project& project, const Availability& result);

/// The failures that contribute most to the downtime of the connection in that row.
Table downtimeCausesTable(const Project& project, const Availability& result, std::size_t connection);

} // namespace trunkline::availability
