#pragma once

#include "core/findings/json_writer.h"
#include "core/findings/topic.h"
#include "core/proximity/proximity.h"

namespace trunkline::proximity {

/// One section. Each row of its table "near_ducts" has a pair's two ducts as its elements.
Findings proximityFindings(const Project& project, const Proximity& result);

void writeProximity(JsonWriter& json, const Project& project, const Proximity& result);

/// It applies where a duct has a shape: straight ducts alone are a sketch, whose crossings mean nothing.
Topic proximityTopic();

} // namespace trunkline::proximity
