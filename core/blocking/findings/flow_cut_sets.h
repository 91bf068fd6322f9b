#pragma once

#include "core/blocking/blocking_result.h"
#include "core/failure/cut_sets.h"
#include "core/findings/json_writer.h"
#include "core/findings/table.h"

namespace trunkline::blocking {

/// The likeliest minimal cut sets of flows: the failures that leave them no route. The project must outlive it.
class FlowCutSets {
public:
    explicit FlowCutSets(const CompiledProject& compiled);

    std::vector<failure::CutSet> of(std::size_t flow);
    /// Writes them as `cut_sets` into the object that is open.
    void write(JsonWriter& json, std::size_t flow);

private:
    const CompiledProject& compiled_;
    failure::CutSetFinder finder_;
};

/// A flow's minimal cut sets, and after them its worst state short of those.
Table flowCutSetTable(const BlockingResult& result, int flow);

} // namespace trunkline::blocking
