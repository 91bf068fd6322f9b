#pragma once

#include "core/report/findings.h"
#include "core/transport/availability.h"

namespace trunkline::report {

Findings availabilityFindings(const Project& project, const transport::Availability& result);

/// The failures that contribute most to the downtime of the connection in that row.
Table downtimeCausesTable(const Project& project, const transport::Availability& result, std::size_t connection);

} // namespace trunkline::report
