#pragma once

#include <array>
#include <bit>
#include <cassert>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

namespace trunkline {

/// For pieces of work that each use streams of their own. The step is that of SplitMix64.
inline std::uint64_t seedOfPiece(std::uint64_t seed, std::uint64_t piece) {
    return seed + 0x9E3779B97F4A7C15 * piece;
}

/// One of the many independent streams of random numbers that a seed gives. Work that is shared among threads gives
/// each fixed piece a stream of its own, so that results do not depend on the threads.
/// The standard's distributions differ between libraries; these draws are the same everywhere.
class RandomStream {
public:
    explicit RandomStream(std::uint64_t seed, std::uint64_t stream = 0) {
        std::seed_seq words{seed, seed >> 32U, stream, stream >> 32U};
        std::array<std::uint32_t, 6> halves{};
        words.generate(halves.begin(), halves.end());
        a_ = std::uint64_t{halves[0]} << 32U | halves[1];
        b_ = std::uint64_t{halves[2]} << 32U | halves[3];
        c_ = std::uint64_t{halves[4]} << 32U | halves[5];
    }

    /// In [0, 1).
    double uniform() { return static_cast<double>(static_cast<std::int64_t>(next() >> 11U)) * 0x1p-53; }
    /// A whole number from 0 to `count` - 1.
    std::size_t below(std::size_t count) {
        assert(count > 0);
        return next() % count;
    }
    /// Of mean 1.
    double exponential() { return -std::log(1 - uniform()); }
    /// Of mean 0 and variance 1 (Box and Muller).
    double normal() {
        const double radius = std::sqrt(2 * exponential());
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

private:
    /// Doty-Humphrey's SFC64. The standard library's best engine took a third of a call simulation's time.
    std::uint64_t next() {
        const std::uint64_t result = a_ + b_ + ++counter_;
        a_ = b_ ^ (b_ >> 11U);
        b_ = c_ + (c_ << 3U);
        c_ = std::rotl(c_, 24) + result;
        return result;
    }

    std::uint64_t a_ = 0;
    std::uint64_t b_ = 0;
    std::uint64_t c_ = 0;
    std::uint64_t counter_ = 0;
};

} // namespace trunkline
