#pragma once

#include "core/availability/outage_process.h"
#include "core/base/statistics.h"
#include "core/model/transport_settings.h"

#include <functional>

namespace trunkline::sla {

using availability::OutageProcess;

/// A chance, with the exact method's bounds or a simulation's 95% interval. A formula gives no range.
using RiskEstimate = Interval;

/// The law of a connection's downtime in one period that starts with everything up.
struct RiskLaw {
    SlaMethod method = SlaMethod::Auto;
    /// The chance of more than so many hours of downtime, from 0 to the period. It never rises.
    std::function<RiskEstimate(double hours)> moreThan;
    std::int64_t size = 0; ///< The states of the exact chain, or the periods simulated.
};

/// For the two-state, short-interval or Poisson method.
RiskLaw formulaRisk(SlaMethod method, OutageProcess process, double periodHours);

/// The least downtime, in hours, that is exceeded with no more than this chance.
double downtimeAtRisk(const RiskLaw& law, double risk, double periodHours,
                      double RiskEstimate::*part = &RiskEstimate::value);

} // namespace trunkline::sla
