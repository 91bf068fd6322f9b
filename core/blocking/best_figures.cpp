#include "core/blocking/best_figures.h"

#include "core/blocking/services/service_measures.h"
#include "core/blocking/tail_sums.h"
#include "core/failure/tail_sampler.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

/// Every bounded value of the result, in a fixed order. It gives the result service measures of its own to change.
std::vector<Bounded*> boundedValues(BlockingResult& result) {
    std::vector<Bounded*> values{&result.network.blocking, &result.network.revenueLoss,
                                 &result.global.revenueLossPerErlang};
    if (result.network.abandoned)
        values.push_back(&*result.network.abandoned);
    for (FlowMeasures& flow : result.flows) {
        values.push_back(&flow.blocking);
        if (flow.abandoned)
            values.push_back(&*flow.abandoned);
    }
    if (result.services) {
        auto own = std::make_shared<ServiceMeasures>(*result.services);
        for (std::vector<FlowSetMeasures>* sets : {&own->services, &own->multipartyCalls})
            for (FlowSetMeasures& set : *sets)
                values.insert(values.end(), {&set.blocking, &set.revenueLoss});
        result.services = std::move(own);
    }
    return values;
}

/// If the nominal state is above a threshold, so are the states not taken. Otherwise they count only in the upper
/// bound.
std::vector<Ranged> modelChances(const BlockingResult& result, const std::vector<double>& taken,
                                 const std::vector<SampleMoments>& draws,
                                 const std::function<bool(std::size_t)>& nominallyAbove) {
    std::vector<Ranged> chances;
    for (std::size_t index = 0; index < taken.size(); ++index) {
        const double most = std::min(1.0, taken[index] + result.states.uncounted);
        if (result.states.sampled >= 2) {
            const Estimate estimate = failure::withTail(taken[index], result.states.uncounted, draws[index]);
            chances.push_back(rangedBy(estimate.value, {estimate.halfWidth}, taken[index], most));
        } else {
            const double least = nominallyAbove(index) ? most : taken[index];
            chances.push_back({{least, least, most}});
        }
    }
    return chances;
}

} // namespace

double reachedAccuracy(const BlockingResult& result) {
    const Ranged& mean = result.network.blocking.best.mean;
    return mean.value > 0 ? std::max(mean.upper - mean.value, mean.value - mean.lower) / mean.value : 0;
}

void repeatModel(BlockingResult& result, const TailSums& tail) {
    for (Bounded* value : boundedValues(result)) {
        Best& best = value->best;
        best.nominal = {{value->nominal, value->nominal, value->nominal}};
        best.mean = value->estimate
                        ? rangedBy(value->estimate->value, {value->estimate->halfWidth}, value->mean, value->upper)
                        : Ranged{{value->lower, value->lower, value->upper}};
        best.added = rescaled(best.mean, 1, -value->nominal);
    }
    NetworkMeasures& network = result.network;
    const auto never = [](std::size_t) { return false; };
    network.bestBlockingAbove =
        modelChances(result, network.pBlockingAbove, tail.blockingAbove, [&](std::size_t index) {
            return network.blocking.nominal > result.project().study.networkBlockingThresholds[index];
        });
    network.bestExtraRevenueLossAbove =
        modelChances(result, network.pExtraRevenueLossAbove, tail.extraRevenueLossAbove, never);
    network.bestSomeFlowAbove = modelChances(result, network.pSomeFlowAbove, tail.someFlowAbove, never);
}

void adoptCorrected(BlockingResult& result, BlockingResult corrected) {
    const std::vector<Bounded*> from = boundedValues(corrected);
    const std::vector<Bounded*> to = boundedValues(result);
    assert(from.size() == to.size());
    for (std::size_t index = 0; index < to.size(); ++index)
        to[index]->best = from[index]->best;
    result.corrected = std::make_shared<const BlockingResult>(std::move(corrected));
}

} // namespace trunkline::blocking
