#pragma once

#include "core/blocking/extensions.h"
#include "core/blocking/services/service_state.h"

namespace trunkline::blocking {

/// Of a service or a multiparty call. See FlowSetLoss for when it is disconnected or out.
struct FlowSetMeasures {
    Bounded blocking;
    Bounded revenueLoss;
    std::vector<double> pBlockingAbove; ///< For the set's thresholds.
    std::vector<double> pExtraRevenueLossAbove;
    double pDisconnected = 0;
    std::int64_t disconnectedStates = 0;
    double pOut = 0;
    double meanAbandoned = 0;
};

/// Of one service on one trunk group.
struct ShareMeasures {
    double carriedDecrease = 0;
    double revenueDecrease = 0;
};

/// A flow's delay in a state is that of its slower direction.
struct PacketFlowMeasures {
    std::optional<double> nominalDelayMs; ///< Empty if it is disconnected with nothing failed.
    std::optional<double> meanDelayMs;    ///< Given that it is connected; empty if it never is.
    std::optional<double> meanForwardDelayMs;
    std::optional<double> meanReturnDelayMs;
    std::vector<double> pDelayAbove; ///< A disconnected flow is above every threshold.
};

struct OutageClassMeasures {
    double probability = 0;
    double extraRevenueLoss = 0;
    /// By component row: the chance that it is failed, given a state of this class.
    std::vector<double> pFailed;
    /// By component row: the extra revenue loss over the states of this class with it failed.
    std::vector<double> extraRevenueLossWhileFailed;
};

/// The measures of Gomes (1998, chapter 6) over the states taken. Lists follow those of the layout and its network.
struct ServiceMeasures {
    std::shared_ptr<const ServiceLayout> layout;
    ServiceState nominal;
    std::vector<FlowSetMeasures> services;
    std::vector<FlowSetMeasures> multipartyCalls;
    std::vector<double> meanLegBlocking;
    std::vector<ShareMeasures> shares;
    std::vector<PacketFlowMeasures> packetFlows;
    std::vector<std::optional<double>> meanGroupDelayMs; ///< By packet group, given that it carries packets.
    std::array<OutageLimits, 2> limits;
    std::array<OutageClassMeasures, outageClassCount> outages;
};

/// Fills BlockingResult::services. The arguments must outlive it.
std::unique_ptr<ExtraMeasures> makeServiceSums(const CompiledProject& compiled, const failure::FailureClasses& classes,
                                               const StateResult& nominal);

} // namespace trunkline::blocking
