#pragma once

#include "core/model/project.h"
#include "core/traffic/route_plan.h"

namespace trunkline::traffic {

struct CompiledFlow {
    double erlangs = 0; ///< Offered; also its weight in network blocking.
    double tariff = 0;
    double revenue = 0;             ///< Offered in the busy hour: what is lost when it is wholly blocked.
    std::vector<double> thresholds; ///< Of its blocking, for the measures.
    RoutePlan plan;
};

/// The flows and trunk groups as numbers, row for row with the project.
struct TrafficNetwork {
    std::size_t groupCount = 0;
    std::vector<CompiledFlow> flows;
};

/// The project must be valid. Throws InputError for a flow whose routes overlap in too many ways.
TrafficNetwork compileTraffic(const Project& project);

} // namespace trunkline::traffic
