#pragma once

#include "core/io/geo/joining/joined_network.h"
#include "core/io/import/imported.h"

#include <set>

namespace trunkline::io {

/// Which network is being added, and how.
struct Overlay {
    int network = 0;
    std::string name;
    std::set<std::string> repeatedNames; ///< Of several of its lines, which therefore tell none apart.
    double toleranceKm = 0;              ///< To which shapes are thinned.
    const JoinChoices* choices = nullptr;
    bool sameCoordinates = true; ///< The project's positions are degrees too.
};

/// Gives a network's sites and ducts ids that the project lacks, and adds them to it, to its notes and to its report.
void layOver(JoinedNetwork network, const Overlay& overlay, Imported& result);

} // namespace trunkline::io
