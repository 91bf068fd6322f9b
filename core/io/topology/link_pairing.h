#pragma once

#include "core/io/topology/topology.h"

/// The two directions of a link run in one duct. Taken for two ducts, they would protect each other.
namespace trunkline::io {

/// Whether there are links, and as many lead one way between any two nodes as lead the other way.
bool allOpposed(const std::vector<TopologyLink>& links);

/// For each link, the row of the earlier link whose opposite it is, or -1. Among parallel links, those of the nearest
/// lengths go together.
std::vector<int> earlierOpposites(const std::vector<TopologyLink>& links);

} // namespace trunkline::io
