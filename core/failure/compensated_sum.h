#pragma once

#include <cmath>

namespace trunkline::failure {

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

} // namespace trunkline::failure
