#include "core/blocking/run_progress.h"

#include <algorithm>
#include <cmath>

namespace trunkline::blocking {

void RunProgress::expect(std::int64_t steps) {
    expected_ = steps;
    steps_ = 0;
    stretchStart_ = clock_.seconds();
}

bool RunProgress::isDue() {
    ++steps_;
    return control_.onProgress && throttle_.isDue();
}

void RunProgress::report(Message text, std::optional<double> fraction) {
    Progress progress{std::move(text), fraction};
    if (expected_ > 0) {
        const double done = std::min(static_cast<double>(steps_) / static_cast<double>(expected_), 1.0);
        progress.fraction = done;
        progress.secondsLeft = secondsLeft(clock_.seconds() - stretchStart_, done);
    }
    if (study_.maxSeconds && *study_.maxSeconds > 0) {
        const double left = std::max(*study_.maxSeconds - clock_.seconds(), 0.0);
        progress.fraction = std::max(progress.fraction.value_or(0), 1 - left / *study_.maxSeconds);
        progress.secondsLeft = std::min(progress.secondsLeft.value_or(left), left);
    }
    control_.report(progress);
}

void RunProgress::tookState(std::int64_t states, double coverage) {
    if (!isDue())
        return;
    // Until the last states are in sight, the nines gained are the best guide.
    std::optional<double> fraction;
    if (!study_.precision && study_.coverage < 1 && coverage < study_.coverage)
        fraction = std::log1p(-coverage) / std::log1p(-study_.coverage);
    if (study_.maxStates)
        fraction =
            std::clamp(static_cast<double>(states) / static_cast<double>(*study_.maxStates), fraction.value_or(0), 1.0);
    report(msg("Coverage %1, states: %2", Number{coverage, NumberFormat::NearOne}, states), fraction);
}

void RunProgress::tookDraw(std::int64_t draws) {
    if (isDue())
        report(msg("Sampling the states left out: %1", draws), std::nullopt);
}

} // namespace trunkline::blocking
