#pragma once

#include "core/blocking/blocking_result.h"
#include "core/failure/cut_sets.h"
#include "core/findings/json_writer.h"
#include "core/findings/table.h"

namespace trunkline::blocking {

/// By flow row: the likeliest minimal cut sets, the failures that leave it no route.
std::vector<std::vector<failure::CutSet>> cutSetsOfFlows(const CompiledProject& compiled, unsigned threads);

/// Writes them as `cut_sets` into the object that is open.
void writeCutSets(JsonWriter& json, const Project& project, const std::vector<failure::CutSet>& cutSets);

/// A flow's minimal cut sets, and after them its worst state short of those.
Table flowCutSetTable(const BlockingResult& result, int flow);

} // namespace trunkline::blocking
