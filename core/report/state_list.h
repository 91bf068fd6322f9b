#pragma once

#include "core/analysis/state_goal.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// The failure states as a table, with what ended the list.
Findings stateListFindings(const Project& project, const analysis::StateList& list);

} // namespace trunkline::report
