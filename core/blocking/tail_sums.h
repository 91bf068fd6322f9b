#pragma once

#include "core/blocking/blocking_result.h"
#include "core/blocking/weighed_state.h"

namespace trunkline::blocking {

/// What the draws from the tail say of each bounded value, and of the chances above thresholds.
class TailSums {
public:
    /// The project must outlive it.
    TailSums(const CompiledProject& compiled, const StateTotals& nominal);

    void add(const WeighedState& draw);
    std::int64_t count() const { return static_cast<std::int64_t>(blocking.count()); }

    /// Fills `estimate` in the result's bounded values. That needs at least two draws, or else full coverage.
    void report(BlockingResult& result) const;

    SampleMoments blocking;
    SampleMoments revenueLoss;
    SampleMoments allRevenueLoss;
    SampleMoments abandoned;
    std::vector<SampleMoments> flows;
    std::vector<SampleMoments> flowsAbandoned; ///< Empty without retries.
    // By threshold: 1 for a draw that is above it, else 0.
    std::vector<SampleMoments> blockingAbove;
    std::vector<SampleMoments> extraRevenueLossAbove;
    std::vector<SampleMoments> someFlowAbove;

private:
    const CompiledProject* compiled_;
    StateTotals nominal_;
};

} // namespace trunkline::blocking
