#pragma once

#include "core/failure/stopping_rules.h"

namespace trunkline::blocking {

/// Reports how far a run has come, a few times a second.
class RunProgress {
public:
    /// The arguments must outlive it.
    RunProgress(const RunControl& control, const Study& study, const failure::StopCondition& clock)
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
    const failure::StopCondition& clock_;
    ProgressThrottle throttle_;
    double stretchStart_ = 0; ///< In seconds.
    std::int64_t expected_ = 0;
    std::int64_t steps_ = 0;
};

} // namespace trunkline::blocking
