#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/findings.h"

namespace trunkline::blocking {

/// What failures add to a flow's mean lost traffic, in erlangs.
Ranged lostToFailures(const BlockingResult& result, std::size_t flow);

/// The rows of the flows, those that lose most to failures first.
std::vector<int> rankedFlows(const BlockingResult& result);

Table flowResultTable(const BlockingResult& result);
Chart nominalAgainstMeanChart(const BlockingResult& result);
/// Mean blocking by origin and destination. Flows between the same exchanges are weighed by their traffic.
HeatMap originDestinationMap(const BlockingResult& result);

} // namespace trunkline::blocking
