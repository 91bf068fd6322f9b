#pragma once

#include "core/planning/ducts/duct_problem.h"

/// The heuristics of Mello (1996). Each takes a problem whose rules can be met, and `costs` to be guided by.
namespace trunkline::planning {

/// Adds ducts until the rules hold: an ear to the special site farthest from those tied to `start`, again and again,
/// then a path to the nearest ordinary site left. False if the closed ducts make that impossible.
/// From the required ducts alone this is the method of ears. `start` has the connectivity of the root.
bool completeDesign(const DuctProblem& problem, DuctSet& chosen, std::vector<double> costs, int start);

/// A spanning tree of least cost for each connected part (Kruskal), with the required ducts.
DuctSet spanningDucts(const DuctProblem& problem, EdgeLengths costs);

/// A spanning tree, and a second tree over the special sites that keeps off the first where it can. It may break the
/// rules.
DuctSet doubleTree(const DuctProblem& problem, EdgeLengths costs);

struct LoadingSteps {
    struct Removal {
        std::vector<int> ducts;
        double channels = 0; ///< What they carried.
    };
    DuctSet loaded; ///< Before any removal.
    std::vector<Removal> removals;
    DuctSet chosen;
};

/// Routes the demands, then drops the least loaded ducts while the rules hold. The load of a dropped duct takes the
/// shortest detour. When the deadline passes it gives what it has, which still meets the rules.
LoadingSteps loadAndThin(const DuctProblem& problem, const SearchDeadline& deadline);

} // namespace trunkline::planning
