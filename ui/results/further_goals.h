#pragma once

#include "core/blocking/blocking_result.h"

namespace trunkline::ui {

/// The study to go on with. Goals and limits that the run has yet to reach stand; those it has reached move a step on:
/// half the range of corrected figures, or else a tenth of the probability not covered, half the interval and twice the
/// states.
Study furtherGoals(Study study, const blocking::BlockingResult& result);

/// False once the figures are exact.
bool canBeNarrowed(const blocking::BlockingResult& result);

} // namespace trunkline::ui
