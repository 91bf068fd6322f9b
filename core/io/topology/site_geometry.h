#pragma once

#include "core/io/import/imported.h"
#include "core/io/topology/topology.h"

namespace trunkline::io {

/// A duct between two sites, by their rows.
struct DuctSpan {
    int from = 0;
    int to = 0;
    std::optional<double> lengthKm; ///< The file's own.
};

/// Settles the project's coordinates and places its sites, which are its components so far, one for each node.
void placeSites(const Topology& topology, std::vector<DuctSpan>& spans, Imported& result);

/// A length for every duct: the file's, the distance between its sites, or else an estimate, which is noted.
std::vector<double> ductLengths(const std::vector<DuctSpan>& spans, const Ids& ductIds, Imported& result);

} // namespace trunkline::io
