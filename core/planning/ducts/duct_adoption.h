#pragma once

#include "core/planning/ducts/duct_design.h"

namespace trunkline::planning {

struct AdoptedDucts {
    Project project;
    Problems notes;
};

/// The project with these ducts required, the others forbidden, and its connections and bundles moved off those.
/// A connection keeps its protection where it can, and one between two special sites gains a dedicated backup.
/// Forbidden ducts stay in the project, since a disaster's strength is scaled by the longest duct: taking that one
/// away would make every other more fragile, and the comparison unfair.
AdoptedDucts adoptDucts(const Project& project, const Ids& ducts);

Message scenarioNameOf(const DuctDesign& design);

} // namespace trunkline::planning
