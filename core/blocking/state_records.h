#pragma once

#include "core/blocking/blocking_result.h"
#include "core/blocking/weighed_state.h"

#include <map>

namespace trunkline::blocking {

StateSummary summarise(std::vector<int> failed, double probability, const StateTotals& totals, bool converged,
                       const StateTotals& nominal);

/// What is remembered of single states, in memory that does not grow with their number.
class StateRecords {
public:
    explicit StateRecords(const StateResult& nominal);

    /// `bounds` are on the network's blocking, with this state counted.
    void add(const WeighedState& state, bool solvedNow, double coverage, const Bounded& bounds);
    /// With a `weight`, the draw counts in the distribution for that much probability.
    void addDraw(const WeighedState& draw, bool solvedNow, double weight = 0);

    std::int64_t enumerated() const { return counts_.enumerated; }
    /// The first different networks met, with the probability of the states that leave them.
    const std::vector<StateGroup>& likeliest() const { return likeliest_; }

    /// Fills the counts, the distribution, the history and the lists of states.
    void report(BlockingResult& result) const;

private:
    void noteUnconverged(StateSummary state);
    void noteWorst(const WeighedState& state);

    StateTotals nominal_;
    StateCounts counts_;
    std::map<int, BlockingLevel> levels_;
    std::vector<BoundsPoint> history_;
    BoundsPoint latest_;
    std::vector<StateSummary> worst_; ///< A heap, the least costly on top.
    std::vector<StateSummary> unconverged_;
    std::vector<StateGroup> likeliest_;
};

} // namespace trunkline::blocking
