#include "core/traffic/lanes/sweep_layout.h"

#include <algorithm>
#include <climits>
#include <numeric>
#include <tuple>

namespace trunkline::traffic {
namespace {

using VisitsByTrunk = std::vector<std::vector<SweepLayout::Visit>>;

void layOutFlow(int row, SweepLayout& layout, VisitsByTrunk& visits) {
    const RouteOrder& order = layout.network->orders.all[row];
    const CompiledFlow& flow = layout.network->flows[order.flow];
    const auto shared = std::ranges::find(flow.shares, order.first, [](const auto& each) { return each.order.first; });
    const RoutePlan& plan = shared == flow.shares.end() ? flow.plan : shared->plan;
    layout.flows.push_back({&plan, order.retryShare});
    const double erlangs = order.share * flow.erlangs;
    const int firstSlot = layout.firstSlot.back();
    const auto visit = [&](int slot, int firstRoute, int route) {
        visits[plan.groups[slot]].push_back({erlangs, flow.tariff, row, firstSlot + slot, firstRoute, route});
    };
    if (plan.disjoint) {
        for (const PlanStep& step : plan.steps) {
            for (const int slot : step.slots)
                visit(slot, layout.firstRoute.back(), static_cast<int>(layout.routeSlots.size()));
            layout.routeSlots.emplace_back(firstSlot + step.slots.front(), firstSlot + step.slots.back() + 1);
        }
    } else {
        for (int slot = 0; slot < std::ssize(plan.groups); ++slot)
            visit(slot, -1, -1);
        layout.mostPlaces = std::max(layout.mostPlaces, plan.diagram.size() + plan.steps.size() + 1);
    }
    layout.trunkOfSlot.insert(layout.trunkOfSlot.end(), plan.groups.begin(), plan.groups.end());
    layout.firstSlot.push_back(firstSlot + static_cast<int>(plan.groups.size()));
    layout.firstRoute.push_back(static_cast<int>(layout.routeSlots.size()));
}

/// Visits of one shape take the same branches, which the processor predicts if they come together.
std::tuple<int, int, int> shapeOf(const SweepLayout& layout, const SweepLayout::Visit& visit) {
    if (visit.route < 0)
        return {INT_MAX, 0, 0};
    const auto [first, end] = layout.routeSlots[visit.route];
    return {visit.route - visit.firstRoute, end - first, first - layout.firstSlot[visit.flow]};
}

} // namespace

bool SweepLayout::isDisconnected(int flow, std::span<const int> circuits) const {
    if (firstRoute[flow] == firstRoute[flow + 1])
        return traffic::isDisconnected(*flows[flow].plan, circuits);
    for (int route = firstRoute[flow]; route < firstRoute[flow + 1]; ++route) {
        bool cut = false;
        for (int slot = routeSlots[route].first; slot < routeSlots[route].second; ++slot)
            cut |= circuits[trunkOfSlot[slot]] == 0;
        if (!cut)
            return false;
    }
    return true;
}

SweepLayout layOutSweep(const TrafficNetwork& network, const Study& study) {
    SweepLayout layout{.network = &network,
                       .twoMoments = study.model != BlockingModel::Erlang,
                       .loadModel = study.loadModel,
                       .tolerance = study.tolerance,
                       .firstSlot = {0},
                       .firstRoute = {0}};
    VisitsByTrunk visits(network.groupCount);
    for (int row = 0; row < std::ssize(network.orders.all); ++row)
        layOutFlow(row, layout, visits);

    const auto isDirect = [&](const SweepLayout::Visit& visit) {
        return visit.firstRoute >= 0 && visit.route == visit.firstRoute &&
               layout.routeSlots[visit.route] == std::pair(visit.slot, visit.slot + 1);
    };
    std::vector<int> order(network.groupCount);
    std::iota(order.begin(), order.end(), 0);
    const auto moving =
        std::ranges::stable_partition(order, [&](int trunk) { return std::ranges::all_of(visits[trunk], isDirect); });
    layout.steadyGroups = order.size() - moving.size();
    for (const int trunk : order) {
        std::ranges::stable_sort(visits[trunk], {}, [&](const auto& visit) { return shapeOf(layout, visit); });
        const auto disjoint = std::ranges::count_if(visits[trunk], [](const auto& visit) { return visit.route >= 0; });
        const int first = static_cast<int>(layout.visits.size());
        layout.visits.insert(layout.visits.end(), visits[trunk].begin(), visits[trunk].end());
        layout.groups.push_back({trunk, first, static_cast<int>(layout.visits.size()), static_cast<int>(disjoint)});
        layout.mostVisits = std::max(layout.mostVisits, visits[trunk].size());
    }
    return layout;
}

} // namespace trunkline::traffic
