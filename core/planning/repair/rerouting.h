#pragma once

#include "core/graph/graph.h"
#include "core/model/id_index.h"
#include "core/planning/repair/repairs.h"

/// Routes for a few flows at a time, in a project that may have errors.
namespace trunkline::planning {

/// Whether the trunk groups lead from the flow's origin to a destination of it, through no exchange twice.
bool isRouteOf(const Project& project, const IdIndex& ids, const Flow& flow, const Ids& route);

/// Finds the routes of fewest trunk groups, and of those the one with the larger groups. It passes through local
/// exchanges, or groups without circuits, only where there is no other way. Unlike TrunkGraph it reads neither the
/// flows nor the physical network, and so is quick enough to build during an edit.
/// It points into the project, whose exchanges and trunk groups must stay as they are.
class RouteFinder {
public:
    RouteFinder(const Project& project, const IdIndex& ids);

    /// Adds routes until the flow has `count`, or there are no more. Each shares as few groups as it can with the
    /// others, ends at another destination if it can, and goes before the first that is longer.
    void fill(Flow& flow, std::size_t count);

private:
    int nodeOf(const std::string& exchange) const;
    std::optional<GraphPath> nextPath(int from, int to, const IdLists& known);
    std::optional<GraphPath> nextPathToAny(int from, const std::vector<int>& ends, const IdLists& known);

    const Project& project_;
    const IdIndex& ids_;
    Graph graph_;
    std::vector<int> nodeOfComponent_;
    std::vector<double> penalties_; ///< By node, on each of its groups.
    std::vector<double> lengths_;
    int origin_ = -1;
    PathTree fromOrigin_; ///< Flows tend to come origin by origin, and then share one search.
};

/// Replaces each broken route of these flows, and keeps the others. A flow that had no route gets one.
/// Unknown flows are passed over, as are those with an unknown end, whose routes may be right once that is.
Repairs rerouteFlows(Project& project, const Ids& flows);
Repairs rerouteFlows(Project& project, const IdIndex& ids, const Ids& flows);

/// Gives a route to each flow from `firstRow` on that has none.
void routeNewFlows(Project& project, std::size_t firstRow);

} // namespace trunkline::planning
