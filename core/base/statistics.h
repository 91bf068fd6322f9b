#pragma once

#include <cmath>
#include <optional>
#include <vector>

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

/// How far off a figure may be, at 95% confidence. Two figures simulated with the same random numbers err alike, so
/// their difference is known better than either; the terms that show this are kept apart.
struct Uncertainty {
    double own = 0; ///< The half-width from all that is taken as independent of other figures.
    std::vector<double>
        shared; ///< One signed term for each batch of a simulation. Their squares add up as `own`'s does.

    double halfWidth() const;
    Uncertainty scaled(double factor) const;
    /// With a further, independent source of error.
    Uncertainty widened(double moreHalfWidth) const { return {std::hypot(own, moreHalfWidth), shared}; }
};

double halfWidthOfDifference(const Uncertainty& a, const Uncertainty& b);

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

/// A figure with the range that holds the truth: 19 times in 20 if it has an `error`, and always, as far as its model
/// is right, if the range is a pair of bounds.
struct Ranged : Interval {
    std::optional<Uncertainty> error;

    /// The error, or else half the distance between the bounds.
    Uncertainty uncertainty() const { return error.value_or(Uncertainty{(upper - lower) / 2}); }
};

/// A value with its uncertainty, and a range that keeps between `least` and `most`.
Ranged rangedBy(double value, Uncertainty error, double least = -HUGE_VAL, double most = HUGE_VAL);

/// `factor * figure + shift`, for a factor that is not negative.
Ranged rescaled(Ranged figure, double factor, double shift = 0);

/// The share of trials that were hits, with Wilson's 95% interval. Requires at least one trial.
Interval wilsonInterval(double hits, double trials);

} // namespace trunkline
