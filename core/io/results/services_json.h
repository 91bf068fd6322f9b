#pragma once

#include "core/analysis/blocking_result.h"
#include "core/io/json_writer.h"

namespace trunkline::io {

// Each writes "services", "multiparty_calls", "packet_flows", "packet_groups" and the outage classes into the object
// that is open, and nothing for a plain telephone network.

void writeServiceMembers(JsonWriter& json, const analysis::BlockingResult& result);
void writeServiceMembers(JsonWriter& json, const analysis::CompiledProject& compiled,
                         const analysis::StateResult& state);

} // namespace trunkline::io
