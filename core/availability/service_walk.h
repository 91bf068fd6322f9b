#pragma once

#include "core/availability/connection_availability.h"
#include "core/availability/effort.h"
#include "core/failure/repairable_network.h"
#include "core/model/run_control.h"

namespace trunkline::availability {

struct GroupAvailability {
    std::vector<ConnectionAvailability> connections; ///< By connection of the group. Their causes are in no set order.
    std::int64_t states = 0;                         ///< Sets of failures, each taken in all its orders.
    std::int64_t samples = 0;
};

/// Takes the failure states of a whole sharing group of any connections, likeliest first, and samples the rest.
GroupAvailability walkServiceStates(const failure::RepairableNetwork& network, const SortedSet& group,
                                    const ContentionEffort& effort, const RunControl& control);

} // namespace trunkline::availability
