#pragma once

#include "core/findings/topic.h"
#include "core/planning/advice/advice.h"

namespace trunkline::planning {

/// The sections "summary", with the table "moves" row for row with Advice::moves, and "plan" if it has any moves, with
/// the table "plan" and the chart "saving_curve".
Findings adviceFindings(const Advice& advice);

/// Advice on every kind of move, with no budget. Its key is "advice".
Topic adviceTopic();

/// A name for the scenario of a plan.
Message nameOf(const AdviceRequest& request);

} // namespace trunkline::planning
