#include "core/blocking/correction/range_sums.h"

#include "core/blocking/best_figures.h"
#include "core/blocking/services/service_measures.h"

#include <algorithm>
#include <numeric>

namespace trunkline::blocking {
namespace {

using Weights = std::vector<std::pair<int, double>>;

/// The errors of one measure.
struct MeasureErrors {
    Uncertainty nominal;
    double added = 0; ///< Of what failures add, the tail included.
};

/// `most` is its value if everything is lost.
void setBest(Bounded& value, const MeasureErrors& errors, double most) {
    // As failures take a flow's blocking towards 1, the error of its nominal value fades.
    const double reach = most > value.nominal ? std::clamp((most - value.mean) / (most - value.nominal), 0.0, 1.0) : 1;
    value.best = {rangedBy(value.nominal, errors.nominal, 0, most),
                  rangedBy(value.mean, errors.nominal.scaled(reach).widened(errors.added), 0, most),
                  rangedBy(value.mean - value.nominal,
                           {std::hypot(errors.added, (1 - reach) * errors.nominal.halfWidth())},
                           value.mean >= value.nominal ? 0 : -most, most)};
}

/// What an error in a flow's blocking does to its share of callers who give up. That share rises ever faster with
/// blocking, so where failures weigh the slope is the one that they meet.
double lostPerBlocking(const FlowMeasures& flow, double retryShare) {
    const double nominal = traffic::abandonedSlope(flow.blocking.nominal, retryShare);
    const double added = flow.blocking.mean - flow.blocking.nominal;
    if (retryShare <= 0 || added <= 0.1 * flow.blocking.nominal)
        return nominal;
    return std::clamp((flow.lost().mean - flow.lost().nominal) / added, nominal,
                      std::max(nominal, traffic::abandonedSlope(1, retryShare)));
}

} // namespace

/// Half-widths of what failures add to blocking.
struct RangeSums::Errors {
    double network = 0; ///< Without the tail, as is the next.
    std::vector<double> flows;
    double networkTail = 0;
    std::vector<double> flowTails;
};

void RangeSums::Chance::add(double probability, double excess, double halfWidth) {
    surely += excess > halfWidth ? probability : 0;
    perhaps += excess > -halfWidth ? probability : 0;
}

RangeSums::RangeSums(const StateCorrector& corrector, const failure::FailureClasses& classes,
                     const CorrectedState& nominal, std::span<const CorrectionLayer> layers)
    : corrector_(corrector), nominal_(nominal), layers_(layers),
      scales_(layers.size(), std::vector<double>(corrector.shares().size())), halfWidths_(classes),
      blockingAbove_(corrector.compiled().project.study.networkBlockingThresholds.size()),
      extraRevenueLossAbove_(corrector.compiled().project.study.extraRevenueLossThresholds.size()),
      someFlowAbove_(mostFlowThresholds(corrector.compiled())) {
    assert(!layers.empty());
    std::ranges::transform(nominal.flowErrors, std::back_inserter(nominalHalfWidths_), &Uncertainty::halfWidth);
}

void RangeSums::add(const WeighedState& state) {
    const double probability = state.group.probability;
    // A layer's anchor replaces what the layers beneath it made of the state, and their errors with it.
    std::size_t firstOpen = 0;
    double halfWidth = 0;
    for (std::size_t layer = 0; layer < layers_.size(); ++layer) {
        if (const auto anchor = layers_[layer].anchors.find(state.group.key); anchor != layers_[layer].anchors.end()) {
            firstOpen = layer + 1;
            halfWidth = anchor->second.halfWidth;
        }
    }
    double networkFactor = 0;
    double flowFactor = 0;
    for (const CorrectionLayer& layer : layers_.subspan(firstOpen)) {
        const double common = std::hypot(layer.others.common.halfWidth, normalConfidenceFactor * layer.others.scatter);
        networkFactor = std::hypot(networkFactor, common);
        flowFactor = std::hypot(flowFactor, common, normalConfidenceFactor * layer.others.deviation);
    }
    flowFactor = std::max(flowFactor, normalConfidenceFactor * pairModelPrior.individual);

    const CompiledProject& compiled = corrector_.compiled();
    std::vector<std::array<bool, 2>> flowAbove(someFlowAbove_.size());
    double networkScale = 0;
    for (std::size_t row = 0; row < nominalHalfWidths_.size(); ++row) {
        const double blocking = state.solution.flows[row].blocking;
        const double scale =
            corrector_.leavesAlone(row) ? 0 : changeErrorScale(blocking, nominal_.solution.flows[row].blocking);
        networkScale += corrector_.shares()[row] * scale;
        for (std::size_t layer = firstOpen; layer < layers_.size(); ++layer)
            scales_[layer][row] += probability * scale;
        const double doubt = (1 - blocking) * nominalHalfWidths_[row] + flowFactor * scale;
        const std::vector<double>& thresholds = compiled.traffic.flows[row].thresholds;
        for (std::size_t index = 0; index < thresholds.size(); ++index) {
            flowAbove[index][0] |= blocking - doubt > thresholds[index];
            flowAbove[index][1] |= blocking + doubt > thresholds[index];
        }
    }
    for (std::size_t index = 0; index < flowAbove.size(); ++index) {
        someFlowAbove_[index].surely += flowAbove[index][0] ? probability : 0;
        someFlowAbove_[index].perhaps += flowAbove[index][1] ? probability : 0;
    }
    halfWidth = std::hypot(halfWidth, networkFactor * networkScale);
    halfWidths_.add(state.group, halfWidth);

    const Study& study = compiled.project.study;
    const double nominalHalfWidth = nominal_.blockingError.halfWidth();
    for (std::size_t index = 0; index < blockingAbove_.size(); ++index)
        blockingAbove_[index].add(probability, state.totals.blocking - study.networkBlockingThresholds[index],
                                  std::hypot(halfWidth, nominalHalfWidth));
    for (std::size_t index = 0; index < extraRevenueLossAbove_.size() && state.group.key != nominalNetworkKey;
         ++index) {
        const double multiple = study.extraRevenueLossThresholds[index];
        extraRevenueLossAbove_[index].add(probability,
                                          state.totals.revenueLoss - (1 + multiple) * nominal_.totals.revenueLoss,
                                          compiled.offeredRevenue * std::hypot(halfWidth, multiple * nominalHalfWidth));
    }
}

RangeSums::Errors RangeSums::errors(const TailSums& tail, double tailProbability, const BlockingResult& result) const {
    const std::vector<double>& shares = corrector_.shares();
    Errors errors{0, std::vector<double>(shares.size()), tailProbability * tail.blocking.estimate().halfWidth};
    for (std::size_t number = 0; number < layers_.size(); ++number) {
        const CorrectionLayer& layer = layers_[number];
        const double scale = std::inner_product(shares.begin(), shares.end(), scales_[number].begin(), 0.0);
        errors.network = std::hypot(errors.network, layer.anchorHalfWidth, layer.others.common.halfWidth * scale);
        for (std::size_t row = 0; row < shares.size(); ++row)
            errors.flows[row] = std::hypot(errors.flows[row], layer.flowAnchorHalfWidths[row],
                                           layer.others.elements[row].halfWidth * scales_[number][row]);
    }
    // A failure that cuts a flow off may be too rare for any draw to have met it, so one draw's worth stays in doubt.
    const double oneDraw = tail.count() > 0 ? tailProbability / static_cast<double>(tail.count()) : 0;
    for (std::size_t row = 0; row < shares.size(); ++row)
        errors.flowTails.push_back(std::hypot(tailProbability * tail.flows[row].estimate().halfWidth,
                                              oneDraw * (1 - result.flows[row].blocking.mean)));
    return errors;
}

void RangeSums::reportChances(const TailSums& tail, double tailProbability, BlockingResult& result) const {
    const auto ranges = [&](const std::vector<double>& values, const std::vector<Chance>& chances,
                            const std::vector<SampleMoments>& draws) {
        std::vector<Ranged> ranged;
        for (std::size_t index = 0; index < values.size(); ++index) {
            const double value = std::min(values[index], 1.0);
            const double sampling = tailProbability * draws[index].estimate().halfWidth;
            ranged.push_back({{value, std::max(0.0, std::min(value, chances[index].surely) - sampling),
                               std::min(1.0, std::max(value, chances[index].perhaps) + sampling)}});
        }
        return ranged;
    };
    NetworkMeasures& network = result.network;
    network.bestBlockingAbove = ranges(network.pBlockingAbove, blockingAbove_, tail.blockingAbove);
    network.bestExtraRevenueLossAbove =
        ranges(network.pExtraRevenueLossAbove, extraRevenueLossAbove_, tail.extraRevenueLossAbove);
    network.bestSomeFlowAbove = ranges(network.pSomeFlowAbove, someFlowAbove_, tail.someFlowAbove);
}

void RangeSums::report(const TailSums& tail, double tailProbability, BlockingResult& result) const {
    const CompiledProject& compiled = corrector_.compiled();
    const Errors added = errors(tail, tailProbability, result);
    const auto errorsOf = [&](const Weights& weights, std::optional<double> tailHalfWidth = {}) {
        const double ofTail = tailHalfWidth
                                  ? *tailHalfWidth
                                  : errorOfSum(compiled, added.flowTails, {added.networkTail}, weights).halfWidth();
        return MeasureErrors{
            errorOfSum(compiled, nominalHalfWidths_, nominal_.blockingError, weights),
            std::hypot(errorOfSum(compiled, added.flows, {added.network}, weights).halfWidth(), ofTail)};
    };
    // As errorsOf(), for a sum of what the flows lose.
    const auto lossErrorsOf = [&](const Weights& weights, std::optional<double> tailHalfWidth = {}) {
        if (!compiled.traffic.hasRetries)
            return errorsOf(weights, tailHalfWidth);
        Weights nominal = weights;
        Weights inFailures = weights;
        for (std::size_t index = 0; index < weights.size(); ++index) {
            const int row = weights[index].first;
            const double retryShare = compiled.traffic.flows[row].retryShare;
            nominal[index].second *= traffic::abandonedSlope(result.flows[row].blocking.nominal, retryShare);
            inFailures[index].second *= lostPerBlocking(result.flows[row], retryShare);
        }
        return MeasureErrors{errorsOf(nominal, 0).nominal, errorsOf(inFailures, tailHalfWidth).added};
    };
    const auto revenuesOf = [&](Weights weights) {
        for (auto& [row, weight] : weights)
            weight = compiled.traffic.flows[row].revenue;
        return weights;
    };

    Weights all;
    for (int row = 0; row < std::ssize(result.flows); ++row) {
        setBest(result.flows[row].blocking,
                {nominal_.flowErrors[row], std::hypot(added.flows[row], added.flowTails[row])}, 1);
        // Being cut off is a blocking of 1, so the draws leave about as much doubt in the one as in the other.
        result.flows[row].disconnectedHalfWidth = added.flowTails[row];
        all.emplace_back(row, corrector_.shares()[row]);
        if (FlowMeasures& flow = result.flows[row]; flow.abandoned) {
            const double retryShare = compiled.traffic.flows[row].retryShare;
            setBest(*flow.abandoned,
                    {nominal_.flowErrors[row].scaled(traffic::abandonedSlope(flow.blocking.nominal, retryShare)),
                     lostPerBlocking(flow, retryShare) * std::hypot(added.flows[row], added.flowTails[row])},
                    1);
        }
    }
    if (result.network.abandoned)
        setBest(*result.network.abandoned, lossErrorsOf(all, tailProbability * tail.abandoned.estimate().halfWidth), 1);
    setBest(result.network.blocking, {nominal_.blockingError, std::hypot(added.network, added.networkTail)}, 1);
    const Weights revenues = revenuesOf(all);
    setBest(result.network.revenueLoss, lossErrorsOf(revenues, tailProbability * tail.revenueLoss.estimate().halfWidth),
            compiled.offeredRevenue);
    const double perErlang = result.global.offered > 0 ? 1 / result.global.offered : 0;
    const MeasureErrors whole = lossErrorsOf(revenues, tailProbability * tail.allRevenueLoss.estimate().halfWidth);
    setBest(result.global.revenueLossPerErlang, {whole.nominal.scaled(perErlang), whole.added * perErlang},
            perErlang * (compiled.offeredRevenue + compiled.internalRevenue));
    if (result.services) {
        auto own = std::make_shared<ServiceMeasures>(*result.services);
        for (const auto& [measures, sets] : {std::pair(&own->services, &own->layout->services),
                                             std::pair(&own->multipartyCalls, &own->layout->multipartyCalls)}) {
            for (std::size_t row = 0; row < sets->size(); ++row) {
                const FlowSet& set = (*sets)[row];
                setBest((*measures)[row].blocking, errorsOf(set.weights), 1);
                setBest((*measures)[row].revenueLoss, lossErrorsOf(revenuesOf(set.weights)), set.offeredRevenue);
            }
        }
        result.services = std::move(own);
    }
    reportChances(tail, tailProbability, result);

    for (std::size_t row = 0; row < result.trunks.size(); ++row)
        result.trunks[row].blockingHalfWidth = nominal_.groupHalfWidths[row];
    for (int row = 0; row < std::ssize(result.components); ++row) {
        ComponentMeasures& component = result.components[row];
        const double halfWidth = halfWidths_.whileFailed(row, component.unavailability);
        component.bestLostErlangs.halfWidth =
            std::hypot(component.bestLostErlangs.halfWidth, compiled.offeredErlangs * halfWidth);
        component.bestRevenueLoss.halfWidth =
            std::hypot(component.bestRevenueLoss.halfWidth, compiled.offeredRevenue * halfWidth);
    }
}

} // namespace trunkline::blocking
