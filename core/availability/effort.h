#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

namespace trunkline::availability {

/// How far to go through the states of connections that compete for spares, or are restored.
struct ContentionEffort {
    /// Stop when the states left out weigh less than this share of each unavailability; 0 takes every state.
    double gap = 1e-4;
    std::int64_t mostStates = 150'000;
    double mostWork = 1e9; ///< In elementary steps, a few nanoseconds each: unlike a time limit, it is repeatable.
    std::int64_t tailSamples = 20'000;
    bool allSamples = false; ///< Or else fewer are taken where restoration makes them dear.

    /// What all the orders of one set of failures may take. A state far less likely than the least unavailability
    /// cannot show in any result, so it is not worth every order.
    double workForOrders(double probability, double leastUnavailability) const {
        return mostWork / (probability > 1e-13 * leastUnavailability ? 20 : 1e6);
    }
};

/// Batches of states double in size. States grow dearer as they hold more failures, so a batch may take only a small
/// part of the work allowed.
class BatchSizer {
public:
    /// `work` is all that is done so far.
    std::size_t next(double work, double mostWork) {
        workOfState_ = std::max(1.0, (work - std::exchange(workBefore_, work)) / size_);
        size_ = std::floor(std::clamp(mostWork / 16 / workOfState_, 16.0, std::min(2 * size_, 8192.0)));
        return static_cast<std::size_t>(size_);
    }
    /// In the last batch but one.
    double workOfState() const { return workOfState_; }

private:
    double size_ = 32;
    double workBefore_ = 0;
    double workOfState_ = 1;
};

} // namespace trunkline::availability
