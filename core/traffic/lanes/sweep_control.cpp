#include "core/traffic/lanes/sweep_control.h"

#include <algorithm>

namespace trunkline::traffic {

void SweepControl::observe(const SweepNorms& norms, double tolerance) {
    if (converged_)
        return;
    // After one sweep a change may not yet have reached the groups that came before it.
    converged_ = ++sweeps_ > 1 && norms.change <= tolerance * tolerance * norms.size;

    const double ratio = lastMovement_ > 0 ? norms.overlap / lastMovement_ : 0;
    lastMovement_ = norms.movement;
    if (sweeps_ == 1 || norms.change < leastChange_) {
        leastChange_ = norms.change;
        sweepsSinceLeast_ = 0;
    }
    // A steady climb, as towards a congested fixed point, is no reason to damp; going round in circles is.
    const bool circling = ++sweepsSinceLeast_ > 12 && ratio < 0.9;
    if ((sweeps_ > 2 && ratio < -0.5) || circling) {
        relaxation_ = std::max(0.7 * relaxation_, 0.02);
        leastChange_ = norms.change;
        sweepsSinceLeast_ = 0;
    }
}

} // namespace trunkline::traffic
