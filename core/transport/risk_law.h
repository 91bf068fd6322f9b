#pragma once

#include "core/model/transport_settings.h"

#include <functional>

namespace trunkline::transport {

/// A chance, with the exact method's bounds or a simulation's 95% interval. A formula has neither.
struct RiskEstimate {
    double value = 0;
    double lower = 0;
    double upper = 0;
};

/// The law of a connection's downtime in one period that starts with everything up.
struct RiskLaw {
    SlaMethod method = SlaMethod::Auto;
    /// The chance of more than so many hours of downtime, from 0 to the period. It never rises.
    std::function<RiskEstimate(double hours)> moreThan;
    std::int64_t size = 0; ///< The states of the exact chain, or the periods simulated.
};

/// What the formulas know of a connection.
struct OutageProcess {
    double unavailability = 0;
    double outagesPerHour = 0;

    /// Empty for a connection that never goes out of service, or never comes back.
    std::optional<double> mttrHours() const {
        return outagesPerHour > 0 ? std::optional(unavailability / outagesPerHour) : std::nullopt;
    }
};

/// For the two-state, short-interval or Poisson method.
RiskLaw formulaRisk(SlaMethod method, OutageProcess process, double periodHours);

/// The least downtime, in hours, that is exceeded with no more than this chance.
double downtimeAtRisk(const RiskLaw& law, double risk, double periodHours,
                      double RiskEstimate::*part = &RiskEstimate::value);

} // namespace trunkline::transport
