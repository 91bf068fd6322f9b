#pragma once

#include <cmath>

/// Sums, sample moments and 95% confidence intervals.
namespace trunkline {

/// A sum that keeps what rounding drops (Neumaier), so that millions of tiny probabilities still count.
class CompensatedSum {
public:
    void add(double term) {
        const double sum = sum_ + term;
        dropped_ += std::abs(sum_) >= std::abs(term) ? (sum_ - sum) + term : (term - sum) + sum_;
        sum_ = sum;
    }
    double value() const { return sum_ + dropped_; }

private:
    double sum_ = 0;
    double dropped_ = 0;
};

/// A value with the half-width of its 95% confidence interval.
struct Estimate {
    double value = 0;
    double halfWidth = 0;
};

/// The half-width of a 95% interval in standard errors, where the variance is known.
inline constexpr double normalConfidenceFactor = 1.959963984540054;
/// The same where the variance is estimated from so many samples, at least two (Student's t).
double confidenceFactor(double samples);

/// If none of n trials shows an event, its chance is below about this over n, with 95% confidence.
inline constexpr double ruleOfThree = 3;

/// The mean and variance of a sample, kept without cancellation (Welford, 1962).
class SampleMoments {
public:
    void add(double value) {
        const double deviation = value - mean_;
        mean_ += deviation / ++count_;
        squares_ += deviation * (value - mean_);
    }
    /// Adds a whole sample (Chan, Golub and LeVeque, 1979).
    void add(const SampleMoments& more);

    double count() const { return count_; }
    double mean() const { return mean_; }
    double variance() const { return count_ > 1 ? squares_ / (count_ - 1) : 0; }
    /// The mean with its interval, which has no width with fewer than two values.
    Estimate estimate() const;

private:
    double count_ = 0;
    double mean_ = 0;
    double squares_ = 0;
};

/// A value between two ends that need not be equally far from it.
struct Interval {
    double value = 0;
    double lower = 0;
    double upper = 0;
};

/// The share of trials that were hits, with Wilson's 95% interval. Requires at least one trial.
Interval wilsonInterval(double hits, double trials);

} // namespace trunkline
