#pragma once

#include "core/blocking/correction/correction_layer.h"
#include "core/blocking/tail_sums.h"

namespace trunkline::blocking {

/// Gathers, as the corrected states go by, what their ranges need.
///
/// A mean has three independent errors: that of the nominal value, which reaches every state; that of what failures
/// change; and that of the sampled tail.
class RangeSums {
public:
    /// The arguments must outlive it.
    RangeSums(const StateCorrector& corrector, const failure::FailureClasses& classes, const CorrectedState& nominal,
              std::span<const CorrectionLayer> layers);

    /// With the probability that the state, or the draw, stands for.
    void add(const WeighedState& state);

    /// Fills the best figures of a result that was summed over the same states.
    void report(const TailSums& tail, double tailProbability, BlockingResult& result) const;

private:
    /// The least and the most that the chance of passing a threshold can be.
    struct Chance {
        double surely = 0;
        double perhaps = 0;
        void add(double probability, double excess, double halfWidth);
    };
    struct Errors;

    Errors errors(const TailSums& tail, double tailProbability, const BlockingResult& result) const;
    void reportChances(const TailSums& tail, double tailProbability, BlockingResult& result) const;

    const StateCorrector& corrector_;
    const CorrectedState& nominal_;
    std::span<const CorrectionLayer> layers_;
    std::vector<double> nominalHalfWidths_; ///< By flow.
    std::vector<std::vector<double>>
        scales_;                ///< By layer and flow: error scales, over the states that are not anchors.
    SumByComponent halfWidths_; ///< Of what each state adds to the network's blocking.
    std::vector<Chance> blockingAbove_;
    std::vector<Chance> extraRevenueLossAbove_;
    std::vector<Chance> someFlowAbove_;
};

} // namespace trunkline::blocking
