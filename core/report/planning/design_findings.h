#pragma once

#include "core/planning/ducts/duct_design.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// The last design of the study gives the headlines.
Findings designFindings(const Project& project, const planning::DuctStudy& study);

/// The chosen ducts, the special sites and any bridge at fault.
MapLayer designLayer(const Project& project, const planning::DuctDesign& design);

/// Why a study's rules cannot be met, or else why each infeasible design breaks them.
Problems designWarnings(const planning::DuctStudy& study);

} // namespace trunkline::report
