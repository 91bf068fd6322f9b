#include "core/base/statistics.h"

#include <boost/math/distributions/students_t.hpp>

#include <cassert>

namespace trunkline {

double Uncertainty::halfWidth() const {
    return halfWidthOfDifference(*this, {});
}

Uncertainty Uncertainty::scaled(double factor) const {
    Uncertainty result{own * std::abs(factor), shared};
    for (double& term : result.shared)
        term *= factor;
    return result;
}

double halfWidthOfDifference(const Uncertainty& a, const Uncertainty& b) {
    double squares = a.own * a.own + b.own * b.own;
    for (std::size_t batch = 0; batch < std::max(a.shared.size(), b.shared.size()); ++batch) {
        const double term =
            (batch < a.shared.size() ? a.shared[batch] : 0) - (batch < b.shared.size() ? b.shared[batch] : 0);
        squares += term * term;
    }
    return std::sqrt(squares);
}

double confidenceFactor(double samples) {
    assert(samples >= 2);
    // Thousands of flows ask in a row for the same number of samples, and a quantile takes microseconds.
    thread_local double lastSamples = 0;
    thread_local double lastFactor = 0;
    if (samples != lastSamples) {
        lastFactor = boost::math::quantile(boost::math::students_t(samples - 1), 0.975);
        lastSamples = samples;
    }
    return lastFactor;
}

void SampleMoments::add(const SampleMoments& more) {
    if (more.count_ == 0)
        return;
    const double deviation = more.mean_ - mean_;
    const double share = more.count_ / (count_ + more.count_);
    squares_ += more.squares_ + deviation * deviation * count_ * share;
    mean_ += deviation * share;
    count_ += more.count_;
}

Estimate SampleMoments::estimate() const {
    return {mean_, count_ < 2 ? 0 : confidenceFactor(count_) * std::sqrt(variance() / count_)};
}

Ranged rangedBy(double value, Uncertainty error, double least, double most) {
    const double halfWidth = error.halfWidth();
    value = std::min(std::max(value, least), most);
    return {{value, std::max(value - halfWidth, least), std::min(value + halfWidth, most)}, std::move(error)};
}

Ranged rescaled(Ranged figure, double factor, double shift) {
    for (double* part : {&figure.value, &figure.lower, &figure.upper})
        *part = *part * factor + shift;
    if (figure.error)
        figure.error = figure.error->scaled(factor);
    return figure;
}

Interval wilsonInterval(double hits, double trials) {
    assert(trials >= 1 && hits >= 0 && hits <= trials);
    constexpr double z = normalConfidenceFactor;
    const double centre = (hits + z * z / 2) / (trials + z * z);
    const double half = z * std::sqrt(hits * (trials - hits) / trials + z * z / 4) / (trials + z * z);
    return {hits / trials, hits == 0 ? 0 : centre - half, hits == trials ? 1 : centre + half};
}

} // namespace trunkline
