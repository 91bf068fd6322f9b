#pragma once

#include "core/blocking/correction/state_corrector.h"
#include "core/planning/dimensioning/sizing_problem.h"

namespace trunkline::planning {

/// The flows' blocking in one state, by the best model and a simulation together.
struct SimulatedSizing {
    std::vector<double> best;
    std::vector<double> cautious; ///< Up to 5% more, where the range reaches well beyond the best.
    std::int64_t calls = 0;
    bool surelyMet = true; ///< Every flow's whole range is within the target.
};

/// Simulates until the state's target is surely met, or the flows near it are known to about 5% (at the default
/// accuracy), or for about `mostCalls`. Empty if stopped.
std::optional<SimulatedSizing> simulateSizing(const blocking::StateCorrector& corrector,
                                              const blocking::CorrectedState& model, const SizingProblem::State& state,
                                              std::int64_t mostCalls, const RunControl& control);

} // namespace trunkline::planning
