#include "core/economics/bottleneck.h"

#include <utility>

namespace trunkline::economics {

double flowBlockingOver(const traffic::RoutePlan& plan, std::span<const double> blocking) {
    traffic::RouteUse use;
    use.evaluate(plan, blocking);
    return use.blocking();
}

Bottleneck bottleneckOf(const traffic::RoutePlan& plan, const std::vector<double>& blocking,
                        const std::vector<double>& relieved) {
    const double now = flowBlockingOver(plan, blocking);
    std::pair<double, double> best{0, 0};
    std::size_t bestSlot = 0;
    for (std::size_t slot = 0; slot < blocking.size(); ++slot) {
        std::vector<double> tried = blocking;
        tried[slot] = relieved[slot];
        if (const std::pair merit(now - flowBlockingOver(plan, tried), blocking[slot] - relieved[slot]); merit > best) {
            best = merit;
            bestSlot = slot;
        }
    }
    return {bestSlot, best.first};
}

} // namespace trunkline::economics
