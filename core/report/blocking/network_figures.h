#pragma once

#include "core/analysis/blocking_result.h"
#include "core/report/findings.h"

/// The figures for the whole network.
namespace trunkline::report {

/// Those that lead the summary.
Headlines summaryHeadlines(const analysis::BlockingResult& result);
/// Those that Compare sets side by side, the most telling first.
Headlines comparedHeadlines(const analysis::BlockingResult& result);

/// Each bounded measure with its nominal value, bounds and estimates.
Table networkBoundsTable(const analysis::BlockingResult& result);
/// The chance of passing each threshold.
Table thresholdChanceTable(const analysis::BlockingResult& result);

} // namespace trunkline::report
