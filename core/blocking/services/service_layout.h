#pragma once

#include "core/blocking/state_solver.h"
#include "core/traffic/services/service_network.h"

namespace trunkline::blocking {

/// Flows that are measured together: those of a service, or the legs of a multiparty call.
struct FlowSet {
    std::string id; ///< Empty for the flows that have no service.
    /// Flow rows, with their weights in the set's blocking: by erlangs, or by packets if it offers no calls.
    std::vector<std::pair<int, double>> weights;
    std::vector<double> thresholds; ///< Of its blocking.
    double offeredErlangs = 0;      ///< A multipoint call counts once.
    double offeredKbps = 0;
    double offeredRevenue = 0;
};

/// What the measures of several services are taken over. In a plain telephone network all its lists are empty.
struct ServiceLayout {
    traffic::ServiceNetwork network;
    std::vector<FlowSet> services;          ///< By service row; then the flows without one, if there are any.
    std::vector<FlowSet> multipartyCalls;   ///< By row.
    std::vector<Numbers> delayThresholdsMs; ///< As the network's packet flows.
};

ServiceLayout layOutServices(const CompiledProject& compiled);

/// Gives the flows their services' thresholds, and packet flows their revenue.
void applyServices(const Project& project, traffic::TrafficNetwork& network);

} // namespace trunkline::blocking
