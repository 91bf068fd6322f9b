#pragma once

#include "core/blocking/blocking_result.h"
#include "core/failure/cut_sets.h"
#include "core/findings/json_writer.h"
#include "core/findings/table.h"

namespace trunkline::blocking {

/// A flow's likeliest minimal cut sets, the failures that leave it no route.
std::vector<failure::CutSet> cutSetsOf(const traffic::RoutePlan& plan, failure::CutSetFinder& finder);

/// Writes them as `cut_sets` into the object that is open.
void writeCutSets(JsonWriter& json, const Project& project, const std::vector<failure::CutSet>& cutSets);

/// A flow's minimal cut sets, and after them its worst state short of those.
Table flowCutSetTable(const BlockingResult& result, int flow);

} // namespace trunkline::blocking
