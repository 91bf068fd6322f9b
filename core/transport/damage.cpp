#include "core/transport/damage.h"

#include "core/model/problem.h"

#include <algorithm>
#include <numeric>

namespace trunkline::transport {
namespace {

void weighFlows(DamageModel& model) {
    const analysis::CompiledProject& switched = *model.switched;
    model.byFlows = true;
    model.flowsOfTrunk.resize(switched.traffic.groupCount);
    for (std::size_t row = 0; row < switched.traffic.flows.size(); ++row) {
        const traffic::CompiledFlow& flow = switched.traffic.flows[row];
        if (traffic::isDisconnected(flow.plan, switched.effects.nominalCircuits))
            continue;
        model.totalWeight += flow.revenue;
        for (const int trunk : flow.plan.groups)
            model.flowsOfTrunk[trunk].push_back(static_cast<int>(row));
    }
}

void weighConnections(DamageModel& model, const Project& project) {
    for (const Connection& connection : project.connections) {
        model.connectionWeights.push_back(connection.channels *
                                          (model.measure == SurvivalMeasure::Revenue ? connection.tariff : 1));
        model.totalWeight += model.connectionWeights.back();
    }
}

} // namespace

DamageModel damageModel(const Project& project, const std::vector<int>& struck) {
    DamageModel model{project.study.disaster.measure, failure::compileProtection(project)};
    if (!project.trunks.empty())
        model.switched = analysis::compileProject(project);
    for (const Connection& connection : project.connections)
        model.totalChannels += connection.channels;
    if (model.countsCircuits())
        model.totalChannels = std::accumulate(model.switched->effects.nominalCircuits.begin(),
                                              model.switched->effects.nominalCircuits.end(), 0.0);
    if (model.measure == SurvivalMeasure::Sites)
        model.totalWeight = model.sites.emplace(project, struck).servedSites();
    else if (model.measure == SurvivalMeasure::Revenue && model.switched && !model.switched->traffic.flows.empty())
        weighFlows(model);
    else if (model.measure == SurvivalMeasure::Channels && model.countsCircuits())
        model.totalWeight = model.totalChannels;
    else
        weighConnections(model, project);
    if (model.totalWeight <= 0)
        throw InputError("nothing-to-measure",
                         msg("The network has none of this to lose. Choose another measure, or add connections."),
                         {ListKind::Study, {}}, "disaster.measure");
    return model;
}

double DamageModel::work(const std::vector<int>& rows, double failures) const {
    double steps = 0;
    for (const int row : rows) {
        for (const int connection : protection.cutsWorking[row])
            steps += 3 + 3 * static_cast<double>(protection.connections[connection].scarceSpares.size());
        steps += static_cast<double>(protection.cutsBackup[row].size());
        if (byFlows || countsCircuits())
            steps += static_cast<double>(switched->effects.cuts[row].bundles.size()) * (byFlows ? 40 : 4);
    }
    return 30 + steps / std::max(1.0, static_cast<double>(rows.size())) * failures + (sites ? sites->work() : 0);
}

double DamageModel::mostLoss(int row) const {
    double weight = 0;
    if (sites || byFlows)
        return 1;
    if (countsCircuits())
        for (const int bundle : switched->effects.cuts[row].bundles)
            weight += switched->effects.bundles[bundle].circuits;
    for (const int connection : protection.cutsWorking[row])
        weight += connectionWeights[connection];
    return weight / totalWeight;
}

DamageGauge::DamageGauge(const DamageModel& model) : model_(model), service_(model.protection) {
    if (model.byFlows || model.countsCircuits()) {
        trunks_.emplace(model.switched->effects);
        flowTriedIn_.resize(model.switched->traffic.flows.size());
    }
}

Damage DamageGauge::measure(std::span<const int> failed) {
    Damage damage;
    double lost = 0;
    lost_ = &service_.lost(failed);
    for (const int connection : *lost_) {
        damage.lostChannels += model_.protection.connections[connection].channels;
        lost += model_.connectionWeights.empty() ? 0 : model_.connectionWeights[connection];
    }
    if (trunks_) {
        const failure::NetworkState& state = trunks_->stateOf(failed);
        if (model_.countsCircuits())
            for (const int trunk : trunks_->damagedTrunks())
                damage.lostChannels += model_.switched->effects.nominalCircuits[trunk] - state.circuits[trunk];
        lost = model_.byFlows ? lostRevenue(state, trunks_->damagedTrunks()) : damage.lostChannels;
    }
    if (model_.sites)
        lost = model_.totalWeight - model_.sites->sitesJoined(failed);
    // Revenue added up in another order must still give exactly nothing left.
    const double left = (model_.totalWeight - lost) / model_.totalWeight;
    damage.survivability = left < 1e-12 ? 0 : left;
    return damage;
}

double DamageGauge::lostRevenue(const failure::NetworkState& state, const std::vector<int>& damagedTrunks) {
    ++state_;
    double lost = 0;
    for (const int trunk : damagedTrunks) {
        if (state.circuits[trunk] > 0)
            continue;
        for (const int row : model_.flowsOfTrunk[trunk]) {
            const traffic::CompiledFlow& flow = model_.switched->traffic.flows[row];
            if (std::exchange(flowTriedIn_[row], state_) != state_ &&
                traffic::isDisconnected(flow.plan, state.circuits))
                lost += flow.revenue;
        }
    }
    return lost;
}

} // namespace trunkline::transport
