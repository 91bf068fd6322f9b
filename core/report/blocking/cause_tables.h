#pragma once

#include "core/analysis/blocking_result.h"
#include "core/report/table.h"

/// Who is to blame for what, over the states in which a flow's blocking is above a threshold. Arguments are rows.
namespace trunkline::report {

Table flowsHurtTable(const analysis::BlockingResult& result, int component);
Table flowCausesTable(const analysis::BlockingResult& result, int flow);

/// The few likeliest causes for each of the flows that lose most to failures.
Table leadingCausesTable(const analysis::BlockingResult& result);

} // namespace trunkline::report
