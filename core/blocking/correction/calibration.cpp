#include "core/blocking/correction/calibration.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <numeric>

namespace trunkline::blocking {
namespace {

double squared(double value) {
    return value * value;
}

/// A factor as the reference alone gives it: the weighed residuals over the weighed scales.
struct RatioEstimate {
    double scale = 0;
    double value = 0;
    double noiseVariance = 0;
    double scatterVariance = 0; ///< Between states, beyond their noise, for a single state.
    double scatterShare = 0;    ///< The part of that which remains in the estimate.

    bool known() const { return scale > 0; }
};

/// `at(observation)` gives its scale, residual and noise.
RatioEstimate ratioOver(std::span<const Observation> observations, const auto& at) {
    RatioEstimate ratio;
    double residuals = 0;
    for (const Observation& observation : observations) {
        const auto [scale, residual, noise] = at(observation);
        ratio.scale += observation.weight * scale;
        residuals += observation.weight * residual;
    }
    if (!(ratio.scale > 1e-100))
        return {};
    ratio.value = residuals / ratio.scale;
    double unexplained = 0;
    for (const Observation& observation : observations) {
        const auto [scale, residual, noise] = at(observation);
        const double weight = observation.weight / ratio.scale;
        ratio.noiseVariance += squared(weight * noise);
        ratio.scatterShare += squared(weight * scale);
        unexplained += squared(weight * (residual - ratio.value * scale));
    }
    if (const auto count = static_cast<double>(observations.size()); count >= 2) {
        const double allowance = count / (count - 1) * squared(confidenceFactor(count) / normalConfidenceFactor);
        ratio.scatterVariance = std::max(0.0, unexplained * allowance - ratio.noiseVariance) / ratio.scatterShare;
    }
    return ratio;
}

/// Weighs a reading against a prior centred on zero. With `heavyTails`, a reading far beyond both widens the prior:
/// the model is then plainly wrong here, whatever it does elsewhere.
Factor shrunk(double reading, double variance, double priorVariance, bool heavyTails) {
    if (heavyTails)
        priorVariance = std::max(priorVariance, squared(reading) - 4 * variance);
    const double trust = priorVariance / (priorVariance + variance);
    return {trust * reading, normalConfidenceFactor * std::sqrt(trust * variance), trust};
}

/// The variance among the elements' true factors: its posterior mean, over a grid around the prior's.
double varianceAmong(std::span<const double> readings, std::span<const double> variances, double priorDeviation) {
    constexpr int steps = 16;
    std::vector<double> logWeights;
    const auto varianceAt = [&](int step) { return squared(priorDeviation) * std::exp2(step); };
    for (int step = -steps / 2; step <= steps; ++step) {
        double logWeight = -squared(step / 2.5) / 2;
        for (std::size_t index = 0; index < readings.size(); ++index) {
            // Student's law with 8 degrees of freedom, so that a few wild elements do not widen every range.
            const double total = varianceAt(step) + variances[index];
            logWeight -= std::log(total) / 2 + 4.5 * std::log1p(squared(readings[index]) / total / 6);
        }
        logWeights.push_back(logWeight);
    }
    const double largest = std::ranges::max(logWeights);
    double sum = 0;
    double mass = 0;
    for (int step = -steps / 2; const double logWeight : logWeights) {
        mass += std::exp(logWeight - largest);
        sum += std::exp(logWeight - largest) * varianceAt(step++);
    }
    // The noises are themselves estimates, so a spread well below those of the clearest readings cannot be ruled out.
    double information = 0;
    double squares = 0;
    for (const double variance : variances) {
        information += 1 / (variance + squared(priorDeviation));
        squares += 1 / squared(variance + squared(priorDeviation));
    }
    const double hidden = squares > 0 ? 0.1 * (information / squares - squared(priorDeviation)) : 0;
    return std::max(sum / mass, std::min(hidden, squared(priorDeviation)));
}

class Calibrator {
public:
    Calibrator(std::span<const Observation> observations, bool sampled, std::span<const double> shares,
               ErrorPrior prior)
        : observations_(observations), sampled_(sampled), shares_(shares), prior_(prior) {
        assert(prior.common > 0 && prior.individual > 0);
        for (std::size_t element = 0; element < shares.size(); ++element)
            ratios_.push_back(ratioOver(observations, [element](const Observation& each) {
                return std::array{each.scales[element], each.residuals[element], each.noises[element]};
            }));
    }

