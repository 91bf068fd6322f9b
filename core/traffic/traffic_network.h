#pragma once

#include "core/model/circuit_groups.h"
#include "core/traffic/retries.h"
#include "core/traffic/route_orders.h"
#include "core/traffic/route_plan.h"

namespace trunkline::traffic {

struct CompiledFlow {
    /// The calls that try the routes in one order. The plan's steps name routes by their turn in it.
    struct Share {
        RouteOrder order;
        RoutePlan plan;
    };
    double erlangs = 0; ///< Offered by first attempts; also its weight in network blocking.
    double tariff = 0;
    double revenue = 0;             ///< Offered in the busy hour: what is lost when it is wholly blocked.
    std::vector<double> thresholds; ///< Of its blocking, for the measures.
    RoutePlan plan;                 ///< With the routes as they are listed.
    double retryShare = 0;
    std::vector<Share> shares; ///< Empty unless it shares its load.

    /// The share of its traffic and revenue that this blocking loses.
    double abandoned(double blocking) const { return abandonedShare(blocking, retryShare); }

    /// Calls `visit(order, plan)` for each order in which its calls try the routes.
    template <typename Visit>
    void forEachOrder(const Visit& visit) const {
        if (shares.empty())
            visit(RouteOrder{.retryShare = retryShare}, plan);
        for (const Share& share : shares)
            visit(share.order, share.plan);
    }
};

/// The flows and the groups as numbers: flows row for row with the project, and groups as in CircuitGroups.
struct TrafficNetwork {
    std::size_t groupCount = 0;
    std::vector<CompiledFlow> flows;
    RouteOrders orders;
    bool hasRetries = false;
};

/// The project must be valid. Throws InputError for a flow whose routes overlap in too many ways.
TrafficNetwork compileTraffic(const Project& project);

/// One flow, which need not be the project's own. Empty if its routes overlap in too many ways.
std::optional<CompiledFlow> compileFlow(const Project& project, const IdIndex& ids, const CircuitGroups& groups,
                                        const Flow& flow);

[[noreturn]] void refuseTangledRoutes(const Flow& flow);

} // namespace trunkline::traffic
