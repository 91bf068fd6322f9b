#include "core/blocking/services/service_state.h"

#include "core/blocking/extensions.h"
#include "core/model/id_index.h"

#include <algorithm>
#include <limits>

namespace trunkline::blocking {
namespace {

double highestThreshold(const Numbers& thresholds) {
    return thresholds.empty() ? std::numeric_limits<double>::infinity() : std::ranges::max(thresholds);
}

} // namespace

const char* outageKey(OutageClass outageClass) {
    return std::array{"none", "minor", "major", "catastrophic"}[static_cast<std::size_t>(outageClass)];
}

ServiceMeter::ServiceMeter(const CompiledProject& compiled, const StateTotals& nominal)
    : compiled_(compiled), nominal_(nominal), layout_(std::make_shared<ServiceLayout>(layOutServices(compiled))),
      out_(compiled.project.flows.size()), touched_(compiled.project.components.size()) {
    const Project& project = compiled.project;
    const IdIndex ids(project);
    for (std::size_t row = 0; row < project.flows.size(); ++row) {
        const Flow& flow = project.flows[row];
        flows_.push_back({{ids.component(flow.from), ids.component(flow.to)},
                          highestThreshold(compiled.traffic.flows[row].thresholds),
                          flow.erlangs > 0 || traffic::packetRates(flow) != std::array<double, 2>{}});
        if (flows_.back().offers)
            touched_[flows_.back().ends[0]] = touched_[flows_.back().ends[1]] = 1;
    }
    // The limits are capped, so that even a small network can have an outage of every class.
    const auto exchanges = static_cast<int>(std::ranges::count(touched_, 1));
    const OutageSettings& settings = project.study.outages;
    limits_ = {OutageLimits{std::min(settings.majorExchanges, exchanges), settings.majorRevenue,
                            settings.majorErlangs.value_or(0.01 * compiled.offeredErlangs)},
               OutageLimits{std::min(settings.catastrophicExchanges, exchanges), settings.catastrophicRevenue,
                            settings.catastrophicErlangs.value_or(0.1 * compiled.offeredErlangs)}};
    if (settings.rule == OutageRule::Any) {
        limits_[0].exchanges = settings.majorExchanges;
        limits_[1].exchanges = settings.catastrophicExchanges;
    }
}

void ServiceMeter::findFlowsOut(const traffic::StateSolution& solution) {
    for (std::size_t row = 0; row < flows_.size(); ++row) {
        const traffic::FlowSolution& flow = solution.flows[row];
        out_[row] = flows_[row].offers && (flow.disconnected || flow.blocking > flows_[row].mostBlocking) ? 1 : 0;
    }
    for (std::size_t index = 0; index < layout_->delayThresholdsMs.size(); ++index) {
        const int row = layout_->network.packetFlows[index].flow;
        const double delayMs = std::ranges::max(state_.outputs.packetDelaysMs[index]);
        if (flows_[row].offers && delayMs > highestThreshold(layout_->delayThresholdsMs[index]))
            out_[row] = 1;
    }
}

FlowSetLoss ServiceMeter::lossOf(const FlowSet& set, const traffic::StateSolution& solution) const {
    FlowSetLoss loss;
    for (const auto& [row, weight] : set.weights) {
        const traffic::FlowSolution& flow = solution.flows[row];
        loss.blocking += weight * flow.blocking;
        const traffic::CompiledFlow& offered = compiled_.traffic.flows[row];
        loss.abandoned += weight * offered.abandoned(flow.blocking);
        loss.revenueLoss += offered.revenue * offered.abandoned(flow.blocking);
        loss.disconnected = loss.disconnected || (flow.disconnected && flows_[row].offers);
        loss.out = loss.out || out_[row] != 0;
    }
    loss.blocking = std::min(loss.blocking, 1.0);
    return loss;
}

FlowSetLoss ServiceMeter::lossOfCall(std::size_t row, const traffic::StateSolution& solution) const {
    const FlowSet& set = layout_->multipartyCalls[row];
    FlowSetLoss loss = lossOf(set, solution);
    // The model has disconnected every leg of a multipoint call that lacks one.
    loss.disconnected = !set.weights.empty() && std::ranges::all_of(set.weights, [&](const auto& leg) {
        return solution.flows[leg.first].disconnected;
    });
    if (layout_->network.multipartyCalls[row].kind == MultipartyKind::Broadcast)
        loss.out = loss.blocking > highestThreshold(set.thresholds);
    loss.out = loss.out || loss.disconnected;
    return loss;
}

Outage ServiceMeter::classify(const StateTotals& totals) {
    Outage outage{.extraRevenueLoss = totals.revenueLoss - nominal_.revenueLoss,
                  .extraLostErlangs = totals.lostErlangs - nominal_.lostErlangs};
    std::ranges::fill(touched_, 0);
    for (std::size_t row = 0; row < flows_.size(); ++row) {
        if (out_[row] != 0) {
            ++outage.flowsOut;
            touched_[flows_[row].ends[0]] = touched_[flows_[row].ends[1]] = 1;
        }
    }
    outage.exchanges = static_cast<int>(std::ranges::count(touched_, 1));
    const auto reaches = [&](const OutageLimits& limits) {
        const bool wide = outage.exchanges >= limits.exchanges;
        const bool costly = limits.revenue == 0 || (outage.extraRevenueLoss > 0 &&
                                                    outage.extraRevenueLoss >= limits.revenue * nominal_.revenueLoss);
        const bool heavy = std::max(0.0, outage.extraLostErlangs) >= limits.erlangs;
        return compiled_.project.study.outages.rule == OutageRule::All ? wide && costly && heavy
                                                                       : wide || costly || heavy;
    };
    if (outage.flowsOut > 0)
        outage.severity = reaches(limits_[1])   ? OutageClass::Catastrophic
                          : reaches(limits_[0]) ? OutageClass::Major
                                                : OutageClass::Minor;
    return outage;
}

const ServiceState& ServiceMeter::measure(const traffic::StateSolution& solution, const StateTotals& totals) {
    traffic::readServiceOutputs(layout_->network, solution, state_.outputs);
    findFlowsOut(solution);
    state_.services.clear();
    for (const FlowSet& service : layout_->services)
        state_.services.push_back(lossOf(service, solution));
    state_.multipartyCalls.clear();
    for (std::size_t row = 0; row < layout_->multipartyCalls.size(); ++row)
        state_.multipartyCalls.push_back(lossOfCall(row, solution));
    state_.outage = classify(totals);
    return state_;
}

bool hasServiceResults(const CompiledProject& compiled) {
    return compiled.project.study.outages.always; // Generating the flows sets it wherever services are used.
}

StateTotals nominalTotals(const CompiledProject& compiled, const StateResult& state) {
    const failure::NetworkState nominal{compiled.failures.nominalCircuits, {}};
    if (state.network == nominal)
        return state.totals;
    return totalsOf(compiled, nominal, chooseTrafficModel(compiled)->solveNominal(nominal, {}));
}

} // namespace trunkline::blocking
