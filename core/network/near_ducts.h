#pragma once

#include "core/base/lines.h"
#include "core/model/id_index.h"
#include "core/model/run_control.h"

namespace trunkline {

/// Part of a line. A place counts its segments: 2.5 is halfway from its third point to its fourth.
struct Stretch {
    double from = 0;
    double to = 0;
};

struct NearDucts {
    int first = 0; ///< Rows of components, in file order.
    int second = 0;
    double sharedKm = 0;            ///< The length of `stretches`.
    std::vector<Stretch> stretches; ///< Of the first's linkLine(), in order.
};

/// The pairs among these ducts that come within `withinKm` of each other, longest first. Ducts must meet at a site that
/// they share, so what lies within four times that distance of one does not count. The rows must be ascending, and the
/// project's coordinates not pixels. A duct without a line is passed over. If stopped, some pairs are missing.
std::vector<NearDucts> findNearDucts(const Project& project, const IdIndex& ids, const std::vector<int>& ducts,
                                     double withinKm, const RunControl& control = {});

/// The points of that part of the line.
Line lineOfStretch(const Line& line, Stretch stretch);

} // namespace trunkline
