#pragma once

#include "core/blocking/blocking_result.h"
#include "core/blocking/weighed_state.h"

namespace trunkline::blocking {

/// What the draws from the tail say of each bounded value.
class TailSums {
public:
    explicit TailSums(std::size_t flows) : flows_(flows) {}

    void add(const WeighedState& draw);
    std::int64_t count() const { return count_; }

    /// The mean network blocking over all states, given its sum over those taken and the probability of the rest.
    Estimate blocking(double mean, double uncovered) const;
    /// Fills `estimate` in the result's bounded values. That needs at least two draws, or else full coverage.
    void report(BlockingResult& result) const;

private:
    std::int64_t count_ = 0;
    SampleMoments blocking_;
    SampleMoments revenueLoss_;
    SampleMoments allRevenueLoss_;
    std::vector<SampleMoments> flows_;
};

} // namespace trunkline::blocking
