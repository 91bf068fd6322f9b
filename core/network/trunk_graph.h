#pragma once

#include "core/graph/shared_risk_graph.h"
#include "core/model/id_index.h"

#include <functional>

namespace trunkline {

/// Routes over the trunk groups that have circuits. The shortest has the fewest groups, and then the fewest km.
/// Calls pass through transit exchanges, and any that a route already passes through. They pass through others only
/// where there are no such exchanges, or no other way. Routes end at any destination of the flow.
/// It points into the project, which must be valid.
class TrunkGraph {
public:
    explicit TrunkGraph(const Project& project);

    IdLists shortestRoutes(const Flow& flow, int count) const;
    /// The shortest route through each tandem, nearest first, up to `count` routes that are not among `known`.
    IdLists tandemRoutes(const Flow& flow, int count, const IdLists& known) const;
    /// Two routes that no one failure cuts together, except at their ends. The flow's own are kept where they can be.
    /// They end at different destinations if they can. Empty if there are none.
    IdLists diverseRoutes(const Flow& flow) const;
    /// The two routes of least sum with no group or tandem in common, whatever they ride on. Empty if there are none.
    IdLists disjointRoutes(const Flow& flow) const;

private:
    int nodeOf(const std::string& exchange) const { return nodeOfComponent_[ids_.component(exchange)]; }
    std::vector<int> destinationNodes(const Flow& flow) const;
    std::vector<double> lengthsBetween(int from, const std::vector<int>& ends) const;
    IdLists bestToAny(const Flow& flow, int count, const std::function<IdLists(int from, int to)>& find) const;
    IdLists tandemRoutesBetween(int from, int to, int count, const IdLists& known) const;
    IdLists diversePair(const SharedRiskGraph& risks, const SharedRiskGraph::Request& request,
                        const IdLists& routes) const;
    IdLists diverseToTwoDestinations(const Flow& flow) const;
    std::vector<double> without(int node, std::vector<double> lengths) const;
    std::vector<std::vector<int>> edgesOf(const IdLists& routes) const;
    Ids named(const std::vector<int>& edges) const;

    const Project& project_;
    IdIndex ids_;
    std::vector<int> nodeOfComponent_;
    std::vector<std::vector<int>> causesOfNode_;
    std::vector<std::vector<int>> causesOfEdge_;
    std::vector<char> isTandem_;
    SharedRiskGraph risks_;
    Graph reversed_;
};

} // namespace trunkline
