#pragma once

#include "core/failure/repairable_network.h"
#include "core/model/run_control.h"
#include "core/sla/risk_law.h"

namespace trunkline::sla {

/// A contract on one connection. The network and the settings must outlive it.
struct AssessedContract {
    const failure::RepairableNetwork& network;
    int connection;
    OutageProcess process;
    const SlaSettings& settings;
    std::optional<double> ownTarget; ///< The connection's own promise, beside those of the settings.

    double allowedHours(double availability) const { return (1 - availability) * settings.periodHours; }
    /// The downtime beyond which little risk is left, by rough laws: where the curve ends.
    double curveHours() const;
};

/// Empty if the exact method is asked for and would take too long. A run that is stopped before its method has an
/// answer gets the two-state law.
std::optional<RiskLaw> riskLaw(const AssessedContract& contract, SlaMethod method, const RunControl& control);

} // namespace trunkline::sla
