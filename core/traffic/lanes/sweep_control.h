#pragma once

namespace trunkline::traffic {

/// Sums of squares over one sweep of one state.
struct SweepNorms {
    double change;   ///< Of every flow's blocking on every group, before relaxation.
    double size;     ///< Of those blockings.
    double movement; ///< Of the changes, summed by group.
    double overlap;  ///< The product of those with the last sweep's: negative where the sweeps oscillate.
};

/// Watches the sweeps of one state: tells when they have converged, and how far the next should step.
class SweepControl {
public:
    void observe(const SweepNorms& norms, double tolerance);

    bool converged() const { return converged_; }
    int sweeps() const { return sweeps_; }
    /// The share of each change to apply.
    double relaxation() const { return relaxation_; }

private:
    double relaxation_ = 1;
    double lastMovement_ = 0;
    double leastChange_ = 0;
    int sweepsSinceLeast_ = 0;
    int sweeps_ = 0;
    bool converged_ = false;
};

} // namespace trunkline::traffic
