#pragma once

#include "core/graph/graph.h"
#include "core/io/import/imported.h"
#include "core/io/topology/topology.h"
#include "core/io/topology/topology_names.h"

namespace trunkline::io {

/// The sites and ducts that a topology's nodes and links became. A site's number is its row in the project.
struct TopologyNetwork {
    UniqueNames names;
    KeyNumbers siteOfKey;
    KeyNumbers edgeOfLink;
    Ids ductIds; ///< Of the graph's edges.
    Graph graph;

    /// The sites at the ends of a link or demand. Throws InputError if the file lacks either node.
    std::pair<int, int> sitesOf(const std::string& from, const std::string& to) const;
};

/// Makes a connection of each demand, on the file's route. If `route`, the others take the shortest path.
void addConnections(const Topology& topology, TopologyNetwork& network, bool route, const std::stop_token& stop,
                    Imported& result);

/// Removes those of the connections from `firstRow` on that have no path, which would count as always up.
void dropStranded(Imported& result, std::size_t firstRow);

} // namespace trunkline::io
