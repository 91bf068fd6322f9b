#include "core/traffic/traffic_network.h"

#include "core/model/problem.h"

namespace trunkline::traffic {

void refuseTangledRoutes(const Flow& flow) {
    throw InputError("tangled-routes",
                     msg("Its routes share trunk groups in too many ways to be solved. Give it fewer routes."),
                     {ListKind::Flows, flow.id}, "routes");
}

std::optional<CompiledFlow> compileFlow(const Project& project, const IdIndex& ids, const CircuitGroups& groups,
                                        const Flow& flow) {
    const auto planFor = [&](const RouteOrder& order) {
        std::vector<std::vector<int>> routes;
        routes.reserve(flow.routes.size());
        for (int turn = 0; turn < std::ssize(flow.routes); ++turn)
            routes.push_back(groups.along(ids, flow, flow.routes[order.routeAt(turn)]));
        return makeRoutePlan(routes, flow.crankback, order.retryShare > 0);
    };
    const std::vector<RouteOrder> orders = ordersOf(project, flow, 0);
    const double retryShare = orders.front().retryShare;
    std::optional<RoutePlan> plan = planFor({.retryShare = retryShare});
    if (!plan)
        return std::nullopt;
    CompiledFlow compiled{
        flow.erlangs,     flow.tariff, flow.erlangs * flow.tariff, project.study.flowBlockingThresholds,
        std::move(*plan), retryShare};
    if (orders.back().first == 0)
        return compiled;
    for (const RouteOrder& order : orders) {
        std::optional<RoutePlan> own = planFor(order);
        if (!own)
            return std::nullopt;
        compiled.shares.push_back({order, std::move(*own)});
    }
    return compiled;
}

TrafficNetwork compileTraffic(const Project& project) {
    const IdIndex ids(project);
    const CircuitGroups groups(project);
    TrafficNetwork network{static_cast<std::size_t>(groups.size()), {}, routeOrdersOf(project)};
    network.flows.reserve(project.flows.size());
    for (const Flow& flow : project.flows) {
        std::optional<CompiledFlow> compiled = compileFlow(project, ids, groups, flow);
        if (!compiled)
            refuseTangledRoutes(flow);
        network.hasRetries = network.hasRetries || compiled->retryShare > 0;
        network.flows.push_back(std::move(*compiled));
    }
    return network;
}

} // namespace trunkline::traffic
