#pragma once

#include "core/availability/outage_process.h"

#include <utility>
#include <vector>

namespace trunkline::availability {

/// A minimal cut set: failures that together take a connection out of service, although no fewer of them do.
struct DowntimeCause {
    std::vector<int> rows;
    double unavailability = 0; ///< Its part of the connection's.
    bool capacityShortage = false;
    double probability = 0;      ///< That they are all failed, whatever the others do.
    std::optional<double> hours; ///< The mean time until the first of them is repaired; empty if none ever is.
};

struct ConnectionAvailability {
    double unavailability = 0;
    double lower = 0;
    double upper = 0;
    double outagesPerHour = 0;
    double capacityShortage = 0; ///< The part of the unavailability with a path left, but no spares or capacity on it.
    /// The unavailability by component row. Failures that cause an outage together share it equally.
    std::vector<std::pair<int, double>> byComponent;
    std::vector<DowntimeCause> causes; ///< The largest few, largest first.
    /// Changes from one path to another, which are no outages. Counted only if it has a switching time.
    double hitsPerHour = 0;

    std::optional<double> mttrHours() const { return OutageProcess{unavailability, outagesPerHour}.mttrHours(); }
    /// 3 for an availability of 99.9%. Empty for a connection that is never out of service.
    std::optional<double> nines() const;
    /// Of its causes, the first of those that keep it out longest. Null if it has none.
    const DowntimeCause* worstState() const;
};

} // namespace trunkline::availability
