#pragma once

#include "core/io/import/imported.h"
#include "core/io/topology/topology.h"
#include "core/model/run_control.h"

namespace trunkline::io {

/// `base` with a topology's sites, ducts and demands. The ids of links and demands differ from file to file, so those
/// that `base` has already are found by their ends. Throws InputError.
Imported topologyMergedInto(const Project& base, Topology topology, const RunControl& control);

} // namespace trunkline::io
