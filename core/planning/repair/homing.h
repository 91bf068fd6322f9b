#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"

/// Joining a new exchange to a network that is there.
namespace trunkline::planning {

struct Homing {
    Ids exchanges;
    int tandems = 2;
    /// What each exchange sends to the others, and also receives. 0 adds no flows.
    double erlangs = 0;
    int module = 30;
    double blocking = 0.01; ///< Of each new group, were it to carry all the exchange's traffic alone.
};

struct Homed {
    Project project;
    Problems notes;
};

/// The exchanges that others can be homed on: the transit exchanges that have trunk groups, or without any, those that
/// some route passes through.
Ids tandemsOf(const Project& project);

/// The mean traffic that the exchanges with any send to others.
double usualErlangs(const Project& project);

/// Gives each exchange two-way groups to the nearest tandems, preferring those that it reaches over paths that share no
/// duct. It calls each other exchange, and is called by it, in proportion to that one's own traffic; pairs that have a
/// flow keep it. Its flows get a route for each tandem. The project must be valid.
/// Throws InputError if there is no tandem, or for an unknown exchange.
Homed homeExchanges(const Project& project, const Homing& homing);

} // namespace trunkline::planning
