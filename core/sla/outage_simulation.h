#pragma once

#include "core/failure/repairable_network.h"
#include "core/model/run_control.h"
#include "core/sla/risk_law.h"

namespace trunkline::sla {

/// Simulates a connection's failures and repairs event by event, for the period, repair law and number of periods in
/// `settings`. The intervals are Wilson's. Empty if stopped before any period was done.
std::optional<RiskLaw> simulatedRisk(const failure::RepairableNetwork& network, int connection,
                                     const SlaSettings& settings, const RunControl& control);

} // namespace trunkline::sla
