#pragma once

#include "core/model/project.h"
#include "core/planning/repair/repairs.h"

/// An edit changes one thing; these mend what that breaks, and refuse what cannot be mended.
/// They read little more than what the edit touched, so errors that were there before stay, and stop nothing.
namespace trunkline::planning {

/// What to do with a route that is new in the edit, and is no path.
enum class BrokenRoutes {
    Refuse, ///< The planner gave it, and should hear what is wrong with it.
    Replace ///< It was made for another network: the base, or this one before other edits.
};

/// Finishes the edit that turned `before` into `after`, in the network alone:
/// - Routes that it broke are replaced.
/// - Bundles, connections, cables and carriers are laid afresh if it moved their ends or a link under them.
/// - What would start and end at one place is turned round instead.
/// - A component with a failure rate per kilometre gets a length.
///
/// Throws InputError if the edit still adds errors. `after` is then of no use.
Repairs finishEdit(const Project& before, Project& after, BrokenRoutes broken = BrokenRoutes::Refuse);

/// The same in each scenario of a base whose own edit is finished. Returns a note on the scenarios that were mended.
Problems finishInScenarios(const Project& before, Project& after);

} // namespace trunkline::planning
