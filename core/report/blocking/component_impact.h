#pragma once

#include "core/analysis/blocking_result.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// The rows of the components that can fail, the costliest first.
std::vector<int> rankedComponents(const analysis::BlockingResult& result);

/// Each kind's summed impact in erlangs, the costliest first, without the kinds that never fail.
std::vector<std::pair<ComponentKind, double>> impactByKind(const analysis::BlockingResult& result);

Table componentImpactTable(const analysis::BlockingResult& result);
Table exchangeLossTable(const analysis::BlockingResult& result);
Chart componentImpactChart(const analysis::BlockingResult& result);
Chart impactByKindChart(const analysis::BlockingResult& result);

} // namespace trunkline::report
