#pragma once

#include "core/failure/stopping_rules.h"
#include "core/findings/findings.h"

namespace trunkline::failure {

/// The failure states as a table, with what ended the list.
Findings stateListFindings(const Project& project, const StateList& list);

} // namespace trunkline::failure
