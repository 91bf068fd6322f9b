#include "core/planning/advice/implied_costs.h"

#include <algorithm>
#include <cmath>

namespace trunkline::planning {
namespace {

/// How much the group's blocking would rise with one circuit fewer, by Erlang's recurrence and Hayward's scaling.
double lastCircuitRelief(const traffic::GroupSolution& group, int circuits) {
    const double carried = group.offered * (1 - group.blocking);
    if (circuits == 0 || carried <= 0)
        return 0;
    const double fewer = std::min(1.0, group.blocking * std::max(1.0, circuits / carried));
    return (fewer - group.blocking) / std::max(group.peakedness, 1.0);
}

} // namespace

ImpliedCosts::Calls::Calls(const traffic::CompiledFlow& flow, double blocking, const traffic::RouteOrder& order)
    : erlangs(order.share * flow.erlangs), revenue(order.share * flow.revenue), attemptedErlangs(erlangs) {
    if (flow.retryShare <= 0)
        return;
    attemptedErlangs *= traffic::attemptsPerCaller(blocking, flow.retryShare);
    erlangs *= traffic::abandonedSlope(blocking, flow.retryShare);
    revenue *= traffic::abandonedSlope(blocking, flow.retryShare);
}

ImpliedCosts::ImpliedCosts(const traffic::TrafficNetwork& network, std::span<const int> circuits,
                           const traffic::StateSolution& solution, const ImpliedCosts* near)
    : costs_(near != nullptr ? near->costs_ : std::vector<double>(network.groupCount)) {
    for (std::size_t trunk = 0; trunk < network.groupCount; ++trunk)
        blocking_.push_back(circuits[trunk] > 0 ? solution.groups[trunk].blocking : 1);
    // Costs along a route push each other down, so undamped sweeps would swing.
    constexpr double damping = 0.6;
    const int mostSweeps = near != nullptr ? 5 : 60;
    for (int sweep = 0; sweep < mostSweeps; ++sweep) {
        worths_.assign(network.groupCount, 0);
        offered_.assign(network.groupCount, 0);
        for (std::size_t row = 0; row < network.flows.size(); ++row) {
            const traffic::CompiledFlow& flow = network.flows[row];
            if (flow.erlangs > 0)
                flow.forEachOrder([&](const traffic::RouteOrder& order, const traffic::RoutePlan& plan) {
                    const Calls calls(flow, solution.flows[row].blocking, order);
                    plan.disjoint ? addDisjoint(calls, plan) : addOverlapping(calls, plan);
                });
        }
        double change = 0;
        double largest = 0;
        for (std::size_t trunk = 0; trunk < network.groupCount; ++trunk) {
            const double cost = worths_[trunk] * lastCircuitRelief(solution.groups[trunk], circuits[trunk]);
            change = std::max(change, std::abs(cost - costs_[trunk]));
            costs_[trunk] += damping * (cost - costs_[trunk]);
            largest = std::max(largest, offered_[trunk] > 0 ? worths_[trunk] / offered_[trunk] : 0);
        }
        if (change <= (near != nullptr ? 0.02 : 1e-4) * largest)
            break;
    }
}

double ImpliedCosts::stepSurplus(const Calls& calls, const traffic::RoutePlan& plan, std::size_t step) const {
    if (plan.steps[step].route < 0)
        return 0;
    double surplus = calls.revenue;
    for (const int slot : plan.steps[step].slots)
        surplus -= calls.erlangs * costs_[plan.groups[slot]];
    return surplus;
}

void ImpliedCosts::addDisjoint(const Calls& calls, const traffic::RoutePlan& plan) {
    const auto freeBut = [&](const traffic::PlanStep& step, int skipped) {
        double free = 1;
        for (const int slot : step.slots)
            free *= slot == skipped ? 1 : 1 - blocking_[plan.groups[slot]];
        return free;
    };
    reached_.assign(1, 1);
    for (const traffic::PlanStep& step : plan.steps)
        reached_.push_back(reached_.back() * (1 - freeBut(step, -1)));
    double later = 0; // What a call that passes this step goes on to earn.
    for (std::size_t index = plan.steps.size(); index-- > 0;) {
        const traffic::PlanStep& step = plan.steps[index];
        const double surplus = stepSurplus(calls, plan, index);
        for (const int slot : step.slots) {
            const int trunk = plan.groups[slot];
            const double share = reached_[index] * freeBut(step, slot);
            const double erlangs = step.route >= 0 ? calls.erlangs : 0;
            worths_[trunk] += share * (surplus + erlangs * costs_[trunk] - later);
            offered_[trunk] += step.route >= 0 ? share * calls.attemptedErlangs : 0;
        }
        later = std::lerp(later, surplus, freeBut(step, -1));
    }
}

void ImpliedCosts::addOverlapping(const Calls& calls, const traffic::RoutePlan& plan) {
    readBlocking(plan);
    for (int slot = 0; slot < std::ssize(plan.groups); ++slot) {
        const int trunk = plan.groups[slot];
        slotBlocking_[slot] = 1;
        const double whenFull = surplusAsRead(calls, plan);
        slotBlocking_[slot] = 0;
        const double whenFree = surplusAsRead(calls, plan);
        slotBlocking_[slot] = blocking_[trunk];
        double share = 0;
        for (std::size_t step = 0; step < plan.steps.size(); ++step)
            if (plan.steps[step].route >= 0 && std::ranges::count(plan.steps[step].slots, slot) > 0)
                share += use_.used(step);
        worths_[trunk] += whenFree + share * calls.erlangs * costs_[trunk] - whenFull;
        offered_[trunk] += share * calls.attemptedErlangs;
    }
}

void ImpliedCosts::readBlocking(const traffic::RoutePlan& plan) {
    slotBlocking_.clear();
    for (const int trunk : plan.groups)
        slotBlocking_.push_back(blocking_[trunk]);
}

double ImpliedCosts::surplusAsRead(const Calls& calls, const traffic::RoutePlan& plan) {
    use_.evaluate(plan, slotBlocking_);
    double surplus = 0;
    for (std::size_t step = 0; step < plan.steps.size(); ++step)
        surplus += use_.used(step) * stepSurplus(calls, plan, step);
    return surplus;
}

double ImpliedCosts::surplus(const traffic::CompiledFlow& flow, double blocking, const traffic::CompiledFlow& routed) {
    double surplus = 0;
    routed.forEachOrder([&](const traffic::RouteOrder& order, const traffic::RoutePlan& plan) {
        readBlocking(plan);
        surplus += surplusAsRead(Calls(flow, blocking, order), plan);
    });
    return surplus;
}

} // namespace trunkline::planning
