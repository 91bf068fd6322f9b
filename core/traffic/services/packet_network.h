#pragma once

#include "core/traffic/services/service_network.h"

namespace trunkline::traffic {

struct PacketFlowSolution {
    int route = -1;  ///< Its first intact route; -1 if it is disconnected.
    double loss = 1; ///< Of the packets of both directions.
    /// Of the packets that arrive, forwards and back. 0 if it is disconnected, or sends nothing back.
    std::array<double, 2> delayMs{};
    std::vector<double> carried; ///< Packets a second on each group of its route.
};

/// The worse direction of a group's packet channels. Without any, all is lost and the rest is 0.
struct PacketGroupSolution {
    double load = 0; ///< The bit rate offered, over that of the channels.
    double loss = 1;
    double delayMs = 0;
};

struct PacketSolution {
    std::vector<PacketFlowSolution> flows;   ///< As ServiceNetwork::packetFlows.
    std::vector<PacketGroupSolution> groups; ///< As ServiceNetwork::packetGroups.
    bool converged = true;
};

/// Takes each direction of a group, and each handler, as an independent M/M/1/K queue (Kleinrock 1964) that is offered
/// the packets which the queues before it have not lost. `circuits` is by trunk row.
PacketSolution solvePackets(const ServiceNetwork& network, std::span<const int> circuits);

} // namespace trunkline::traffic
