#pragma once

#include "core/io/import/imported.h"
#include "core/io/topology/topology.h"
#include "core/model/run_control.h"

namespace trunkline::io {

/// Nodes become sites, links ducts and demands connections, ready to be merged into `base`, whose catalogue gives
/// the failure data. Demands without a route take the shortest path, unless the paths depend on `base`.
/// Throws InputError if the topology is empty, beyond the limits, or names a node that it lacks.
Imported projectFromTopology(const Topology& topology, const Project& base = {}, const RunControl& control = {});

} // namespace trunkline::io
