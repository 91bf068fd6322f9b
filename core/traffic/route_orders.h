#pragma once

#include "core/model/project.h"
#include "core/traffic/traffic_model.h"

namespace trunkline::traffic {

/// The calls of one flow that try its routes in one order: `first`, and then the others as they are listed.
struct RouteOrder {
    int flow = 0;
    int first = 0;
    double share = 1; ///< Of the flow's callers.
    double retryShare = 0;

    /// The place among the flow's routes of the one that is tried in this turn.
    int routeAt(int turn) const { return turn == 0 ? first : turn <= first ? turn - 1 : turn; }
};

/// One for a flow that does not share its load.
std::vector<RouteOrder> ordersOf(const Project& project, const Flow& flow, int row);

/// Poisson traffic splits exactly, so the models solve a flow that shares its load as one flow for each order.
struct RouteOrders {
    /// Each flow's first order has the flow's own row. Further orders follow all of those.
    std::vector<RouteOrder> all;
    std::size_t flowCount = 0;

    /// Turns solutions by order into solutions by flow, in which every attempt weighs alike.
    void sum(std::vector<FlowSolution>& solutions) const;
};

RouteOrders routeOrdersOf(const Project& project);

} // namespace trunkline::traffic
