#pragma once

namespace trunkline::traffic {

/// Sums of squares over one sweep of one state.
struct SweepNorms {
    double change;   ///< Of every flow's blocking on every group, before relaxation.
    double size;     ///< Of those blockings.
    double movement; ///< Of the changes, summed by group.
    double overlap;  ///< The product of those with the last sweep's: negative where the sweeps oscillate.
};

/// Watches the sweeps of one state: tells when they have converged, and how to get there sooner.
class SweepControl {
public:
    /// A relative change of `enough` or less ends the sweeps whatever the tolerance.
    void observe(const SweepNorms& norms, double tolerance, double enough = 0);
    /// Goes on with sweeps that had ended.
    void resume() { converged_ = false; }

    bool converged() const { return converged_; }
    int sweeps() const { return sweeps_; }
    /// The share of each change to apply.
    double relaxation() const { return relaxation_; }

    /// Where the sweeps shrink by a steady ratio, the multiple of the last one that all the rest would add up to
    /// (Aitken); otherwise 0. The caller must apply it. Below the lower of two fixed points the ratio is still rising,
    /// so an extrapolation falls short of that point rather than past it.
    double extrapolation();

private:
    double allowedChange(double tolerance) const;
    void damp();

    double relaxation_ = 1;
    double ratio_ = 0; ///< Of the last sweep's movement to the one before; 0 if not known.
    double earlierRatio_ = 0;
    double slowestRatio_ = 0;
    double lastMovement_ = 0;
    double change_ = 0;
    double changeAtLeap_ = 0;
    double leastChange_ = 0;
    int sweepsSinceLeast_ = 0;
    int patience_ = 12; ///< Sweeps without progress before damping.
    int vainLeaps_ = 0;
    int sweeps_ = 0;
    bool converged_ = false;
};

} // namespace trunkline::traffic
