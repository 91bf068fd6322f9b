#pragma once

#include "core/traffic/traffic_network.h"

namespace trunkline::traffic {

/// The network in the order in which the fixed point reads it. Every flow's slots follow on from the last flow's,
/// and so do the routes of the flows with disjoint plans. Ranges are half open. A flow here is one of RouteOrders.
struct SweepLayout {
    struct Flow {
        const RoutePlan* plan;
        double retryShare;
    };
    /// One flow's use of one group.
    struct Visit {
        double erlangs;
        double tariff;
        int flow;
        int slot;
        int firstRoute; ///< The flow's; -1 if its plan is not disjoint.
        int route;      ///< The one through this group.
    };
    struct Group {
        int trunk;
        int firstVisit;
        int endVisit;
        int disjointVisits; ///< They come first.
    };

    const TrafficNetwork* network = nullptr;
    bool twoMoments = true;
    LoadModel loadModel = LoadModel::A;
    double tolerance = 0;

    std::vector<Flow> flows;
    std::vector<Group> groups;
    std::size_t steadyGroups = 0; ///< The first groups take only direct first-choice traffic, so their load is fixed.
    std::vector<Visit> visits;
    std::vector<int> firstSlot;  ///< By flow, and one past the last.
    std::vector<int> firstRoute; ///< By flow, and one past the last.
    std::vector<std::pair<int, int>> routeSlots;
    std::vector<int> trunkOfSlot;
    std::size_t mostVisits = 0; ///< To any one group.
    std::size_t mostPlaces = 0; ///< In any one decision diagram.

    /// As for the flow's plan, but from memory that the sweeps have at hand.
    bool isDisconnected(int flow, std::span<const int> circuits) const;
};

SweepLayout layOutSweep(const TrafficNetwork& network, const Study& study);

} // namespace trunkline::traffic
