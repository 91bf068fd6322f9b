#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/findings.h"

namespace trunkline::blocking {

/// Appends the sections "services" and "outages", with their method and headlines, where the result has them.
void addServiceFindings(Findings& findings, const BlockingResult& result);

/// Appends the section "state_services", where the project has services or classes its outages.
void addServiceFindings(Findings& findings, const CompiledProject& compiled, const StateResult& state,
                        const StateResult& nominal);

} // namespace trunkline::blocking
