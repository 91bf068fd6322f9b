#pragma once

#include "core/availability/connection_availability.h"
#include "core/availability/effort.h"
#include "core/failure/repairable_network.h"
#include "core/model/run_control.h"

namespace trunkline::availability {

/// Unavailability as the planner splits it.
struct DowntimeSplit {
    double equipment = 0; ///< Sites, exchanges, interfaces and carriers.
    double cable = 0;     ///< Cables and ducts.
    double sharedRisk = 0;
};

/// The channels set aside on a component for shared backups.
struct SpareCapacity {
    int row = 0;
    std::int64_t sized = 0;
    std::int64_t inForce = 0;
    std::size_t users = 0;
};

struct Availability {
    std::vector<ConnectionAvailability> connections; ///< By row; zero for those not asked for.
    std::vector<SpareCapacity> spares;
    std::int64_t states = 0;
    std::int64_t samples = 0;
    bool stopped = false;
};

/// Of every connection. The study's coverage of 1, most states and tail samples set the effort.
/// Throws InputError for components that need a repair time.
Availability analyse(const Project& project, const RunControl& control);

/// Of these connections and those that compete with them for spares or capacity.
Availability analyse(const failure::RepairableNetwork& network, std::span<const int> connections,
                     const ContentionEffort& effort, const RunControl& control);

DowntimeSplit splitByKind(const Project& project, const ConnectionAvailability& connection);

struct ChannelTotals {
    double channels = 0;
    double minutesLostPerYear = 0;
    double lowerMinutes = 0;
    double upperMinutes = 0;

    double meanMinutesPerChannel() const { return channels > 0 ? minutesLostPerYear / channels : 0; }
};

ChannelTotals channelTotals(const Project& project, const Availability& result);

/// The row of the least available connection, the first of equals. There must be one.
int leastAvailable(const Availability& result);

} // namespace trunkline::availability
