#pragma once

#include "core/planning/advice/candidates.h"
#include "core/planning/advice/trial_network.h"

namespace trunkline::planning {

/// A sentence on where a move's gain comes from.
Message reasonFor(const TrialNetwork& before, const TrialNetwork& after, const IdIndex& ids, const Candidate& candidate,
                  const Gain& gain);

} // namespace trunkline::planning
