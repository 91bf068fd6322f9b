#pragma once

#include "core/analysis/blocking_result.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// What failures add to a flow's mean lost traffic, in erlangs.
double lostToFailures(const analysis::BlockingResult& result, std::size_t flow);

/// The rows of the flows, those that lose most to failures first.
std::vector<int> rankedFlows(const analysis::BlockingResult& result);

Table flowResultTable(const analysis::BlockingResult& result);
Chart nominalAgainstMeanChart(const analysis::BlockingResult& result);
/// Mean blocking by origin and destination. Flows between the same exchanges are weighed by their traffic.
HeatMap originDestinationMap(const analysis::BlockingResult& result);

} // namespace trunkline::report
