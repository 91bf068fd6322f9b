#pragma once

#include "core/planning/advice/advice.h"

/// Advice in plain words. `project` is the network that was advised on.
namespace trunkline::planning {

/// "Add 30 circuits to T02>L12"
Message actionOf(const Project& project, const IdIndex& ids, const Move& move);

/// For the `chanceOfPaying` of a move or a plan.
Message chanceOfPayingSentence(double chance);

/// "210 circuit-km", or nothing for a move that adds no length.
Message addedLength(const AdvisedMove& advised);

/// "Add 30 circuits to T02>L12: costs 1,800, and avoids losses of 4,100 a year. It pays back in 6 months."
Message adviceSentence(const Project& project, const IdIndex& ids, const AdvisedMove& advised);

} // namespace trunkline::planning
