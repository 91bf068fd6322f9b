#pragma once

#include "core/model/run_control.h"
#include "core/survivability/damage.h"

namespace trunkline::survivability {

struct WorstFailures {
    std::vector<std::vector<int>> sets; ///< Rows, ascending, for none, one, two and three failures.
    bool certain = true;                ///< Every other set was tried or ruled out.
};

/// The sets of up to three of these rows that leave the least.
WorstFailures worstFailures(const DamageModel& model, const std::vector<int>& rows, const RunControl& control);

} // namespace trunkline::survivability
