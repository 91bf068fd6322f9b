#pragma once

#include "core/blocking/blocking_result.h"
#include "core/blocking/correction/state_corrector.h"
#include "core/failure/stopping_rules.h"
#include "core/findings/json_writer.h"

namespace trunkline::blocking {

/// Writes the members of `analyse` into the object that is open. It finds the flows' cut sets, on `threads` as in
/// RunControl.
void writeBlockingMembers(JsonWriter& json, const BlockingResult& result, unsigned threads = 0);

/// Writes the members of `solve` into the object that is open.
void writeStateMembers(JsonWriter& json, const CompiledProject& compiled, const StateResult& state);

/// Writes the member `best` of `solve`.
void writeBestState(JsonWriter& json, const CompiledProject& compiled, const CorrectedState& state);

/// Writes the members of `states` into the object that is open.
void writeStateListMembers(JsonWriter& json, const Project& project, const failure::StateList& list);

/// Writes the member `name`, as an object with the keys of a bounded value.
void writeBounded(JsonWriter& json, std::string_view name, const Bounded& bounded);

} // namespace trunkline::blocking
