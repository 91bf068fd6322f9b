#pragma once

#include "core/findings/findings.h"
#include "core/sla/sla.h"

namespace trunkline::sla {

Findings slaFindings(const Project& project, const SlaRisk& result);

} // namespace trunkline::sla
