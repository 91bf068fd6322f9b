#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/json_writer.h"

namespace trunkline::blocking {

// Each writes "services", "multiparty_calls", "packet_flows", "packet_groups" and the outage classes into the object
// that is open, and nothing for a plain telephone network.

void writeServiceMembers(JsonWriter& json, const BlockingResult& result);
void writeServiceMembers(JsonWriter& json, const CompiledProject& compiled, const StateResult& state);

} // namespace trunkline::blocking
