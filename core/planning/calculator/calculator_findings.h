#pragma once

#include "core/findings/findings.h"
#include "core/findings/json_writer.h"
#include "core/planning/calculator/erlang_calculator.h"

namespace trunkline::planning {

/// The answer in a sentence.
Message erlangSentence(const ErlangQuestion& question, const ErlangAnswer& answer);
/// What the group carries, and with retries what its callers do.
Message carriedSentence(const ErlangQuestion& question, const ErlangAnswer& answer);
/// For each codec, what one call takes and what all the circuits do.
Table bandwidthTable(int circuits, int packetMs);

Findings calculatorFindings(const ErlangQuestion& question, const ErlangAnswer& answer, int packetMs);
void writeCalculation(JsonWriter& json, const ErlangQuestion& question, const ErlangAnswer& answer, int packetMs);

} // namespace trunkline::planning
