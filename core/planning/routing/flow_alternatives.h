#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"
#include "core/model/run_control.h"

namespace trunkline::planning {

enum class FlowStep {
    FirstChoice,    ///< Drop all routes but the first.
    ShortestRoutes, ///< Take the `routes` shortest.
    NearestTandems, ///< Keep the first route, and overflow through the `routes` nearest tandems.
    DiverseRoutes,  ///< Take two routes that no one failure cuts together.
    CrankbackOn,
    CrankbackOff,
    Growth,
    Reservation, ///< On the groups where these flows' overflow meets first-choice traffic.
    LoadSharing  ///< Share each flow's calls among its routes, in proportion to their capacity.
};

struct FlowAlternative {
    FlowStep step = FlowStep::ShortestRoutes;
    int routes = 2;
    double growth = 1.2; ///< A factor.
    int reserved = 2;    ///< Circuits; a group always keeps one open to overflow.
    Ids flows;           ///< Empty is all.
};

struct AlteredFlows {
    Project project;
    double trafficScale = 1; ///< Growth of all flows is left to the scenario, so that it follows later edits.
    Ids unrouted;            ///< Left as they were, since they have no routes of the kind asked for.
    Problems notes;
    bool stopped = false; ///< Then only some flows are done.
};

/// The project must be valid, except that the steps that find routes also drop those that are broken.
/// Throws InputError if it has no flows, or for an unknown one.
AlteredFlows alterFlows(const Project& project, const FlowAlternative& alternative, const RunControl& control);

/// A name for its scenario.
Message nameOf(const FlowAlternative& alternative);

} // namespace trunkline::planning
