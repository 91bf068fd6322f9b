#pragma once

namespace trunkline::traffic {

struct QueueOutcome {
    double loss = 0;
    double packetsAhead = 0; ///< The mean number that an accepted packet finds, and so its wait in service times.
};

/// The M/M/1/K queue. `load` is arrivals per service time, and may be above 1; `places` counts the packet in service.
QueueOutcome finiteQueue(double load, int places);

} // namespace trunkline::traffic
