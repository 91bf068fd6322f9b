#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/findings.h"

/// The figures for the whole network.
namespace trunkline::blocking {

/// What failures add to the mean lost traffic, in erlangs, internal traffic included.
Ranged lostToFailures(const BlockingResult& result);

/// Those that lead the summary.
Headlines summaryHeadlines(const BlockingResult& result);
/// Those that Compare sets side by side, the most telling first.
Headlines comparedHeadlines(const BlockingResult& result);

/// Each measure's nominal value, and its mean with the range.
Table networkMeansTable(const BlockingResult& result);
/// The chance of passing each threshold.
Table thresholdChanceTable(const BlockingResult& result);

} // namespace trunkline::blocking
