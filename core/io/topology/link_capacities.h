#pragma once

#include "core/io/import/imported.h"
#include "core/io/topology/topology_connections.h"

namespace trunkline::io {

/// Gives the ducts, which follow the sites in `result`, their links' capacities in the channels of the demands.
/// A file in which no link has any capacity describes a network yet to be sized, and its ducts stay unlimited.
void addCapacities(const Topology& topology, const TopologyNetwork& network, Imported& result);

} // namespace trunkline::io
