#pragma once

#include "core/traffic/route_plan.h"

/// Which of a flow's trunk groups holds it back, with the groups taken as independent. Each list of blocking goes by
/// the slots of the plan.
namespace trunkline::economics {

double flowBlockingOver(const traffic::RoutePlan& plan, std::span<const double> blocking);

struct Bottleneck {
    std::size_t slot = 0;
    double saving = 0; ///< Of the flow's blocking. 0 if no group helps.
};

/// The group that helps the flow most by going alone to its `relieved` blocking. Of equals, the one that falls most.
Bottleneck bottleneckOf(const traffic::RoutePlan& plan, const std::vector<double>& blocking,
                        const std::vector<double>& relieved);

} // namespace trunkline::economics
