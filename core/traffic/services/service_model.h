#pragma once

#include "core/traffic/services/packet_network.h"
#include "core/traffic/traffic_model.h"
#include "core/traffic/traffic_network.h"

namespace trunkline::traffic {

/// What the model of several services finds beyond the blocking of flows and the totals of groups.
struct ServiceOutputs {
    std::vector<GroupSolution> shares;                 ///< As ServiceNetwork::shares.
    std::vector<std::array<double, 2>> packetDelaysMs; ///< As ServiceNetwork::packetFlows: forwards, and back.
    std::vector<PacketGroupSolution> packetGroups;     ///< As ServiceNetwork::packetGroups.
    std::vector<double> legBlocking;                   ///< Of each leg by itself, call after call.
};

/// Reads them from a solution of the model for this network.
void readServiceOutputs(const ServiceNetwork& network, const StateSolution& solution, ServiceOutputs& outputs);

/// For a network of one service, whose share of each group is the whole: rewrites the outputs from the groups.
void copyGroupsToOutputs(const ServiceNetwork& network, StateSolution& solution);

/// The model for calls of several widths, reservation, limits, multiparty calls and packets.
///
/// A packet flow's blocking is the share of its packets lost. Each leg of a multipoint call takes the blocking of the
/// worst, since a call that lacks one leg is lost on all. The traffic of a group counts channels, in its busier
/// direction. The project has its generated flows in place, and `traffic` must outlive the model and its clones.
std::unique_ptr<TrafficModel> makeServiceModel(const Project& project, const TrafficNetwork& traffic);

} // namespace trunkline::traffic
