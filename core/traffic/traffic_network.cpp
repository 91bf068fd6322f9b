#include "core/traffic/traffic_network.h"

#include "core/model/id_index.h"
#include "core/model/problem.h"

namespace trunkline::traffic {

TrafficNetwork compileTraffic(const Project& project) {
    const IdIndex ids(project);
    TrafficNetwork network{project.trunks.size(), {}};
    network.flows.reserve(project.flows.size());
    for (const Flow& flow : project.flows) {
        std::vector<std::vector<int>> routes;
        for (const Ids& route : flow.routes) {
            std::vector<int>& groups = routes.emplace_back();
            for (const std::string& id : route)
                groups.push_back(ids.trunk(id));
        }
        std::optional<RoutePlan> plan = makeRoutePlan(routes, flow.crankback);
        if (!plan)
            throw InputError("tangled-routes",
                             msg("Its routes share trunk groups in too many ways to be solved. Give it fewer routes."),
                             {ListKind::Flows, flow.id}, "routes");
        network.flows.push_back({flow.erlangs, flow.tariff, flow.erlangs * flow.tariff,
                                 project.study.flowBlockingThresholds, std::move(*plan)});
    }
    return network;
}

} // namespace trunkline::traffic
