#include "core/blocking/tail_sums.h"

#include "core/failure/tail_sampler.h"

namespace trunkline::blocking {

TailSums::TailSums(const CompiledProject& compiled, const StateTotals& nominal)
    : flows(compiled.traffic.flows.size()), flowsAbandoned(compiled.traffic.hasRetries ? flows.size() : 0),
      blockingAbove(compiled.project.study.networkBlockingThresholds.size()),
      extraRevenueLossAbove(compiled.project.study.extraRevenueLossThresholds.size()),
      someFlowAbove(mostFlowThresholds(compiled)), compiled_(&compiled), nominal_(nominal) {}

void TailSums::add(const WeighedState& draw) {
    const StateTotals& totals = draw.totals;
    blocking.add(totals.blocking);
    revenueLoss.add(totals.revenueLoss);
    allRevenueLoss.add(totals.allRevenueLoss());
    abandoned.add(compiled_->shareOfTraffic(totals.lostErlangs));
    for (std::size_t row = 0; row < flowsAbandoned.size(); ++row)
        flowsAbandoned[row].add(compiled_->traffic.flows[row].abandoned(draw.solution.flows[row].blocking));
    const Study& study = compiled_->project.study;
    for (std::size_t index = 0; index < blockingAbove.size(); ++index)
        blockingAbove[index].add(totals.blocking > study.networkBlockingThresholds[index] ? 1 : 0);
    for (std::size_t index = 0; index < extraRevenueLossAbove.size(); ++index)
        extraRevenueLossAbove[index].add(
            totals.revenueLoss > (1 + study.extraRevenueLossThresholds[index]) * nominal_.revenueLoss ? 1 : 0);
    std::vector<char> anyAbove(someFlowAbove.size());
    for (std::size_t row = 0; row < flows.size(); ++row) {
        const double value = draw.solution.flows[row].blocking;
        flows[row].add(value);
        const std::vector<double>& thresholds = compiled_->traffic.flows[row].thresholds;
        for (std::size_t index = 0; index < thresholds.size(); ++index)
            anyAbove[index] |= value > thresholds[index] ? 1 : 0;
    }
    for (std::size_t index = 0; index < anyAbove.size(); ++index)
        someFlowAbove[index].add(anyAbove[index]);
}

void TailSums::report(BlockingResult& result) const {
    const double uncovered = 1 - result.states.coverage;
    result.states.sampled = count();
    if (count() < 2 && uncovered > 0)
        return;
    const auto fill = [&](Bounded& bounded, const SampleMoments& draws, double unit = 1) {
        bounded.estimate = failure::withTail(bounded.mean, uncovered * unit, draws);
    };
    fill(result.network.blocking, blocking);
    fill(result.network.revenueLoss, revenueLoss);
    fill(result.global.revenueLossPerErlang, allRevenueLoss, result.global.offered > 0 ? 1 / result.global.offered : 0);
    if (result.network.abandoned)
        fill(*result.network.abandoned, abandoned);
    for (std::size_t row = 0; row < flows.size(); ++row) {
        FlowMeasures& flow = result.flows[row];
        fill(flow.blocking, flows[row]);
        if (flow.abandoned)
            fill(*flow.abandoned, flowsAbandoned[row]);
    }
}

} // namespace trunkline::blocking
