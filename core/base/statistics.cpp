#include "core/base/statistics.h"

#include <boost/math/distributions/students_t.hpp>

#include <cassert>

namespace trunkline {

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

Interval wilsonInterval(double hits, double trials) {
    assert(trials >= 1 && hits >= 0 && hits <= trials);
    constexpr double z = normalConfidenceFactor;
    const double centre = (hits + z * z / 2) / (trials + z * z);
    const double half = z * std::sqrt(hits * (trials - hits) / trials + z * z / 4) / (trials + z * z);
    return {hits / trials, hits == 0 ? 0 : centre - half, hits == trials ? 1 : centre + half};
}

} // namespace trunkline
