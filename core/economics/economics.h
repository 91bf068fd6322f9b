#pragma once

#include "core/economics/flow_outages.h"
#include "core/economics/prices.h"
#include "core/economics/sensitivity.h"

/// What a network costs and loses in a year. Losses include the study's loss factor.
namespace trunkline::economics {

struct PeriodLoss {
    LoadPeriod load;
    double offeredErlangs = 0;
    Ranged meanBlocking;
    Ranged congestion;
    Ranged failures;
};

struct FlowYear {
    double lostCalls = 0;
    double loss = 0;
    FlowOutages outages;
};

struct ConnectionYear {
    double hoursOut = 0;
    double loss = 0;    ///< Of revenue.
    double credits = 0; ///< Expected under its contract.
};

/// The sums of a year, which are all that two plans need to be compared.
struct Year {
    double cost = 0;
    Ranged congestionLoss;
    Ranged failureLoss;
    Ranged connectionLoss; ///< With the credits.

    std::vector<PeriodLoss> periods;
    std::shared_ptr<const blocking::CompiledProject> compiled; ///< Of some period; null without traffic.
    std::vector<FlowYear> flows;                               ///< By flow row of that.
    std::vector<ConnectionYear> connections;
    std::vector<sla::ContractRisk> contracts;
    std::int64_t unconvergedStates = 0;
    bool stopped = false; ///< Then none of it is to be shown.

    Ranged loss() const;
    Ranged total() const { return rescaled(loss(), 1, cost); }
};

struct Economics : Year {
    Sensitivity sensitivity;
};

/// Whether the project has traffic or connections, and so anything to lose.
bool earnsRevenue(const Project& project);
/// Throws InputError unless it has.
void requireRevenue(const Project& project);

/// Analyses blocking in each load period, and the connections' availability. It leaves out the flows' outages.
/// The project must be valid. Throws InputError if it earns no revenue.
Year analyseYear(const Project& project, const RunControl& control);

/// As analyseYear(), with the flows' outages and the sensitivity to failure rates.
Economics analyse(const Project& project, const RunControl& control);

} // namespace trunkline::economics
