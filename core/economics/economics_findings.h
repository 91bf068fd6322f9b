#pragma once

#include "core/economics/economics.h"
#include "core/findings/findings.h"

namespace trunkline::economics {

/// The headlines are "yearly_total", "yearly_cost" and "yearly_loss"; without prices, only the last. The curve
/// "loss_draws" is not for drawing: it has the yearly total under each draw of the failure rates, for Compare.
Findings economicsFindings(const Project& project, const Economics& result);

/// What is assumed of a project that has no load periods; else nothing.
Message assumedPeriods(const Project& project);

} // namespace trunkline::economics
