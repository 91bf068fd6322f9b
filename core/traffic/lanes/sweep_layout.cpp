#include "core/traffic/lanes/sweep_layout.h"

#include <algorithm>
#include <compare>
#include <numeric>

namespace trunkline::traffic {
namespace {

/// One flow's use of one group.
struct SlotUse {
    double erlangs;
    double tariff;
    int flow;
    int slot;  ///< Among all the flows' slots.
    int route; ///< Among all the routes of disjoint plans; -1 in any other plan.
};

class SweepCompiler {
public:
    explicit SweepCompiler(SweepLayout& layout) : layout_(layout), uses_(layout.network->groupCount) {}

    void compile() {
        for (const RouteOrder& order : layout_.network->orders.all)
            addFlow(order);
        const auto isDirect = [&](const SlotUse& use) { return isPoisson(use) && hopsOf(use.route) == 1; };
        std::vector<int> order(uses_.size());
        std::iota(order.begin(), order.end(), 0);
        const auto moving = std::ranges::stable_partition(
            order, [&](int trunk) { return std::ranges::all_of(uses_[trunk], isDirect); });
        // Overflow follows from first routes, so the sweeps settle sooner if the groups with most of those come first.
        std::vector<double> firstChoice(uses_.size());
        for (const int trunk : moving)
            firstChoice[trunk] = firstChoiceErlangs(trunk);
        std::ranges::stable_sort(moving, std::greater(), [&](int trunk) { return firstChoice[trunk]; });
        layout_.steadyGroups = order.size() - moving.size();
        layout_.unknowns = order.size();
        layout_.unknownOfSlot.resize(layout_.trunkOfSlot.size());
        for (const int trunk : order)
            numberUnknowns(trunk);
        for (SweepLayout::Group& group : layout_.groups)
            addVisits(group);
        layout_.operands.resize(layout_.operands.size() + 2 * SweepLayout::lookAhead);
    }

private:
    int hopsOf(int route) const { return layout_.routeSlots[route].second - layout_.routeSlots[route].first; }
    bool isPoisson(const SlotUse& use) const { return use.route == layout_.firstRoute[use.flow]; }

    double firstChoiceErlangs(int trunk) const {
        double erlangs = 0;
        for (const SlotUse& use : uses_[trunk])
            if (use.slot - layout_.firstSlot[use.flow] < std::ssize(layout_.flows[use.flow].plan->steps.front().slots))
                erlangs += use.erlangs;
        return erlangs;
    }

    /// Orders the uses of a group by their shape: first routes, then later ones, then those of other plans.
    std::strong_ordering compareShapes(const SlotUse& a, const SlotUse& b) const {
        if (a.route < 0 || b.route < 0)
            return (a.route < 0) <=> (b.route < 0);
        const int earlier = a.route - layout_.firstRoute[a.flow];
        std::strong_ordering order = earlier <=> b.route - layout_.firstRoute[b.flow];
        for (int back = 0; back <= earlier && std::is_eq(order); ++back)
            order = hopsOf(a.route - back) <=> hopsOf(b.route - back);
        return order;
    }

    void addFlow(const RouteOrder& order) {
        const CompiledFlow& flow = layout_.network->flows[order.flow];
        const auto shared =
            std::ranges::find(flow.shares, order.first, [](const auto& each) { return each.order.first; });
        const RoutePlan& plan = shared == flow.shares.end() ? flow.plan : shared->plan;
        const int row = static_cast<int>(layout_.flows.size());
        const int firstSlot = layout_.firstSlot.back();
        const auto use = [&](int slot, int route) {
            uses_[plan.groups[slot]].push_back({order.share * flow.erlangs, flow.tariff, row, firstSlot + slot, route});
        };
        if (plan.disjoint) {
            for (const PlanStep& step : plan.steps) {
                for (const int slot : step.slots)
                    use(slot, static_cast<int>(layout_.routeSlots.size()));
                layout_.routeSlots.emplace_back(firstSlot + step.slots.front(), firstSlot + step.slots.back() + 1);
            }
        } else {
            for (int slot = 0; slot < std::ssize(plan.groups); ++slot)
                use(slot, -1);
            layout_.mostPlaces = std::max(layout_.mostPlaces, plan.diagram.size() + plan.steps.size() + 1);
        }
        layout_.flows.push_back({&plan, order.retryShare});
        layout_.trunkOfSlot.insert(layout_.trunkOfSlot.end(), plan.groups.begin(), plan.groups.end());
        layout_.firstSlot.push_back(firstSlot + static_cast<int>(plan.groups.size()));
        layout_.firstRoute.push_back(static_cast<int>(layout_.routeSlots.size()));
    }

    void numberUnknowns(int trunk) {
        std::ranges::stable_sort(uses_[trunk],
                                 [&](const SlotUse& a, const SlotUse& b) { return std::is_lt(compareShapes(a, b)); });
        const int place = static_cast<int>(layout_.groups.size());
        SweepLayout::Group group{.trunk = trunk,
                                 .firstUnknown = static_cast<int>(layout_.unknowns),
                                 .firstChoiceErlangs = firstChoiceErlangs(trunk)};
        for (const SlotUse& use : uses_[trunk]) {
            layout_.unknownOfSlot[use.slot] = isPoisson(use) ? place : static_cast<int>(layout_.unknowns++);
            group.poissonVisits += isPoisson(use) ? 1 : 0;
        }
        group.endUnknown = static_cast<int>(layout_.unknowns);
        layout_.mostUnknowns = std::max<std::size_t>(layout_.mostUnknowns, group.endUnknown - group.firstUnknown);
        layout_.groups.push_back(group);
    }

    void addVisits(SweepLayout::Group& group) {
        group.firstRun = static_cast<int>(layout_.runs.size());
        group.firstVisit = static_cast<int>(layout_.visits.size());
        group.firstOperand = static_cast<int>(layout_.operands.size());
        group.firstShared = static_cast<int>(layout_.sharedVisits.size());
        const SlotUse* last = nullptr;
        for (const SlotUse& use : uses_[group.trunk]) {
            if (use.route < 0) {
                layout_.sharedVisits.push_back(
                    {use.erlangs, use.tariff, use.flow, use.slot - layout_.firstSlot[use.flow]});
                continue;
            }
            const int firstRoute = layout_.firstRoute[use.flow];
            if (last == nullptr || std::is_neq(compareShapes(*last, use))) {
                layout_.runs.push_back({0, hopsOf(use.route) - 1, use.route - firstRoute});
                for (int route = firstRoute; route < use.route; ++route)
                    layout_.operands.push_back(hopsOf(route));
            }
            last = &use;
            ++layout_.runs.back().visits;
            layout_.visits.push_back({use.erlangs, use.tariff});
            const auto [first, end] = layout_.routeSlots[use.route];
            for (int slot = first; slot < end; ++slot)
                if (slot != use.slot)
                    layout_.operands.push_back(layout_.unknownOfSlot[slot]);
            for (int slot = layout_.firstSlot[use.flow]; slot < first; ++slot)
                layout_.operands.push_back(layout_.unknownOfSlot[slot]);
        }
        group.endRun = static_cast<int>(layout_.runs.size());
        group.endShared = static_cast<int>(layout_.sharedVisits.size());
    }

    SweepLayout& layout_;
    std::vector<std::vector<SlotUse>> uses_; ///< By group row.
};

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
    SweepCompiler(layout).compile();
    return layout;
}

} // namespace trunkline::traffic
