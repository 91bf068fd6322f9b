#pragma once

#include "core/graph/graph.h"
#include "core/io/topology/topology.h"
#include "core/io/topology/topology_names.h"

namespace trunkline::io {

struct DemandRoute {
    std::vector<int> working; ///< Edges of the graph, from the demand's first node. Empty if nothing joins its ends.
    std::vector<int> backup;  ///< A whole path. Where the file's backup covers only a part, it repeats the rest.
    bool backupIsShared = false;
    bool backupIsPartial = false;
    bool backupsLeftOut = false;
};

/// The route that the file prefers among those that are paths between the two nodes, if any is.
/// `edgeOfLink` gives the graph's edge for the key of each link.
std::optional<DemandRoute> fileRoute(const TopologyDemand& demand, const Graph& graph, const KeyNumbers& edgeOfLink,
                                     int from, int to);

/// The power of ten by which demands become channels: 1, unless rounding would move more than a twentieth of the
/// total, or the total is too large to count.
double channelsPerUnit(const std::vector<TopologyDemand>& demands);

/// A demand that is not zero has at least one channel.
double wholeChannels(double amount);

} // namespace trunkline::io
