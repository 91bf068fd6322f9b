#pragma once

#include "core/planning/advice/candidates.h"
#include "core/planning/advice/trial_network.h"

namespace trunkline::planning {

/// A move's gain as the present solutions suggest it, with nothing solved again.
struct RoughGain {
    double nominal = 0;
    std::vector<std::pair<int, float>> byState; ///< As in Gain, for the states that add anything.
    double value = 0;
};

/// Solves the trial network's states, and from them estimates the gain of each of the `wanted` candidates. The result
/// is by candidate, and zero for the others.
std::vector<RoughGain> screenMoves(TrialNetwork& trial, std::span<const Candidate> candidates,
                                   std::span<const int> wanted, const RunControl& control);

} // namespace trunkline::planning
