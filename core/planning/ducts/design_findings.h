#pragma once

#include "core/findings/findings.h"
#include "core/planning/ducts/duct_design.h"

namespace trunkline::planning {

/// The last design of the study gives the headlines.
Findings designFindings(const Project& project, const DuctStudy& study);

/// The chosen ducts, the special sites and any bridge at fault.
MapLayer designLayer(const Project& project, const DuctDesign& design);

/// Why a study's rules cannot be met, or else why each infeasible design breaks them; then its unmet needs.
Problems designWarnings(const DuctStudy& study);

} // namespace trunkline::planning