    Calibration run() && {
        findCommon();
        findElements();
        matchTotal();
        return std::move(result_);
    }

private:
    /// A sample of few states, or one that a single state dominates, shows less scatter than there is.
    double varianceOf(const RatioEstimate& ratio, double leastScatter) const {
        return ratio.noiseVariance +
               (sampled_ ? ratio.scatterShare * std::max(ratio.scatterVariance, squared(leastScatter)) : 0);
    }

    void findCommon() {
        total_ = ratioOver(observations_, [this](const Observation& each) {
            assert(each.scales.size() == shares_.size());
            std::array sums{0.0, 0.0, each.totalNoise};
            for (std::size_t element = 0; element < shares_.size(); ++element) {
                sums[0] += shares_[element] * each.scales[element];
                sums[1] += shares_[element] * each.residuals[element];
            }
            return sums;
        });
        // In a total of few elements, their own deviations do not average out.
        double priorVariance = squared(prior_.common);
        for (std::size_t element = 0; element < shares_.size() && total_.known(); ++element)
            priorVariance += squared(prior_.individual * shares_[element] * ratios_[element].scale / total_.scale);
        const double leastScatter = prior_.common / 2;
        result_.common = total_.known() ? shrunk(total_.value, varianceOf(total_, leastScatter), priorVariance, true)
                                        : Factor{0, normalConfidenceFactor * prior_.common};
        result_.scatter = std::max(std::sqrt(total_.scatterVariance), leastScatter);
    }

    void findElements() {
        const double leastScatter = std::max(prior_.individual, std::abs(result_.common.value));
        std::vector<double> readings;
        std::vector<double> variances;
        for (const RatioEstimate& ratio : ratios_) {
            if (ratio.known()) {
                readings.push_back(ratio.value - result_.common.value);
                variances.push_back(varianceOf(ratio, leastScatter));
            }
        }
        const double among =
            varianceAmong(readings, variances, std::max(prior_.individual, std::abs(result_.common.value) / 4));
        result_.deviation = std::sqrt(among);
        for (std::size_t known = 0; const RatioEstimate& ratio : ratios_) {
            Factor own{0, normalConfidenceFactor * result_.deviation};
            // A sample's factors are carried to other states, where one wild reading would do harm.
            if (ratio.known())
                own = shrunk(readings[known], variances[known], among, !sampled_);
            known += ratio.known() ? 1 : 0;
            result_.elements.push_back({result_.common.value + own.value,
                                        std::hypot(own.halfWidth, (1 - own.trust) * result_.common.halfWidth),
                                        own.trust});
        }
    }

    /// Moves the elements, each in proportion to its half-width, until they add up to the total.
    void matchTotal() {
        double gap = result_.common.value * total_.scale;
        double room = 0;
        for (std::size_t element = 0; element < shares_.size(); ++element) {
            gap -= shares_[element] * ratios_[element].scale * result_.elements[element].value;
            room += shares_[element] * ratios_[element].scale * result_.elements[element].halfWidth;
        }
        for (Factor& factor : result_.elements)
            factor.value += room > 0 ? std::clamp(gap / room, -1.0, 1.0) * factor.halfWidth : 0;
    }

    std::span<const Observation> observations_;
    bool sampled_;
    std::span<const double> shares_;
    ErrorPrior prior_;
    std::vector<RatioEstimate> ratios_; ///< By element.
    RatioEstimate total_;
    Calibration result_;
};

} // namespace

Calibration calibrateState(const Observation& observation, std::span<const double> shares, ErrorPrior prior) {
    return Calibrator({&observation, 1}, false, shares, prior).run();
}

Calibration calibrateSample(std::span<const Observation> sample, std::span<const double> shares, ErrorPrior prior) {
    return Calibrator(sample, true, shares, prior).run();
}

} // namespace trunkline::blocking
