#pragma once

#include "core/io/json_writer.h"
#include "core/planning/connection_routing.h"
#include "core/planning/dimensioning.h"
#include "core/planning/ducts/duct_design.h"
#include "core/planning/flow_alternatives.h"

/// Each writes members of an open JSON object.
namespace trunkline::io {

/// The design that `shown` points to, then all those of the study in brief.
void writeDuctStudy(JsonWriter& json, const planning::DuctStudy& study, const planning::DuctDesign& shown);
void writeDimensioned(JsonWriter& json, const Project& before, const planning::Dimensioned& sized);
void writeAlteredFlows(JsonWriter& json, const Project& before, const planning::AlteredFlows& after);
void writeRoutedConnections(JsonWriter& json, const planning::RoutedConnections& routed);

} // namespace trunkline::io
