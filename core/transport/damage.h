#pragma once

#include "core/analysis/state_solver.h"
#include "core/transport/site_links.h"

namespace trunkline::transport {

/// What a disaster is measured against. Threads may share it.
struct DamageModel {
    SurvivalMeasure measure = SurvivalMeasure::Channels;
    failure::ProtectedNetwork protection;
    std::shared_ptr<const analysis::CompiledProject> switched; ///< Null without trunk groups.
    std::optional<SiteLinks> sites;                            ///< Where they are the measure.
    bool byFlows = false;                                      ///< The measure is the revenue of flows.
    std::vector<double> connectionWeights;                     ///< Their channels or revenue, if that is the measure.
    std::vector<std::vector<int>> flowsOfTrunk;                ///< Those that have a route when nothing is failed.
    double totalChannels = 0;
    double totalWeight = 0; ///< Of the measure.

    bool countsCircuits() const { return protection.connections.empty() && switched != nullptr; }
    /// Roughly the elementary steps that measuring so many failures among these rows takes.
    double work(const std::vector<int>& rows, double failures) const;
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
class DamageGauge {
public:
    explicit DamageGauge(const DamageModel& model);

    Damage measure(std::span<const int> failed);
    /// The connections lost in the last state.
    const std::vector<int>& lostConnections() const { return *lost_; }

private:
    double lostRevenue(const failure::NetworkState& state, const std::vector<int>& damagedTrunks);

    const DamageModel& model_;
    failure::ServiceTest service_;
    std::optional<failure::DamageTest> trunks_;
    const std::vector<int>* lost_ = nullptr;
    std::vector<std::uint64_t> flowTriedIn_;
    std::uint64_t state_ = 0;
};

} // namespace trunkline::transport
