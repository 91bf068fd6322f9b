#pragma once

#include "core/sla/failure_chain.h"
#include "core/sla/risk_law.h"

namespace trunkline::sla {

/// The multiplications that exactRisk() needs for a chain of so many moves.
double uniformisationWork(std::size_t moves, double fastestExitsPerHour, double periodHours, double reachHours);

/// Uniformisation (de Souza e Silva and Gail, 1986). Visits to down states are counted as far as `reachHours` of
/// downtime needs; the bounds cover that and the states that the chain lacks. Empty if stopped.
std::optional<RiskLaw> exactRisk(const FailureChain& chain, double periodHours, double reachHours,
                                 const RunControl& control);

} // namespace trunkline::sla
