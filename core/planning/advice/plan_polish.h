#pragma once

#include "core/planning/advice/appraisal.h"

namespace trunkline::planning {

struct PolishedPlan {
    std::vector<Appraisal> steps; ///< Each with what it gains after those before it.
    TrialNetwork trial;
    std::int64_t evaluated = 0;
};

/// Tries dropping a few of a plan's moves and adding a few from the pool, the smallest changes first, for as long as a
/// budget of work lasts. That finds what taking the best move each time misses: groups in series that pay only
/// together, and a better use of the capital. For networks whose every state is solved for each move.
///
/// `plan` and `pool` hold candidates; the pool's best come first. Empty if it is stopped.
std::optional<PolishedPlan> polishPlan(const TrialNetwork& base, std::span<const Candidate> candidates,
                                       std::vector<int> plan, std::span<const int> pool, std::optional<double> budget,
                                       const RunControl& control);

} // namespace trunkline::planning
