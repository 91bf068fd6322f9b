#pragma once

#include <cassert>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

namespace trunkline {

/// One of the many independent streams of random numbers that a seed gives. Work that is shared among threads gives
/// each fixed piece a stream of its own, so that results do not depend on the threads.
/// The standard's distributions differ between libraries; these draws are the same everywhere.
class RandomStream {
public:
    explicit RandomStream(std::uint64_t seed, std::uint64_t stream = 0) {
        std::seed_seq words{seed, seed >> 32U, stream, stream >> 32U};
        engine_.seed(words);
    }

    /// In [0, 1).
    double uniform() { return static_cast<double>(static_cast<std::int64_t>(engine_() >> 11U)) * 0x1p-53; }
    /// A whole number from 0 to `count` - 1.
    std::size_t below(std::size_t count) {
        assert(count > 0);
        return engine_() % count;
    }
    /// Of mean 1.
    double exponential() { return -std::log(1 - uniform()); }
    /// Of mean 0 and variance 1 (Box and Muller).
    double normal() {
        const double radius = std::sqrt(2 * exponential());
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

private:
    std::mt19937_64 engine_;
};

} // namespace trunkline
