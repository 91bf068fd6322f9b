#pragma once

#include "core/report/findings.h"
#include "core/transport/sla.h"

namespace trunkline::report {

Findings slaFindings(const Project& project, const transport::SlaRisk& result);

} // namespace trunkline::report
