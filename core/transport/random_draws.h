#pragma once

#include "core/failure/tail_sampler.h"

#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

/// The standard's distributions differ between libraries; these give the same draws everywhere.
namespace trunkline::transport {

/// One of many independent generators of a run, so that work can be shared out in fixed pieces.
inline std::mt19937_64 randomStream(std::uint64_t seed, std::uint64_t stream) {
    std::seed_seq words{seed, seed >> 32U, stream, stream >> 32U};
    return std::mt19937_64(words);
}

/// Of mean 1.
inline double drawExponential(std::mt19937_64& random) {
    return -std::log(1 - failure::uniformDraw(random));
}

/// Of mean 0 and variance 1 (Box and Muller).
inline double drawNormal(std::mt19937_64& random) {
    const double radius = std::sqrt(2 * drawExponential(random));
    return radius * std::cos(2 * std::numbers::pi * failure::uniformDraw(random));
}

} // namespace trunkline::transport
