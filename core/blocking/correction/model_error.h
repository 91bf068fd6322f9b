#pragma once

#include "core/blocking/correction/calibration.h"
#include "core/blocking/simulation/state_simulation.h"

/// The shape that the traffic models' errors take, and how a correction of one state carries over to another.
namespace trunkline::blocking {

// In units of errorScale(). At a blocking of 1%, one standard deviation of the common error is 6% for the pair model
// and 30% for those that take trunk groups as independent.
inline constexpr ErrorPrior pairModelPrior{0.008, 0.005};
inline constexpr ErrorPrior quickModelPrior{0.04, 0.04};
/// For a project that only a one-moment model can solve, which can be less than half the truth.
inline constexpr ErrorPrior oneMomentPrior{0.08, 0.05};
/// What callers who try again soon add, for each unit of the share that do: the models take their waits as long.
inline constexpr ErrorPrior retryPrior{0.15, 0.08};

/// What a model's error in a blocking is proportional to, for each unit of it. The rarer the blocking, the worse the
/// models do; where everything is blocked they cannot be wrong.
double relativeErrorScale(double blocking);

inline double errorScale(double blocking) {
    return blocking * relativeErrorScale(blocking);
}

/// The scale of the error in what a failure changes, once the nominal value is corrected.
inline double changeErrorScale(double blocking, double nominal) {
    return blocking == nominal ? 0 : std::abs(blocking - nominal) * relativeErrorScale(blocking);
}

/// Corrects the solution of a state by what another state's solution, `before`, gained in becoming `after`. The
/// correction fades where blocking is lower than there, and as it nears 1.
void carryCorrection(traffic::StateSolution& solution, const traffic::StateSolution& before,
                     const traffic::StateSolution& after);

/// The flows' simulated blocking against that of a model, with these scales.
Observation observe(const StateSimulation& simulation, const StateResult& model, std::vector<double> scales);

} // namespace trunkline::blocking
