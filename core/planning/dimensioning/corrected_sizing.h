#pragma once

#include "core/planning/dimensioning/corrected_model.h"

namespace trunkline::planning {

/// Takes sizes that meet the targets by the quick model, resizes them by the pair model, and adds what simulation finds
/// short. `model` learns what was found. Stopped, it leaves the best sizes so far.
SizingConfirmation correctSizes(const SizingNetwork& network, CorrectedModel& model, BundleSizes& sizes,
                                const RunControl& control);

} // namespace trunkline::planning
