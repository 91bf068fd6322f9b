#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/findings.h"

namespace trunkline::blocking {

/// The rows of the components that can fail, the costliest first.
std::vector<int> rankedComponents(const BlockingResult& result);

/// Each kind's summed impact in erlangs, the costliest first, without the kinds that never fail.
std::vector<std::pair<ComponentKind, double>> impactByKind(const BlockingResult& result);

Table componentImpactTable(const BlockingResult& result);
Table exchangeLossTable(const BlockingResult& result);
Chart componentImpactChart(const BlockingResult& result);
Chart impactByKindChart(const BlockingResult& result);

} // namespace trunkline::blocking
