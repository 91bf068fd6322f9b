#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/table.h"

/// Who is to blame for what, over the states in which a flow's blocking is above a threshold. Arguments are rows.
namespace trunkline::blocking {

Table flowsHurtTable(const BlockingResult& result, int component);
Table flowCausesTable(const BlockingResult& result, int flow);

/// The few likeliest causes for each of the flows that lose most to failures.
Table leadingCausesTable(const BlockingResult& result);

} // namespace trunkline::blocking
