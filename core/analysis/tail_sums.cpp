#include "core/analysis/tail_sums.h"

#include <boost/math/distributions/students_t.hpp>

#include <cmath>

namespace trunkline::analysis {
namespace {

Estimate withTail(double mean, double uncovered, const SampleMoments& draws, double halfWidthFactor) {
    return {mean + uncovered * draws.mean(), uncovered * halfWidthFactor * std::sqrt(draws.variance())};
}

} // namespace

void TailSums::add(const WeighedState& draw) {
    ++count_;
    blocking_.add(draw.totals.blocking);
    revenueLoss_.add(draw.totals.revenueLoss);
    allRevenueLoss_.add(draw.totals.allRevenueLoss());
    for (std::size_t flow = 0; flow < flows_.size(); ++flow)
        flows_[flow].add(draw.solution.flows[flow].blocking);
}

double TailSums::halfWidthFactor() const {
    const auto draws = static_cast<double>(count_);
    return count_ < 2 ? 0 : boost::math::quantile(boost::math::students_t(draws - 1), 0.975) / std::sqrt(draws);
}

Estimate TailSums::blocking(double mean, double uncovered) const {
    return withTail(mean, uncovered, blocking_, halfWidthFactor());
}

void TailSums::report(BlockingResult& result) const {
    const double uncovered = 1 - result.states.coverage;
    result.states.sampled = count_;
    if (count_ < 2 && uncovered > 0)
        return;
    const double factor = halfWidthFactor();
    const auto fill = [&](Bounded& bounded, const SampleMoments& draws, double unit = 1) {
        bounded.estimate = withTail(bounded.mean, uncovered * unit, draws, factor);
    };
    fill(result.network.blocking, blocking_);
    fill(result.network.revenueLoss, revenueLoss_);
    fill(result.global.revenueLossPerErlang, allRevenueLoss_,
         result.global.offered > 0 ? 1 / result.global.offered : 0);
    for (std::size_t flow = 0; flow < flows_.size(); ++flow)
        fill(result.flows[flow].blocking, flows_[flow]);
}

} // namespace trunkline::analysis
