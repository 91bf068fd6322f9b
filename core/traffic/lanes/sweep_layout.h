#pragma once

#include "core/traffic/traffic_network.h"

namespace trunkline::traffic {

/// The network in the order in which the fixed point reads it. Ranges are half open, and a flow here is one of
/// RouteOrders.
///
/// The unknowns are the chances that each flow finds each of its groups full. Calls on a first route are Poisson, and
/// so all meet the same blocking on a group: they share the unknown that has the group's place in the sweep. Each other
/// use of a group has an unknown of its own, after those and in the order of the groups.
struct SweepLayout {
    struct Flow {
        const RoutePlan* plan;
        double retryShare;
    };
    /// One use of one group by a flow whose routes share no group.
    struct Visit {
        double erlangs;
        double tariff;
    };
    /// Visits of one shape, which take the same branches. In `operands` a run has the length of each earlier route, and
    /// then for each visit the unknowns of the other hops of its route, and of all hops of the earlier routes.
    struct Run {
        int visits;
        int otherHops;
        int earlierRoutes;
    };
    /// One use of one group by a flow with a decision diagram.
    struct SharedVisit {
        double erlangs;
        double tariff;
        int flow;
        int slot; ///< In its plan.
    };
    struct Group {
        int trunk = 0;
        int firstRun = 0; ///< Those on first routes come first.
        int endRun = 0;
        int firstVisit = 0;
        int firstOperand = 0;
        int firstShared = 0;
        int endShared = 0;
        int firstUnknown = 0; ///< Of its overflow visits, and then of its shared ones.
        int endUnknown = 0;
        int poissonVisits = 0;
        double firstChoiceErlangs = 0;
    };

    /// How many operands ahead a sweep fetches. Twice as many spare ones follow the last.
    static constexpr std::ptrdiff_t lookAhead = 48;

    const TrafficNetwork* network = nullptr;
    bool twoMoments = true;
    LoadModel loadModel = LoadModel::A;
    double tolerance = 0;

    std::vector<Flow> flows;
    std::vector<Group> groups;
    std::size_t steadyGroups = 0; ///< The first groups take only direct first-choice traffic, so their load is fixed.
    std::vector<Run> runs;
    std::vector<Visit> visits;
    std::vector<int> operands;
    std::vector<SharedVisit> sharedVisits;
    std::size_t unknowns = 0;

    // Every flow's slots follow on from the last flow's, and so do the routes of the flows with disjoint plans.
    std::vector<int> firstSlot;  ///< By flow, and one past the last.
    std::vector<int> firstRoute; ///< By flow, and one past the last.
    std::vector<std::pair<int, int>> routeSlots;
    std::vector<int> trunkOfSlot;
    std::vector<int> unknownOfSlot;
    std::size_t mostUnknowns = 0; ///< Of any one group.
    std::size_t mostPlaces = 0;   ///< In any one decision diagram.

    /// As for the flow's plan, but from memory that the sweeps have at hand.
    bool isDisconnected(int flow, std::span<const int> circuits) const;
};

SweepLayout layOutSweep(const TrafficNetwork& network, const Study& study);

} // namespace trunkline::traffic
