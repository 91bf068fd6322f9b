#pragma once

#include "core/io/json_writer.h"
#include "core/transport/availability.h"
#include "core/transport/sla.h"
#include "core/transport/survivability.h"

/// Each writes the members of a command's JSON object.
namespace trunkline::io {

void writeAvailability(JsonWriter& json, const Project& project, const transport::Availability& result);
void writeSlaRisk(JsonWriter& json, const Project& project, const transport::SlaRisk& result);
void writeSurvivability(JsonWriter& json, const Project& project, const transport::Survivability& result);

} // namespace trunkline::io
