#include "core/traffic/lanes/sweep_control.h"

#include <algorithm>
#include <cmath>

namespace trunkline::traffic {

void SweepControl::observe(const SweepNorms& norms, double tolerance, double enough) {
    if (converged_)
        return;
    earlierRatio_ = ratio_;
    ratio_ = lastMovement_ > 0 ? norms.overlap / lastMovement_ : 0;
    lastMovement_ = norms.movement;
    change_ = norms.change;
    if (++sweeps_ == 1 || change_ < leastChange_) {
        leastChange_ = change_;
        sweepsSinceLeast_ = 0;
    }
    // Sweeps that keep moving one way, as towards a congested fixed point, count as progress. Oscillation does not.
    const bool circling = ++sweepsSinceLeast_ > patience_ && ratio_ < 0.9;

    // After one sweep a change may not yet have reached the groups that came before it.
    converged_ = sweeps_ > 1 && change_ <= std::pow(std::max(allowedChange(tolerance), enough), 2) * norms.size;
    if (circling || (sweeps_ > 2 && ratio_ < -0.5 && earlierRatio_ < 0))
        damp();
}

double SweepControl::allowedChange(double tolerance) const {
    // So near the fixed point, an oscillation that damping cannot remove is only rounding error.
    if (relaxation_ < 0.3 && tolerance < 1e-8)
        return 1e-8;
    // When convergence is slow, a small change does not mean that the fixed point is near.
    return sweeps_ < 2000 ? tolerance * std::clamp(10 * (1 - slowestRatio_), 0.01, 1.0) : tolerance;
}

void SweepControl::damp() {
    relaxation_ *= 0.7;
    if (relaxation_ < 0.04) {
        // Damping has not helped either, so go back to full steps, which may only have been converging slowly.
        relaxation_ = 1;
        patience_ = std::min(8 * patience_, 1000);
    }
    leastChange_ = change_;
    sweepsSinceLeast_ = 0;
    ratio_ = lastMovement_ = 0;
}

double SweepControl::extrapolation() {
    const bool steady = ratio_ > 0.1 && ratio_ < 1 && std::abs(ratio_ - earlierRatio_) < 0.25 * (1 - ratio_);
    if (converged_ || !steady || vainLeaps_ > 8)
        return 0;
    if (changeAtLeap_ > 0 && change_ > changeAtLeap_)
        ++vainLeaps_;
    changeAtLeap_ = change_;
    slowestRatio_ = std::max(slowestRatio_, ratio_);
    const double multiple = std::min(ratio_ / (1 - ratio_), 100.0);
    ratio_ = lastMovement_ = 0;
    return multiple;
}

} // namespace trunkline::traffic
