#include "core/blocking/measure_sums.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

namespace trunkline::blocking {
namespace {

Bounded boundedBy(double nominal, double mean, double worst, double coverage) {
    const auto with = [&](double rest) { return std::min(mean + (1 - coverage) * rest, worst); };
    return {nominal, with(0), with(nominal), with(worst)};
}

/// States that differ only within the solver's tolerance leave the likelier one in place.
void raiseWorst(WorstCase& worst, double value, const std::vector<int>& failed) {
    if (value > worst.value * (1 + 1e-4))
        worst = {value, failed};
}

} // namespace

MeasureSums::MeasureSums(const CompiledProject& compiled, const failure::FailureClasses& classes,
                         const StateResult& nominal)
    : compiled_(compiled), classes_(classes), nominal_(nominal), extraLostErlangs_(classes), extraRevenueLoss_(classes),
      pBlockingAbove_(compiled.project.study.networkBlockingThresholds.size()),
      pExtraRevenueLossAbove_(compiled.project.study.extraRevenueLossThresholds.size()),
      severeLostErlangs_(pBlockingAbove_.size(), SumByComponent(classes)),
      severeRevenueLoss_(pExtraRevenueLossAbove_.size(), SumByComponent(classes)),
      pDown_(compiled.project.components.size()), causes_(std::make_shared<CauseSums>(classes, compiled.traffic)) {
    for (const traffic::CompiledFlow& flow : compiled.traffic.flows) {
        flows_.push_back({flow.thresholds.empty() ? HUGE_VAL : std::ranges::min(flow.thresholds), flow.erlangs,
                          flow.retryShare, flow.abandoned(nominal.solution.flows[flows_.size()].blocking)});
        flows_.back().worstBlocking.value = nominal.solution.flows[flows_.size() - 1].blocking;
    }
    abandoned_.resize(compiled.traffic.hasRetries ? flows_.size() : 0);
    hurt_.resize(flows_.size());
    someFlowAbove_.assign(mostFlowThresholds(compiled), SumByComponent(classes));
    for (std::size_t row = 0; row < nominal.solution.groups.size(); ++row) {
        const traffic::GroupSolution& group = nominal.solution.groups[row];
        trunks_.push_back({.circuits = nominal.network.circuits[row],
                           .nominal = group,
                           .worstLoad = {group.offered},
                           .worstBlocking = {group.blocking}});
    }
}

void MeasureSums::add(const WeighedState& state) {
    assert(state.solution.flows.size() == flows_.size() && state.solution.groups.size() == trunks_.size());
    coverage_.add(state.group.probability);
    addNetwork(state);
    addFlows(state);
    addTrunks(state);
    for (const int exchange : state.network.exchangesDown)
        pDown_[exchange] += state.group.probability;
}

void MeasureSums::addNetwork(const WeighedState& state) {
    const StateGroup& group = state.group;
    const StateTotals& totals = state.totals;
    const StateTotals& nominal = nominal_.totals;
    blocking_ += group.probability * totals.blocking;
    lostErlangs_ += group.probability * totals.lostErlangs;
    revenueLoss_ += group.probability * totals.revenueLoss;
    allRevenueLoss_ += group.probability * totals.allRevenueLoss();
    extraLostErlangs_.add(group, totals.allLostErlangs() - nominal.allLostErlangs());
    extraRevenueLoss_.add(group, totals.allRevenueLoss() - nominal.allRevenueLoss());

    const Study& study = compiled_.project.study;
    for (std::size_t index = 0; index < pBlockingAbove_.size(); ++index) {
        if (totals.blocking > study.networkBlockingThresholds[index]) {
            pBlockingAbove_[index] += group.probability;
            severeLostErlangs_[index].add(group, totals.lostErlangs - nominal.lostErlangs);
        }
    }
    const double extraRevenueLoss = totals.revenueLoss - nominal.revenueLoss;
    for (std::size_t index = 0; index < pExtraRevenueLossAbove_.size(); ++index) {
        if (extraRevenueLoss > study.extraRevenueLossThresholds[index] * nominal.revenueLoss) {
            pExtraRevenueLossAbove_[index] += group.probability;
            severeRevenueLoss_[index].add(group, extraRevenueLoss);
        }
    }
}

void MeasureSums::addCauses(const WeighedState& state, std::span<CauseSums::Hurt> hurtFlows) {
    anyAbove_.assign(someFlowAbove_.size(), 0);
    for (CauseSums::Hurt& hurt : hurtFlows) {
        const FlowSums& sums = flows_[hurt.flow];
        const double blocking = state.solution.flows[hurt.flow].blocking;
        hurt.extraLostErlangs =
            sums.erlangs * (traffic::abandonedShare(blocking, sums.retryShare) - sums.nominalAbandoned);
        double highest = -1;
        for (int index = 0; const double threshold : causes_->thresholdsOf(hurt.flow)) {
            // Sums and products in place of branches, which would often be mispredicted.
            const int above = blocking > threshold ? 1 : 0;
            const double passed = above * threshold + (above - 1); // -1 if it is not.
            hurt.highestPassed += (index - hurt.highestPassed) * (passed > highest ? 1 : 0);
            highest = std::max(highest, passed);
            anyAbove_[index++] |= above;
        }
    }
    for (std::size_t index = 0; index < someFlowAbove_.size(); ++index)
        someFlowAbove_[index].add(state.group, anyAbove_[index]);
    if (std::exchange(causesReported_, false))
        causes_ = std::make_shared<CauseSums>(*causes_);
    causes_->add(state.group, hurtFlows);
}

void MeasureSums::addFlows(const WeighedState& state) {
    const StateGroup& group = state.group;
    std::size_t hurtCount = 0;
    for (int row = 0; row < std::ssize(flows_); ++row) {
        const traffic::FlowSolution& flow = state.solution.flows[row];
        FlowSums& sums = flows_[row];
        sums.blocking += group.probability * flow.blocking;
        if (flow.disconnected) {
            sums.pDisconnected += group.probability;
            sums.disconnectedStates += group.count;
        } else {
            raiseWorst(sums.worstBlocking, flow.blocking, group.failed);
        }
        hurt_[hurtCount].flow = row;
        hurtCount += flow.blocking > sums.leastThreshold ? 1 : 0;
    }
    for (std::size_t row = 0; row < abandoned_.size(); ++row)
        abandoned_[row] +=
            group.probability * compiled_.traffic.flows[row].abandoned(state.solution.flows[row].blocking);
    addCauses(state, std::span(hurt_).first(hurtCount));
}

void MeasureSums::addTrunks(const WeighedState& state) {
    const double probability = state.group.probability;
    for (std::size_t row = 0; row < trunks_.size(); ++row) {
        TrunkMeasures& trunk = trunks_[row];
        const traffic::GroupSolution& group = state.solution.groups[row];
        const int circuits = state.network.circuits[row];
        trunk.meanCircuitsDown += probability * (trunk.circuits - circuits);
        trunk.carriedDecrease += probability * (trunk.nominal.carried - group.carried);
        trunk.revenueDecrease += probability * (trunk.nominal.revenue - group.revenue);
        if (circuits > 0) {
            raiseWorst(trunk.worstLoad, group.offered, state.group.failed);
            raiseWorst(trunk.worstBlocking, group.blocking, state.group.failed);
        }
    }
}

double MeasureSums::coverage() const {
    return std::min(coverage_.value(), 1.0);
}

Bounded MeasureSums::blocking(double coverage) const {
    return boundedBy(nominal_.totals.blocking, blocking_, compiled_.offeredErlangs > 0 ? 1 : 0, coverage);
}

void MeasureSums::reportNetwork(BlockingResult& result) const {
    const double coverage = result.states.coverage;
    result.network = {.offered = compiled_.offeredErlangs,
                      .blocking = blocking(coverage),
                      .revenueLoss =
                          boundedBy(nominal_.totals.revenueLoss, revenueLoss_, compiled_.offeredRevenue, coverage),
                      .pBlockingAbove = pBlockingAbove_,
                      .pExtraRevenueLossAbove = pExtraRevenueLossAbove_,
                      .extraLostErlangs = extraLostErlangs_.total(),
                      .extraRevenueLoss = extraRevenueLoss_.total()};
    if (compiled_.traffic.hasRetries)
        result.network.abandoned =
            boundedBy(compiled_.shareOfTraffic(nominal_.totals.lostErlangs), compiled_.shareOfTraffic(lostErlangs_),
                      compiled_.offeredErlangs > 0 ? 1 : 0, coverage);
    for (const SumByComponent& sum : someFlowAbove_)
        result.network.pSomeFlowAbove.push_back(sum.total());

    const double offered = compiled_.offeredErlangs + compiled_.internalErlangs;
    const auto perErlang = [&](double revenue) { return offered > 0 ? revenue / offered : 0; };
    result.global = {offered, boundedBy(perErlang(nominal_.totals.allRevenueLoss()), perErlang(allRevenueLoss_),
                                        perErlang(compiled_.offeredRevenue + compiled_.internalRevenue), coverage)};
}

void MeasureSums::reportComponents(BlockingResult& result) const {
    for (int row = 0; row < std::ssize(pDown_); ++row) {
        const double unavailability = compiled_.failures.unavailabilities[row];
        ComponentMeasures measures{unavailability, classes_.classOf[row],
                                   extraLostErlangs_.whileFailed(row, unavailability),
                                   extraRevenueLoss_.whileFailed(row, unavailability)};
        for (const SumByComponent& sum : severeLostErlangs_)
            measures.severeLostErlangs.push_back(sum.givenFailed(row, unavailability));
        for (const SumByComponent& sum : severeRevenueLoss_)
            measures.severeRevenueLoss.push_back(sum.givenFailed(row, unavailability));
        for (const SumByComponent& sum : someFlowAbove_)
            measures.pFailedGivenFlowAbove.push_back(
                sum.total() > 0 ? std::min(sum.whileFailed(row, unavailability) / sum.total(), 1.0) : 0);
        measures.bestLostErlangs = {measures.extraLostErlangs};
        measures.bestRevenueLoss = {measures.extraRevenueLoss};
        result.components.push_back(std::move(measures));

        if (const Component& component = compiled_.project.components[row]; component.kind == ComponentKind::Exchange) {
            const double lostErlangs = pDown_[row] * component.internalErlangs;
            result.exchanges.push_back({row, pDown_[row], lostErlangs, lostErlangs * component.tariff});
        }
    }
}

void MeasureSums::report(BlockingResult& result) const {
    reportNetwork(result);
    reportComponents(result);
    for (std::size_t row = 0; row < flows_.size(); ++row) {
        const traffic::CompiledFlow& flow = compiled_.traffic.flows[row];
        const FlowSums& sums = flows_[row];
        const double nominal = nominal_.solution.flows[row].blocking;
        const double lost = abandoned_.empty() ? sums.blocking : abandoned_[row];
        result.flows.push_back({boundedBy(nominal, sums.blocking, 1, result.states.coverage), flow.erlangs * lost,
                                flow.revenue * lost, sums.pDisconnected, sums.disconnectedStates, 0,
                                std::vector<double>(flow.thresholds.size()), sums.worstBlocking});
        if (!abandoned_.empty())
            result.flows.back().abandoned = boundedBy(flow.abandoned(nominal), lost, 1, result.states.coverage);
    }
    const CauseSums::Row& allStates = causes_->row(-1);
    for (const CauseSums::Entry entry : allStates.entries) {
        std::vector<double>& pAbove = result.flows[entry.flow].pBlockingAbove;
        for (std::size_t index = 0; index < pAbove.size(); ++index)
            pAbove[index] = causes_->above(allStates, entry, index).probability;
    }
    result.trunks = trunks_;
    result.causes = causes_;
    causesReported_ = true;
}

} // namespace trunkline::blocking
