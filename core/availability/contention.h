#pragma once

#include "core/availability/effort.h"
#include "core/availability/ordered_states.h"
#include "core/failure/path_cuts.h"
#include "core/model/run_control.h"

namespace trunkline::availability {

/// What a connection loses for want of spares, beyond what it would lose with a dedicated backup.
struct ContentionLoss {
    double unavailability = 0;
    double lower = 0;
    double upper = 0;
    double outagesPerHour = 0;
    std::vector<MinimalCutSet> cutSets; ///< Their components are rows of the project.
};

struct Contention {
    std::vector<ContentionLoss> losses; ///< By connection of the group.
    std::int64_t states = 0;            ///< Sets of failures, each taken in all its orders.
    std::int64_t samples = 0;
};

/// Takes the failure states of a whole sharing group of plain connections, likeliest first, and samples the rest.
/// `cuts` go by connection of the group.
Contention weighContention(const failure::RepairableNetwork& network, const SortedSet& group,
                           const std::vector<failure::PathCuts>& cuts, const ContentionEffort& effort,
                           const RunControl& control);

} // namespace trunkline::availability
