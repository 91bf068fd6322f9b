#pragma once

#include "core/traffic/route_orders.h"
#include "core/traffic/route_plan.h"
#include "core/traffic/services/shared_group.h"

#include <array>

namespace trunkline::traffic {

/// How a trunk group's circuits are divided between packets, partitions and all other calls.
struct GroupDivision {
    int nominalCircuits = 0;
    int packetChannels = 0;
    std::vector<int> partitions;

    // When circuits fail, every part shrinks in proportion. Packets keep a channel for as long as there is one.
    int packetChannelsLeft(int circuits) const;
    /// Part 0 is the common one, and the partitions follow it.
    int partLeft(int part, int circuits) const;
};

/// Circuits for which calls compete: one part of a group, in one direction if some call there is asymmetric.
struct CircuitPool {
    int group = 0;
    int part = 0;
    std::vector<int> limits;
    int firstStream = 0;
    int endStream = 0;
};

/// The traffic of one service on one trunk group.
struct ServiceShare {
    int group = 0;
    int service = 0;
};

/// A condition that one flow's calls must meet on one trunk group.
///
/// Where a first route and a later one share a group with reserved circuits, the later route passes two gates: that
/// of the first route, and then its own. The conditions are nested, so this makes them independent.
struct Gate {
    int flow = 0;
    int share = 0;
    std::array<int, 2> streams{-1, -1}; ///< What it is offered to; -1 where there is no second.
    std::array<int, 2> channels{};      ///< Held from the group's first exchange to its second, and back.
    int outer = -1;                     ///< The slot of the first route's gate, if this one lies behind it.
};

/// The calls of a flow that try its routes in one order.
struct CallFlow {
    double erlangs = 0;
    double tariff = 0;
    double holdingSeconds = 0;
    int firstGate = 0; ///< The gate of slot 0; the others follow it.
    RoutePlan plan;    ///< Over gates in place of groups. Without steps for a packet flow.
    /// By step: the slots whose gates take circuits, which leaves out a gate that has another behind it.
    std::vector<std::vector<int>> held;
    double retryShare = 0;
    double retrySeconds = 0;
};

struct PacketFlow {
    struct Route {
        std::vector<int> groups;
        std::vector<int> queues; ///< In the forward order: see ServiceNetwork::queues.
    };
    int flow = 0;
    double tariff = 0;
    std::array<double, 2> packetsPerSecond{}; ///< Forwards, and back.
    std::array<double, 2> packetBits{};
    std::vector<Route> routes;
    std::vector<std::vector<int>> shares; ///< By route, and by its groups.
};

struct PacketQueue {
    int group = -1;              ///< -1 for an exchange's handler.
    int opposite = 0;            ///< The queue of packets that go the other way: itself, for a handler.
    double packetsPerSecond = 0; ///< Of a handler.
    int places = 1;
};

struct MultipartyLegs {
    MultipartyKind kind = MultipartyKind::Multipoint;
    std::vector<int> flows;
};

/// The calls and packets of a project as numbers. Services go by row, and flows without one come after the last.
struct ServiceNetwork {
    std::vector<GroupDivision> groups; ///< As in CircuitGroups.
    std::vector<CircuitPool> pools;
    std::vector<CallStream> streams; ///< Without their loads.
    std::vector<int> poolOfStream;
    std::vector<Gate> gates;
    RouteOrders orders;
    std::vector<CallFlow> flows;    ///< One for each of the orders.
    std::vector<int> serviceOfFlow; ///< By flow row.
    std::vector<ServiceShare> shares;
    std::vector<PacketFlow> packetFlows;
    std::vector<PacketQueue> queues;
    std::vector<int> packetGroups; ///< The trunk rows that packets may cross. Each has two queues, from queue 0 on.
    std::vector<MultipartyLegs> multipartyCalls;
};

/// The project must be valid, with its generated flows in place.
/// Throws InputError for a flow whose routes overlap in too many ways.
ServiceNetwork compileServices(const Project& project);

/// Forwards and back; zero for a flow of calls.
std::array<double, 2> packetRates(const Flow& flow);

} // namespace trunkline::traffic
