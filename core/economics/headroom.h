#pragma once

#include "core/model/project.h"
#include "core/model/run_control.h"

namespace trunkline::economics {

struct HeadroomGoal {
    double blocking = 0.01; ///< The most for any flow with nothing failed, in any load period.
    int module = 30;        ///< Circuits are ordered this many at a time.
};

/// Circuits that a trunk group must have been given by the time that traffic reaches some multiple of today's.
struct Order {
    int trunk = 0; ///< Or a session limit, as in CircuitGroups.
    int circuits = 0;
    double trafficScale = 1;       ///< 1 if they are needed already.
    std::string flow;              ///< The one that would pass the target first without them.
    std::optional<double> capital; ///< Empty without a price.
};

struct Headroom {
    HeadroomGoal goal;
    /// The largest multiple of today's traffic that meets the goal. Empty if no flow has traffic.
    std::optional<double> trafficScale;
    std::string limitingFlow;
    LoadPeriod limitingPeriod;
    double worstBlocking = 0; ///< Of any flow in any period, today.
    Ids unrouted;             ///< Flows with traffic and no route, which no circuits can help.

    double horizonScale = 2;   ///< The orders go as far as this multiple.
    std::vector<Order> orders; ///< Soonest first. Each assumes those before it.
    bool converged = true;
    bool stopped = false; ///< Then the orders end early, and the scale is not known if there are none.
};

/// The years until traffic reaches this multiple; 0 for one that it has passed. Empty without growth.
std::optional<double> yearsUntil(const EconomicSettings& settings, double trafficScale);

/// The project must be valid. Throws InputError if it has no flows.
Headroom headroom(const Project& project, const HeadroomGoal& goal, const RunControl& control);

} // namespace trunkline::economics
