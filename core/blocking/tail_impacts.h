#pragma once

#include "core/blocking/blocking_result.h"
#include "core/blocking/weighed_state.h"

#include <map>

namespace trunkline::blocking {

/// Each component's impact over all states, from those taken and draws from the rest.
///
/// A few hundred draws cannot weigh each of a thousand components fairly. So a state's loss is split into the sum of
/// what its failures lose one at a time, whose mean over the tail is known exactly, and the rest, which is usually
/// small. Only that rest is sampled.
class TailImpacts {
public:
    /// `singleKeys` has the network that each class leaves alone. The classes must outlive it.
    TailImpacts(const failure::FailureClasses& classes, const std::vector<NetworkKey>& singleKeys,
                const StateTotals& nominal);

    /// Taking a state forgets the draws so far.
    void addTaken(const WeighedState& state);
    void addDraw(const WeighedState& draw);

    /// Sets the components' best impacts. The enumerator has taken just the states that were added.
    void report(const failure::StateEnumerator& enumerator, BlockingResult& result) const;

private:
    /// For one measure of loss.
    struct Sums {
        double (StateTotals::*measure)() const;
        Estimate ComponentMeasures::*impact;
        std::vector<double> alone; ///< By class; 0 until its single failure is taken.
        SumByComponent taken;
        SumByComponent rest; ///< Over the draws.
        SumByComponent restSquared;
    };
    void report(const Sums& sums, const failure::StateEnumerator& enumerator, BlockingResult& result) const;

    const failure::FailureClasses& classes_;
    StateTotals nominal_;
    std::multimap<NetworkKey, int> classesOfKey_;
    std::vector<Sums> sums_;
    double draws_ = 0;
};

} // namespace trunkline::blocking
