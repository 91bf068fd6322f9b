#pragma once

#include "core/io/records/measured_traffic.h"

namespace trunkline::io {

/// Finds the time-consistent busy hour (ITU-T E.500), and fills in the days and each flow's figures.
/// `named` has the kind, id and ends of each of the tally's flows, of which the first is the unmatched calls.
void findBusyHour(const TrafficTally& tally, std::vector<MeasuredFlow> named, MeasuredTraffic& measured);

} // namespace trunkline::io
