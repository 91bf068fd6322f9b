#pragma once

#include "core/blocking/blocking_result.h"

namespace trunkline::ui {

/// The study to go on with. Goals and limits that the run has yet to reach stand; those it has reached move a step on:
/// a tenth of the probability not covered, half the interval, twice the states.
Study furtherGoals(Study study, const blocking::BlockingResult& result);

} // namespace trunkline::ui
