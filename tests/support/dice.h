#pragma once

#include <cmath>
#include <random>

namespace trunkline::testing {

/// Seeded random numbers that are the same with every standard library. They are apart from the engine's RandomStream,
/// so that a change there leaves the test and benchmark networks as they are.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : random_(seed) {}

    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(random_() >> 11) * 0x1p-53;
    }
    /// Evenly spread over the orders of magnitude.
    double spread(double low, double high) { return low * std::pow(high / low, between(0, 1)); }
    int below(std::size_t count) { return static_cast<int>(random_() % count); }
    bool chance(double probability) { return between(0, 1) < probability; }

private:
    std::mt19937_64 random_;
};

} // namespace trunkline::testing
