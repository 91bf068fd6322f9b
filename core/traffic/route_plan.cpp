#include "core/traffic/route_plan.h"

#include <algorithm>
#include <cassert>
#include <map>
#include <numeric>

namespace trunkline::traffic {
namespace {

using SlotRoutes = std::vector<std::vector<int>>;

/// Adds the steps of the routes that share their first `depth` groups, for calls that never back up.
void addForwardSteps(const SlotRoutes& routes, std::vector<int> sharing, std::size_t depth,
                     std::vector<PlanStep>& steps) {
    const std::vector<int>& first = routes[sharing.front()];
    bool endsHere = false;
    while (!sharing.empty()) {
        const std::vector<int>& leader = routes[sharing.front()];
        if (leader.size() == depth) {
            steps.push_back({leader, sharing.front()});
            sharing.erase(sharing.begin());
            endsHere = true;
            continue;
        }
        const auto others = std::ranges::stable_partition(
            sharing, [&](int route) { return routes[route].size() > depth && routes[route][depth] == leader[depth]; });
        addForwardSteps(routes, {sharing.begin(), others.begin()}, depth + 1, steps);
        sharing.erase(sharing.begin(), others.begin());
    }
    if (depth > 0 && !endsHere)
        steps.push_back({{first.begin(), first.begin() + depth}, -1});
}

/// Unrolls Wan Chan's recursion into tests of one group each, sharing the cases that come out alike.
class DiagramBuilder {
public:
    explicit DiagramBuilder(const std::vector<PlanStep>& steps) : stepCount_(static_cast<int>(steps.size())) {
        OpenSteps open;
        for (int step = 0; step < stepCount_; ++step) {
            open.emplace_back(step, steps[step].slots);
            std::ranges::sort(open.back().second);
        }
        outcomeOf(std::move(open));
    }

    bool tooLarge() const { return work_ > mostWork; }

    /// Each test was created after those that it leads to, so in reverse order every test leads to later places.
    std::vector<PlanTest> diagram() const {
        const int count = static_cast<int>(tests_.size());
        std::vector<PlanTest> tests(tests_.rbegin(), tests_.rend());
        for (PlanTest& test : tests) {
            test.ifFree = count - 1 - test.ifFree;
            test.ifBusy = count - 1 - test.ifBusy;
        }
        return tests;
    }

private:
    /// The steps that may still take the call, each with its untested slots.
    using OpenSteps = std::vector<std::pair<int, std::vector<int>>>;
    static constexpr std::size_t mostWork = 4'000'000;

    /// A step that needs all that an earlier one needs can never be the first free.
    static void dropShadowed(OpenSteps& open) {
        OpenSteps kept;
        for (auto& step : open) {
            const auto shadows = [&](const auto& earlier) {
                return earlier.second.size() <= step.second.size() &&
                       std::ranges::includes(step.second, earlier.second);
            };
            if (std::ranges::none_of(kept, shadows))
                kept.push_back(std::move(step));
        }
        open = std::move(kept);
    }

    /// The index of a test, or -1 less the number of the step that takes the call.
    int outcomeOf(OpenSteps open) {
        if (open.empty() || tooLarge())
            return -1 - stepCount_;
        if (open.front().second.empty())
            return -1 - open.front().first;
        dropShadowed(open);
        if (const auto known = known_.find(open); known != known_.end())
            return known->second;

        const int slot = open.front().second.front();
        OpenSteps ifFree = open;
        OpenSteps ifBusy;
        for (auto& step : ifFree) {
            work_ += step.second.size() + 1;
            if (std::erase(step.second, slot) == 0)
                ifBusy.push_back(step);
        }
        const PlanTest test{slot, outcomeOf(std::move(ifFree)), outcomeOf(std::move(ifBusy))};
        tests_.push_back(test);
        return known_[std::move(open)] = static_cast<int>(tests_.size()) - 1;
    }

    int stepCount_;
    std::size_t work_ = 0;
    std::map<OpenSteps, int> known_;
    std::vector<PlanTest> tests_;
};

} // namespace

std::optional<RoutePlan> makeRoutePlan(const std::vector<std::vector<int>>& routes, bool crankback, bool withDiagram) {
    RoutePlan plan;
    SlotRoutes slotRoutes;
    for (const std::vector<int>& route : routes) {
        std::vector<int>& slots = slotRoutes.emplace_back();
        for (const int group : route) {
            const int slot = static_cast<int>(std::ranges::find(plan.groups, group) - plan.groups.begin());
            if (slot == std::ssize(plan.groups))
                plan.groups.push_back(group);
            if (std::ranges::find(slots, slot) == slots.end())
                slots.push_back(slot);
        }
    }
    if (crankback || routes.size() < 2) {
        for (std::vector<int>& slots : slotRoutes)
            plan.steps.push_back({std::move(slots), static_cast<int>(plan.steps.size())});
    } else {
        std::vector<int> all(routes.size());
        std::iota(all.begin(), all.end(), 0);
        addForwardSteps(slotRoutes, all, 0, plan.steps);
        // Loss paths after the last route are dropped: a call that gets that far is lost with or without them.
        while (plan.steps.back().route < 0)
            plan.steps.pop_back();
    }

    int nextSlot = 0;
    plan.disjoint = !withDiagram || routes.empty();
    for (const PlanStep& step : plan.steps)
        for (const int slot : step.slots)
            plan.disjoint = plan.disjoint && slot == nextSlot++;
    if (!plan.disjoint) {
        const DiagramBuilder builder(plan.steps);
        if (builder.tooLarge())
            return std::nullopt;
        plan.diagram = builder.diagram();
    }
    return plan;
}

bool isDisconnected(const RoutePlan& plan, std::span<const int> circuits) {
    return std::ranges::all_of(plan.steps, [&](const PlanStep& step) {
        return step.route < 0 ||
               std::ranges::any_of(step.slots, [&](int slot) { return circuits[plan.groups[slot]] == 0; });
    });
}

void RouteUse::evaluate(const RoutePlan& plan, std::span<const double> blocking, int neverBusy) {
    assert(blocking.size() >= plan.groups.size());
    const auto busy = [&](int slot) { return slot == neverBusy ? 0 : blocking[slot]; };
    const std::size_t steps = plan.steps.size();
    firstStep_ = plan.diagram.size();
    places_.assign(firstStep_ + steps + 1, 0);
    places_[0] = 1;
    for (std::size_t place = 0; place < firstStep_; ++place) {
        const PlanTest& test = plan.diagram[place];
        places_[test.ifFree] += places_[place] * (1 - busy(test.slot));
        places_[test.ifBusy] += places_[place] * busy(test.slot);
    }
    for (std::size_t step = 0; plan.disjoint && step < steps; ++step) {
        for (const int slot : plan.steps[step].slots) {
            places_[step + 1] += places_[step] * busy(slot);
            places_[step] *= 1 - busy(slot);
        }
    }

    reached_.resize(steps);
    double later = blocking_ = places_.back();
    for (std::size_t step = steps; step-- > 0;) {
        reached_[step] = later += used(step);
        if (plan.steps[step].route < 0)
            blocking_ += used(step);
    }
    blocking_ = std::min(blocking_, 1.0);
}

} // namespace trunkline::traffic
