#include "core/traffic/route_orders.h"

#include "core/model/voice.h"
#include "core/traffic/retries.h"

#include <algorithm>
#include <cassert>

namespace trunkline::traffic {

std::vector<RouteOrder> ordersOf(const Project& project, const Flow& flow, int row) {
    const auto isLeg = [&](const MultipartyCall& call) { return std::ranges::count(call.legs, flow.id) > 0; };
    double retryShare = flow.packetKbps ? 0 : retryShareOf(project, flow);
    if (retryShare > 0 && std::ranges::any_of(project.multipartyCalls, isLeg))
        retryShare = 0;
    if (flow.packetKbps || !sharesLoad(flow))
        return {{row, 0, 1, retryShare}};
    std::vector<RouteOrder> orders;
    const Numbers chances = firstChoiceChances(flow);
    for (int route = 0; route < std::ssize(chances); ++route)
        if (chances[route] > 0)
            orders.push_back({row, route, chances[route], retryShare});
    return orders;
}

RouteOrders routeOrdersOf(const Project& project) {
    RouteOrders orders{std::vector<RouteOrder>(project.flows.size()), project.flows.size()};
    for (int row = 0; row < std::ssize(project.flows); ++row) {
        const std::vector<RouteOrder> own = ordersOf(project, project.flows[row], row);
        orders.all[row] = own.front();
        orders.all.insert(orders.all.end(), own.begin() + 1, own.end());
    }
    return orders;
}

void RouteOrders::sum(std::vector<FlowSolution>& solutions) const {
    assert(solutions.size() == all.size());
    const auto attemptsOf = [&](std::size_t order) {
        return all[order].share * attemptsPerCaller(solutions[order].blocking, all[order].retryShare);
    };
    double attempts = 0;
    for (std::size_t order = flowCount; order < all.size(); ++order) {
        const int row = all[order].flow;
        if (order == flowCount || all[order - 1].flow != row)
            attempts = attemptsOf(row);
        attempts += attemptsOf(order);
        const double weight = attemptsOf(order) / attempts;
        FlowSolution& flow = solutions[row];
        flow.blocking += weight * (solutions[order].blocking - flow.blocking);
        flow.overflow += weight * (solutions[order].overflow - flow.overflow);
    }
    solutions.resize(flowCount);
}

} // namespace trunkline::traffic
