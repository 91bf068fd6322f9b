#pragma once

#include "core/analysis/blocking_result.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// Appends the sections "services" and "outages", with their method and headlines, where the result has them.
void addServiceFindings(Findings& findings, const analysis::BlockingResult& result);

/// Appends the section "state_services", where the project has services or classes its outages.
void addServiceFindings(Findings& findings, const analysis::CompiledProject& compiled,
                        const analysis::StateResult& state, const analysis::StateResult& nominal);

} // namespace trunkline::report
