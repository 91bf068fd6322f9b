#pragma once

#include "core/analysis/blocking_result.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// All that a blocking analysis has to say. Its sections are "summary", "charts", "components", "flows", "trunks",
/// "states" and "maps", with those of services after them.
Findings blockingFindings(const analysis::BlockingResult& result);

/// One state beside the nominal one. The first section is the summary and the last holds the maps.
Findings stateFindings(const analysis::CompiledProject& compiled, const analysis::StateResult& state,
                       const analysis::StateResult& nominal);

} // namespace trunkline::report
