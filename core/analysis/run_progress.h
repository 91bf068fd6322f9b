#pragma once

#include "core/analysis/state_goal.h"

namespace trunkline::analysis {

/// Reports how far a run has come, a few times a second.
class RunProgress {
public:
    /// The arguments must outlive it.
    RunProgress(const RunControl& control, const Study& study, const Halt& clock)
        : control_(control), study_(study), clock_(clock) {}

    /// Starts a stretch of work of known length, at the end of which the present stage is done.
    void expect(std::int64_t steps);
    /// Each counts one step.
    void tookState(std::int64_t states, double coverage);
    void tookDraw(std::int64_t draws);

private:
    bool isDue();
    void report(Message text, std::optional<double> fraction);

    const RunControl& control_;
    const Study& study_;
    const Halt& clock_;
    double lastReport_ = -1; ///< Seconds, as is the next.
    double stretchStart_ = 0;
    std::int64_t expected_ = 0;
    std::int64_t steps_ = 0;
};

} // namespace trunkline::analysis
