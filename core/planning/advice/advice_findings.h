#pragma once

#include "core/findings/topic.h"
#include "core/planning/advice/advice.h"

namespace trunkline::planning {

/// The sections "summary", with the table "moves" row for row with Advice::moves, and "plan" if it has any moves, with
/// the table "plan" and the chart "saving_curve".
Findings adviceFindings(const Advice& advice);
/// The advice behind such findings; null for any others.
std::shared_ptr<const Advice> adviceIn(const Findings& findings);

/// What the plan takes and saves, or why there is none. Empty for a project without prices.
Paragraph planSentences(const Advice& advice, const AdvicePlan& plan);

/// Advice on every kind of move, with no budget. Its key is "advice".
Topic adviceTopic();

/// A name for the scenario of a plan.
Message nameOf(const AdviceRequest& request);

} // namespace trunkline::planning
