#include "core/survivability/damage.h"

#include "core/model/problem.h"

#include <algorithm>
#include <numeric>

namespace trunkline::survivability {
namespace {

void weighFlows(DamageModel& model) {
    const blocking::CompiledProject& switched = *model.switched;
    model.byFlows = true;
    model.flowsOfTrunk.resize(switched.traffic.groupCount);
    for (std::size_t row = 0; row < switched.traffic.flows.size(); ++row) {
        const traffic::CompiledFlow& flow = switched.traffic.flows[row];
        if (traffic::isDisconnected(flow.plan, switched.failures.nominalCircuits))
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
    DamageModel model{project.study.disaster.measure, failure::compileFailureModel(project)};
    if (!project.trunks.empty())
        model.switched = blocking::compileProject(project);
    for (const Connection& connection : project.connections)
        model.totalChannels += connection.channels;
    if (model.countsCircuits())
        model.totalChannels = std::accumulate(model.failures.nominalCircuits.begin(),
                                              model.failures.nominalCircuits.begin() + model.failures.trunkCount, 0.0);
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

double DamageModel::work(const std::vector<int>& rows, double failedAtOnce) const {
    double steps = 0;
    for (const int row : rows) {
        for (const int connection : failures.protection.cutsWorking[row])
            steps += 3 + 3 * static_cast<double>(failures.protection.connections[connection].scarceSpares.size()) +
                     (failures.protection.restores(connection) ? 100 : 0);
        steps += static_cast<double>(failures.protection.cutsBackup[row].size());
        if (byFlows || countsCircuits())
            steps += static_cast<double>(failures.effects[row].bundles.size()) * (byFlows ? 40 : 4);
    }
    return 30 + steps / std::max(1.0, static_cast<double>(rows.size())) * failedAtOnce + (sites ? sites->work() : 0);
}

double DamageModel::mostLoss(int row) const {
    double weight = 0;
    if (sites || byFlows)
        return 1;
    for (const int down : failures.protection.standby.withGroupsAbove(row)) {
        if (countsCircuits())
            for (const int bundle : failures.effects[down].bundles)
                weight += failures.bundles[bundle].trunk < failures.trunkCount ? failures.bundles[bundle].circuits : 0;
        for (const int connection : failures.protection.cutsWorking[down])
            weight += connectionWeights[connection];
    }
    return weight / totalWeight;
}

DamageMeter::DamageMeter(const DamageModel& model)
    : model_(model), state_(model.failures), flowTriedIn_(model.byFlows ? model.switched->traffic.flows.size() : 0) {}

Damage DamageMeter::measure(std::span<const int> failed) {
    Damage damage;
    double lost = 0;
    for (const int connection : state_.setFailed(failed).connections().lost()) {
        damage.lostChannels += model_.failures.protection.connections[connection].channels;
        lost += model_.connectionWeights.empty() ? 0 : model_.connectionWeights[connection];
    }
    if (model_.countsCircuits()) {
        for (const int trunk : state_.damagedTrunks())
            if (trunk < model_.failures.trunkCount)
                damage.lostChannels += model_.failures.nominalCircuits[trunk] - state_.network().circuits[trunk];
        lost = damage.lostChannels;
    }
    if (model_.byFlows)
        lost = lostRevenue();
    if (model_.sites)
        lost = model_.totalWeight - model_.sites->sitesJoined(state_);
    // When all is lost, rounding must not leave a trace of survivability.
    const double left = (model_.totalWeight - lost) / model_.totalWeight;
    damage.survivability = left < 1e-12 ? 0 : left;
    return damage;
}

double DamageMeter::lostRevenue() {
    const failure::NetworkState& state = state_.network();
    const std::uint64_t number = ++statesMeasured_;
    double lost = 0;
    for (const int trunk : state_.damagedTrunks()) {
        if (state.circuits[trunk] > 0)
            continue;
        for (const int row : model_.flowsOfTrunk[trunk]) {
            const traffic::CompiledFlow& flow = model_.switched->traffic.flows[row];
            if (std::exchange(flowTriedIn_[row], number) != number &&
                traffic::isDisconnected(flow.plan, state.circuits))
                lost += flow.revenue;
        }
    }
    return lost;
}

} // namespace trunkline::survivability
