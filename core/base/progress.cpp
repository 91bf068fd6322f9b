#include "core/base/progress.h"

#include <algorithm>

namespace trunkline {

bool ProgressThrottle::isDue() {
    const double now = clock_.seconds();
    if (now < nextSeconds_)
        return false;
    nextSeconds_ = now + 0.05;
    return true;
}

std::optional<double> secondsLeft(double secondsSpent, double fractionDone) {
    if (secondsSpent <= 0.2 || fractionDone <= 0)
        return std::nullopt;
    return secondsSpent * (1 - fractionDone) / fractionDone;
}

void StepCounter::advance(std::int64_t steps) {
    const std::scoped_lock lock(mutex_);
    done_ += steps;
    if (!throttle_.isDue())
        return;
    const double fraction = std::min(1.0, static_cast<double>(done_) / static_cast<double>(steps_));
    control_.report({describe_(done_), fraction, secondsLeft(clock_.seconds(), fraction)});
}

RunControl stageOf(const RunControl& whole, Message text, double from, double to) {
    RunControl stage = whole;
    stage.onProgress = [&whole, text = std::move(text), from, to](const Progress& progress) {
        whole.report({text.empty() ? progress.text : text, std::lerp(from, to, progress.fraction.value_or(0))});
    };
    return stage;
}

} // namespace trunkline
