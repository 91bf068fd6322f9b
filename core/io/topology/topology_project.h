#pragma once

#include "core/io/import/imported.h"
#include "core/io/topology/topology.h"
#include "core/model/run_control.h"

namespace trunkline::io {

/// Nodes become sites, links ducts and demands routed connections, with the failure data of `catalogue`'s project.
/// Throws InputError if the topology is empty, beyond the limits, or names a node that it lacks.
Imported projectFromTopology(const Topology& topology, const Project& catalogue = {}, const RunControl& control = {});

} // namespace trunkline::io
