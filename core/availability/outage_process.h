#pragma once

#include <optional>

namespace trunkline::availability {

/// A connection as an alternation of service and outages.
struct OutageProcess {
    double unavailability = 0;
    double outagesPerHour = 0;

    /// Empty for a connection that never goes out of service, or never comes back.
    std::optional<double> mttrHours() const {
        return outagesPerHour > 0 ? std::optional(unavailability / outagesPerHour) : std::nullopt;
    }
};

} // namespace trunkline::availability
