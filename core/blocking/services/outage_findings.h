#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/findings.h"

namespace trunkline::blocking {

/// Appends the section "outages", with its method and headlines. The result must have service measures.
void addOutageFindings(Findings& findings, const BlockingResult& result);

} // namespace trunkline::blocking
