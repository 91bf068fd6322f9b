#pragma once

#include "core/blocking/correction/state_plan.h"

namespace trunkline::blocking {

/// What one reference, the pair model or simulation, changes in the solution of any failure state.
///
/// The heaviest states are *anchors*, which have the reference's own figures. Any other gets the nominal state's
/// correction, and one in proportion to what its failures change, by factors found from a sample of such states.
struct CorrectionLayer {
    struct Anchor {
        traffic::StateSolution solution;
        double halfWidth = 0; ///< Of the network's blocking.
    };

    traffic::StateSolution before; ///< The nominal state, as the layers beneath leave it.
    traffic::StateSolution after;
    Calibration others;
    std::map<NetworkKey, Anchor> anchors;

    // The half-widths that the anchors together add to the means.
    double anchorHalfWidth = 0;
    std::vector<double> flowAnchorHalfWidths;

    double othersScale = 0; ///< The error scale of the network's mean in the other states, as the sample shows it.
    std::int64_t states = 0;
    std::int64_t calls = 0;

    /// What the layer leaves uncertain in the network's mean.
    double halfWidth() const { return std::hypot(anchorHalfWidth, others.common.halfWidth * othersScale); }
    void apply(const StateCorrector& corrector, const NetworkKey& key, traffic::StateSolution& solution) const;
};

/// A layer that has looked at no failure state, and knows of their errors only the prior.
CorrectionLayer carryingLayer(const StateCorrector& corrector, traffic::StateSolution before,
                              traffic::StateSolution after, ErrorPrior prior);

/// The pair model over the quick one. Requires that the pair model solved the nominal state. Empty if it is stopped.
std::optional<CorrectionLayer> pairLayer(const StateCorrector& corrector, const StatePlan& plan,
                                         const RunControl& control);

/// Simulation over the models: `beneath`, or the quick model alone if that is null. It simulates until the half-width
/// that it adds to the network's mean is at most `enough`, or its budget is spent. Empty if it is stopped.
std::optional<CorrectionLayer> simulationLayer(const StateCorrector& corrector, const StatePlan& plan,
                                               const CorrectionLayer* beneath, const CorrectedState& nominal,
                                               double enough, const RunControl& control);

} // namespace trunkline::blocking
