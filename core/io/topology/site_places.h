#pragma once

#include "core/io/topology/site_geometry.h"
#include "core/io/topology/topology.h"

namespace trunkline::io {

/// Settles the project's coordinates and places its sites, which are its components so far, one for each node.
void placeSites(const Topology& topology, std::vector<DuctSpan>& spans, Imported& result);

} // namespace trunkline::io
