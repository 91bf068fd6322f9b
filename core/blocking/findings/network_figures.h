#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/findings.h"

/// The figures for the whole network.
namespace trunkline::blocking {

/// Those that lead the summary.
Headlines summaryHeadlines(const BlockingResult& result);
/// Those that Compare sets side by side, the most telling first.
Headlines comparedHeadlines(const BlockingResult& result);

/// Each bounded measure with its nominal value, bounds and estimates.
Table networkBoundsTable(const BlockingResult& result);
/// The chance of passing each threshold.
Table thresholdChanceTable(const BlockingResult& result);

} // namespace trunkline::blocking
