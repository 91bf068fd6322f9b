#include "core/blocking/tail_sums.h"

#include "core/failure/tail_sampler.h"

#include <cmath>

namespace trunkline::blocking {

void TailSums::add(const WeighedState& draw) {
    ++count_;
    blocking_.add(draw.totals.blocking);
    revenueLoss_.add(draw.totals.revenueLoss);
    allRevenueLoss_.add(draw.totals.allRevenueLoss());
    for (std::size_t flow = 0; flow < flows_.size(); ++flow)
        flows_[flow].add(draw.solution.flows[flow].blocking);
}

Estimate TailSums::blocking(double mean, double uncovered) const {
    return failure::withTail(mean, uncovered, blocking_);
}

void TailSums::report(BlockingResult& result) const {
    const double uncovered = 1 - result.states.coverage;
    result.states.sampled = count_;
    if (count_ < 2 && uncovered > 0)
        return;
    const auto fill = [&](Bounded& bounded, const SampleMoments& draws, double unit = 1) {
        bounded.estimate = failure::withTail(bounded.mean, uncovered * unit, draws);
    };
    fill(result.network.blocking, blocking_);
    fill(result.network.revenueLoss, revenueLoss_);
    fill(result.global.revenueLossPerErlang, allRevenueLoss_,
         result.global.offered > 0 ? 1 / result.global.offered : 0);
    for (std::size_t flow = 0; flow < flows_.size(); ++flow)
        fill(result.flows[flow].blocking, flows_[flow]);
}

} // namespace trunkline::blocking
