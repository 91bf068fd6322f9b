#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"
#include "core/model/run_control.h"
#include "core/network/link_loads.h"

namespace trunkline::planning {

struct LinkGoal {
    int failures = 1;     ///< Every connection that can be is restored after any 1, or any 2, failures.
    int module = 1;       ///< Capacity comes in modules of this many channels.
    bool addOnly = false; ///< No capacity that is given is lowered.
};

struct SizedLink {
    int row = 0;   ///< Of the component.
    LinkLoad load; ///< With the capacity that it had.
    std::int64_t forRestoration = 0;
    std::vector<int> setBy; ///< The component rows whose failure calls for that much.
    int capacity = 0;
    double lengthKm = 0;
};

/// A connection that asks for restoration, and that some failures leave no way round.
struct StrandedConnection {
    int row = 0;
    std::vector<int> failed; ///< Component rows: one smallest such set.
};

struct SizedLinks {
    LinkGoal goal;
    Project project;              ///< With the new capacities.
    std::vector<SizedLink> links; ///< Those that connections use or may be restored over, in file order.
    std::vector<StrandedConnection> stranded;
    std::int64_t states = 0;
    Problems notes;
    bool stopped = false; ///< Then the project is unchanged, and there are no links.

    double channelKm() const;
    /// The part of that which working paths and backups hold while nothing is failed.
    double reservedChannelKm() const;
};

/// Gives each link the capacity for its bookings, its spares and the most that restoration takes on it after any such
/// failures, of components with or without failure data (the sub-graph method). The project must be valid.
/// Throws InputError if no connection uses a link, or a link would need more than a capacity can hold.
SizedLinks sizeLinks(const Project& project, const LinkGoal& goal, const RunControl& control);

/// For the scenario that holds the result.
Message nameOf(const LinkGoal& goal);

} // namespace trunkline::planning
