#pragma once

#include "core/traffic/services/service_network.h"
#include "core/traffic/simulation/simulator.h"

namespace trunkline::traffic {

/// One state of a project's calls, ready to simulate. Its sources are the network's flows, row for row.
class StateNetwork {
public:
    /// `circuits` is by group row. The network must outlive this.
    StateNetwork(const ServiceNetwork& network, std::span<const int> circuits);

    const LossNetwork& calls() const { return calls_; }

    /// By group row: the mean channels busy in the group's busier direction.
    std::vector<double> carriedByGroup(const SimulatedCalls& run) const;

private:
    void addSource(const CallFlow& flow);
    void addClaims(const Gate& gate);

    const ServiceNetwork& network_;
    LossNetwork calls_;
    std::vector<int> resourceOfPool_; ///< Its limits are the resources that follow.
    std::vector<int> planStep_;       ///< By step of `calls_`: its place in the flow's plan.
};

} // namespace trunkline::traffic
