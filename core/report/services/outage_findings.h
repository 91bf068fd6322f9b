#pragma once

#include "core/analysis/blocking_result.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// Appends the section "outages", with its method and headlines. The result must have service measures.
void addOutageFindings(Findings& findings, const analysis::BlockingResult& result);

} // namespace trunkline::report
