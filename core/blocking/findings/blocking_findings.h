#pragma once

#include "core/blocking/blocking_result.h"
#include "core/blocking/correction/state_corrector.h"
#include "core/findings/findings.h"

namespace trunkline::blocking {

/// All that a blocking analysis has to say. Its sections are "summary", "charts", "components", "flows", "trunks",
/// "states" and "maps", with those of services after them.
Findings blockingFindings(const BlockingResult& whole);

/// One state beside the nominal one. The first section is the summary and the last holds the maps.
Findings stateFindings(const CompiledProject& compiled, const CorrectedState& state, const CorrectedState& nominal);

} // namespace trunkline::blocking
