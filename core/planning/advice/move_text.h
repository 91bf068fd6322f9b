#pragma once

#include "core/planning/advice/advice.h"

/// Advice in plain words. `project` is the network that was advised on.
namespace trunkline::planning {

/// "Add 30 circuits to T02>L12"
Message actionOf(const Project& project, const IdIndex& ids, const Move& move);

/// "210 circuit-km", or nothing for a move that adds no length.
Message meansOf(const AdvisedMove& advised);

/// "Add 30 circuits to T02>L12: saves 4,100 a year for 1,800; pays back in 5 months."
Message adviceSentence(const Project& project, const IdIndex& ids, const AdvisedMove& advised);

} // namespace trunkline::planning
