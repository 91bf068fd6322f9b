#pragma once

#include "core/planning/dimensioning.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// The circuits before and after, the blocking reached, and the flows that no capacity can help.
Findings dimensioningFindings(const Project& before, const planning::Dimensioned& sized);

} // namespace trunkline::report
