#pragma once

#include "core/planning/advice/candidates.h"
#include "core/planning/advice/outlook.h"

namespace trunkline::planning {

/// A sentence on where a move's gain comes from.
Message reasonFor(const Outlook& before, const Outlook& after, const IdIndex& ids, const Candidate& candidate,
                  const Gain& gain);

} // namespace trunkline::planning
