#pragma once

#include "core/analysis/state_goal.h"
#include "core/io/json_writer.h"

namespace trunkline::io {

/// Writes the members of `analyse` into the object that is open.
void writeBlockingMembers(JsonWriter& json, const analysis::BlockingResult& result);

/// Writes the members of `solve` into the object that is open.
void writeStateMembers(JsonWriter& json, const analysis::CompiledProject& compiled, const analysis::StateResult& state);

/// Writes the members of `states` into the object that is open.
void writeStateListMembers(JsonWriter& json, const Project& project, const analysis::StateList& list);

/// Writes the member `name`, as an object with the keys of a bounded value.
void writeBounded(JsonWriter& json, std::string_view name, const analysis::Bounded& bounded);

} // namespace trunkline::io
