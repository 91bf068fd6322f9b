#pragma once

#include "core/analysis/blocking_result.h"
#include "core/analysis/weighed_state.h"

namespace trunkline::analysis {

/// The two-sided 95% point of the normal distribution.
inline constexpr double confidenceFactor = 1.959963984540054;

/// The mean and spread of a sample, kept without cancellation (Welford, 1962).
class SampleMoments {
public:
    void add(double value) {
        const double deviation = value - mean_;
        mean_ += deviation / ++count_;
        squares_ += deviation * (value - mean_);
    }
    double mean() const { return mean_; }
    double variance() const { return count_ > 1 ? squares_ / (count_ - 1) : 0; }

private:
    double count_ = 0;
    double mean_ = 0;
    double squares_ = 0;
};

/// What the draws from the tail say of each bounded value.
class TailSums {
public:
    explicit TailSums(std::size_t flows) : flows_(flows) {}

    void add(const WeighedState& draw);
    std::int64_t count() const { return count_; }

    /// The mean network blocking over all states, given its sum over those taken and the probability of the rest.
    Estimate blocking(double mean, double uncovered) const;
    /// Fills `estimate` in the result's bounded values. It takes two draws, or else full coverage.
    void report(BlockingResult& result) const;

private:
    double halfWidthFactor() const;

    std::int64_t count_ = 0;
    SampleMoments blocking_;
    SampleMoments revenueLoss_;
    SampleMoments allRevenueLoss_;
    std::vector<SampleMoments> flows_;
};

} // namespace trunkline::analysis
