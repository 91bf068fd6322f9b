#pragma once

#include "core/planning/dimensioning/dimensioning.h"

namespace trunkline::planning {

inline constexpr int mostTandems = 100;

struct SwitchedPlan {
    /// Empty keeps demands that are plausible as erlangs, and otherwise gives each exchange 100 E on average.
    std::optional<double> totalErlangs;
    /// 0 lays a trunk group on each link. Empty does so up to 100 sites, and chooses a number beyond.
    std::optional<int> tandemCount;
    Ids tandems; ///< Sites, in place of `tandemCount`.
    DimensioningGoal goal{.keepBundles = true};
};

struct SwitchedNetwork {
    Project project;
    Problems notes; ///< What was assumed or left out.
    bool stopped = false;
};

/// The plan with `totalErlangs` and `tandemCount` as they would be chosen. It is quick.
SwitchedPlan withDefaults(const Project& topology, SwitchedPlan plan);

/// Adds an exchange at each site, trunk groups, and flows with two routes each, and dimensions it all. The traffic
/// is the project's flows, or else the channels of its connections, or else a gravity matrix. Exchanges, groups and
/// routes that exist are kept. The project must be valid. Throws InputError if no two sites are joined.
SwitchedNetwork switchedNetwork(const Project& topology, const SwitchedPlan& plan, const RunControl& control);

} // namespace trunkline::planning
