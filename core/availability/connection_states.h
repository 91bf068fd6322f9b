#pragma once

#include "core/failure/transport_state.h"
#include "core/findings/findings.h"
#include "core/findings/json_writer.h"

/// What If for connections.
namespace trunkline::availability {

/// The connections and links with some components failed, and with none.
struct ConnectionsInState {
    const Project& project;
    SortedSet failed;
    const failure::TransportState& state;
    const failure::TransportState& nominal;
};

/// Adds the connections and links to a state's findings, which begin with their summary and end with their maps.
/// Empty findings, as for a project without flows, get both.
void addConnectionStates(Findings& findings, const ConnectionsInState& view);

/// The key of the layer that pathChangeLayer() gives.
inline constexpr std::string_view pathChangeKey = "path_changes";

/// The failures, and the old and new paths of these connections, or if none is given, of all that were cut.
/// With nothing failed, that is every working path.
MapLayer pathChangeLayer(const ConnectionsInState& view, const std::vector<int>& connections = {});

/// Writes the members "connections" and "links".
void writeConnectionStates(JsonWriter& json, const Project& project, const failure::TransportState& state);

} // namespace trunkline::availability
