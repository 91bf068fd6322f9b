#pragma once

#include "core/failure/tail_sampler.h"

namespace trunkline::testing {

/// Seeded random numbers that are the same with every standard library.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : random_(seed) {}

    double between(double low, double high) { return low + (high - low) * failure::uniformDraw(random_); }
    /// Evenly spread over the orders of magnitude.
    double spread(double low, double high) { return low * std::pow(high / low, between(0, 1)); }
    int below(std::size_t count) { return static_cast<int>(random_() % count); }
    bool chance(double probability) { return between(0, 1) < probability; }

private:
    std::mt19937_64 random_;
};

} // namespace trunkline::testing
