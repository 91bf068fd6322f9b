#pragma once

#include "core/model/problem.h"
#include "core/network/near_ducts.h"

namespace trunkline::proximity {

struct DuctPair : NearDucts {
    std::vector<ElementRef> joins; ///< The connections, trunk groups and standby groups that have a path in each duct.
    int risk = -1;                 ///< The row of a risk that they already share.

    /// Whether the project's results count paths as independent that this pair joins.
    bool isHidden() const { return !joins.empty() && risk < 0; }
};

/// What the stretches that its paths share do to a connection.
struct ConnectionEffect {
    int row = 0;
    double sharedKm = 0;
    double unavailabilityApart = 0;    ///< If the ducts failed independently.
    double unavailabilityTogether = 0; ///< With every pair that joins diverse paths a shared risk.
    bool counted = false;              ///< All its pairs share a risk already.
};

struct Proximity {
    std::vector<DuctPair> pairs;           ///< Longest first.
    std::vector<ConnectionEffect> effects; ///< The most harmed first.
    Problems whyNoEffects;
    std::vector<int> withoutLine; ///< Ducts that lack an end, or the position of one.
    std::size_t straightDucts = 0;
    bool stopped = false;
};

/// The ducts that run within the study's distance of each other. Throws InputError if the coordinates are pixels.
Proximity analyse(const Project& project, const RunControl& control);

/// Those that isHidden().
std::vector<NearDucts> hiddenPairs(const Proximity& result);

} // namespace trunkline::proximity
