#pragma once

/// Extended Erlang B (Jewitt and Shrago): a share `retryShare`, below 1, of blocked attempts is made again, so much
/// later that all attempts together are still Poisson. `blocking` is the chance that an attempt fails.
namespace trunkline::traffic {

inline double attemptsPerCaller(double blocking, double retryShare) {
    return 1 / (1 - retryShare * blocking);
}

/// The share of callers who give up. It holds for any wait.
inline double abandonedShare(double blocking, double retryShare) {
    return retryShare > 0 && blocking < 1 ? blocking * (1 - retryShare) / (1 - retryShare * blocking) : blocking;
}

/// The derivative of that share by the blocking.
inline double abandonedSlope(double blocking, double retryShare) {
    const double attempts = attemptsPerCaller(blocking, retryShare);
    return (1 - retryShare) * attempts * attempts;
}

} // namespace trunkline::traffic
