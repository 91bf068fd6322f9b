#pragma once

#include "core/model/problem.h"
#include "core/model/run_control.h"
#include "core/network/physical_paths.h"

namespace trunkline::planning {

enum class ProtectionScheme {
    Unchanged, ///< Each connection keeps its own: none, dedicated or shared.
    None,
    Dedicated,
    OneForN, ///< Connections between the same two sites share one spare, as wide as the widest of them.
    Shared,
    Restored ///< No backup, but restoration from end to end.
};

struct ConnectionRouting {
    ProtectionScheme scheme = ProtectionScheme::None;
    /// Empty puts the backup on the working route, with spare copies of its carriers and interfaces.
    std::optional<Diversity> diversity = Diversity::Ducts;
    int groupSize = 4; ///< The N of 1:N.
    Ids connections;   ///< Empty is all.
    bool withinCapacity = true;
};

/// The capacity that all the connections of a project take.
struct CapacityTotals {
    double workingChannelKm = 0;
    double spareChannelKm = 0;      ///< Dedicated backups, and the spares in force for shared ones.
    std::int64_t spareChannels = 0; ///< The same, summed over carriers, cables and ducts without their lengths.
    struct Link {
        std::string id;
        std::int64_t workingChannels = 0;
        std::int64_t spareChannels = 0;
        std::optional<double> lengthKm;
    };
    std::vector<Link> links; ///< Those that some connection lists, in file order.
};

struct RoutedConnections {
    Project project;
    Ids unjoined;         ///< No path joins their ends: they are left as they were.
    Ids unprotected;      ///< No backup of the kind asked for exists: they have the shortest path alone.
    Problems notes;       ///< A warning for each list of connections that is not empty.
    bool stopped = false; ///< Then only some connections are done.
    Ids unplaced;         ///< No path has room for them: they are left as they were.
    Ids noRoomForBackup;  ///< They have a working path alone.
};

/// Gives connections their shortest path, or the diverse pair of least sum, over the links that still have room:
/// by falling priority, and then in file order. Equipment in a path that stands at
/// neither end's site is dropped with the old path. Throws InputError for an unknown connection.
RoutedConnections routeConnections(const Project& project, const ConnectionRouting& routing,
                                   const RunControl& control = {});

/// A name for its scenario.
Message nameOf(const ConnectionRouting& routing);

CapacityTotals capacityTotals(const Project& project);

} // namespace trunkline::planning
