#pragma once

#include "core/blocking/state_solver.h"
#include "core/survivability/site_connectivity.h"

namespace trunkline::survivability {

/// What a disaster is measured against. Threads may share it.
struct DamageModel {
    SurvivalMeasure measure = SurvivalMeasure::Channels;
    failure::FailureModel failures;
    std::shared_ptr<const blocking::CompiledProject> switched; ///< Null without trunk groups.
    std::optional<SiteConnectivity> sites;                     ///< Where they are the measure.
    bool byFlows = false;                                      ///< The measure is the revenue of flows.
    std::vector<double> connectionWeights;                     ///< Their channels or revenue, if that is the measure.
    std::vector<std::vector<int>> flowsOfTrunk;                ///< Those that have a route when nothing is failed.
    double totalChannels = 0;
    double totalWeight = 0; ///< Of the measure.

    bool countsCircuits() const { return failures.protection.connections.empty() && switched != nullptr; }
    /// Roughly the elementary steps that measuring so many failures among these rows takes.
    double work(const std::vector<int>& rows, double failedAtOnce) const;
    /// The most that this component can add to the share lost in any state.
    double mostLoss(int row) const;
};

/// `struck` are the rows that can fail. Throws InputError if the project has nothing of the measure.
DamageModel damageModel(const Project& project, const std::vector<int>& struck);

struct Damage {
    double survivability = 1;
    double lostChannels = 0;
};

/// Measures states. It holds scratch space: use one for each thread. The model must outlive it.
class DamageMeter {
public:
    explicit DamageMeter(const DamageModel& model);

    Damage measure(std::span<const int> failed);
    /// The connections lost in the last state.
    const std::vector<int>& lostConnections() { return state_.connections().lost(); }

private:
    double lostRevenue();

    const DamageModel& model_;
    failure::StateEvaluator state_;
    std::vector<std::uint64_t> flowTriedIn_; ///< By flow: the last of the states measured in which it was looked at.
    std::uint64_t statesMeasured_ = 0;
};

} // namespace trunkline::survivability
