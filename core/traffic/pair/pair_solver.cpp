#include "core/traffic/pair/pair_solver.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cmath>

namespace trunkline::traffic {

PairSolver::PairSolver(const PairLayout& layout)
    : layout_(layout), groups_(layout.groups.size()), independent_(groups_.size()), redundant_(groups_.size()),
      poissonOffered_(groups_.size(), -1), gates_{std::vector<GateChances::Role>(layout.groupOfGate.size()),
                                                  std::vector<double>(layout.groupOfGate.size()),
                                                  std::vector<double>(layout.linkCount())},
      gateDemands_(layout.groupOfGate.size()), correlations_(layout) {}

void PairSolver::publish(int group, bool correlated) {
    using enum GateChances::Role;
    const Occupancy& occupancy = groups_[group];
    for (int number = 0; number < occupancy.gateCount(); ++number) {
        const int gate = layout_.groups[group].gates.first + number;
        gates_.shut[gate] = occupancy.gate(number).shut;
        gates_.roles[gate] = occupancy.gate(number).limit == 0        ? Closed
                             : redundant_[group]                      ? Ignored
                             : correlated && occupancy.isCorrelated() ? Correlated
                                                                      : Independent;
    }
}

/// A group never blocks on its own account if each of its steps also passes one same other group, at a gate that shuts
/// no later. Leaving it out is exact, and avoids a pair whose laws are tied to each other.
void PairSolver::ignoreRedundantGroups() {
    const auto limitOf = [&](int gate) {
        const int group = layout_.groupOfGate[gate];
        return groups_[group].gate(gate - layout_.groups[group].gates.first).limit;
    };
    std::vector<std::optional<std::vector<int>>> tighterGroups(groups_.size());
    std::vector<int> gates;
    for (const PairLayout::Flow& flow : layout_.flows) {
        bool routeFollows = false;
        for (const PairLayout::Step& step : flow.steps.of(layout_.steps) | std::views::reverse) {
            gates.clear();
            for (PairLayout::Slots left = step.slots; left != 0; left &= left - 1)
                gates.push_back(layout_.gateOfSlot[flow.slots.first + std::countr_zero(left)]);
            if (!(step.isRoute || routeFollows) ||
                std::ranges::any_of(gates, [&](int gate) { return limitOf(gate) == 0; }))
                continue;
            routeFollows = true;
            for (const int gate : gates) {
                const int group = layout_.groupOfGate[gate];
                const auto isTighter = [&](int other) { return other != gate && limitOf(other) <= limitOf(gate); };
                if (tighterGroups[group]) {
                    std::erase_if(*tighterGroups[group], [&](int tighter) {
                        return std::ranges::none_of(gates, [&](int other) {
                            return layout_.groupOfGate[other] == tighter && isTighter(other);
                        });
                    });
                    continue;
                }
                tighterGroups[group].emplace();
                for (const int other : gates | std::views::filter(isTighter))
                    tighterGroups[group]->push_back(layout_.groupOfGate[other]);
            }
        }
    }
    // Of two equal groups, the one that is looked at second stays.
    std::fill(redundant_.begin(), redundant_.end(), false);
    for (std::size_t group = 0; group < groups_.size(); ++group)
        redundant_[group] = tighterGroups[group] && std::ranges::any_of(*tighterGroups[group], [&](int tighter) {
                                return !redundant_[tighter];
                            });
}

void PairSolver::assignRoles(std::span<const int> circuits) {
    assert(circuits.size() == groups_.size());
    for (std::size_t row = 0; row < groups_.size(); ++row) {
        // A Poisson group's law is kept from the last state, unless its circuits differ.
        if (poissonOffered_[row] < 0 || groups_[row].circuits() != circuits[row]) {
            groups_[row].reset(circuits[row], layout_.groups[row].reserved, !layout_.groups[row].onFirstRoute);
            poissonOffered_[row] = -1;
        }
    }
    ignoreRedundantGroups();
    moving_.clear();
    for (int row = 0; row < std::ssize(groups_); ++row)
        if (!layout_.groups[row].poissonErlangs && !redundant_[row] && circuits[row] > 0)
            moving_.push_back(row);
}

/// Returns the relative change in the gates' chances of being shut, as if undamped.
double PairSolver::moveGroups(bool correlated) {
    for (std::size_t gate = 0; gate < gateDemands_.size(); ++gate)
        gateDemands_[gate].carried = demands_.carried[gate];
    double change = 0;
    for (const int row : moving_) {
        change += groups_[row].moveRates(demandsOn(row), correlated);
        if (correlated)
            groups_[row].updateBasis();
        publish(row, correlated);
    }
    double size = 1e-16;
    for (std::size_t gate = 0; gate < gates_.shut.size(); ++gate)
        size += gates_.roles[gate] == GateChances::Role::Closed ? 0 : gates_.shut[gate] * gates_.shut[gate];
    return std::sqrt(change / size);
}

/// The Erlang fixed point, roughly.
void PairSolver::solveIndependent(double scale, const std::stop_token& stop) {
    for (int row = 0; row < std::ssize(groups_); ++row) {
        const std::optional<double>& erlangs = layout_.groups[row].poissonErlangs;
        if (erlangs && poissonOffered_[row] != scale * *erlangs) {
            poissonOffered_[row] = scale * *erlangs;
            groups_[row].reset(groups_[row].circuits(), 0);
            groups_[row].offerPoisson(poissonOffered_[row]);
        }
        publish(row, false);
    }
    for (int sweep = 0; sweep < 200 && !stop.stop_requested(); ++sweep) {
        routeCalls(layout_, gates_, scale, demands_);
        if (moveGroups(false) < 0.05)
            break;
    }
}

bool PairSolver::solve(std::span<const int> circuits, const Options& options, const std::stop_token& stop) {
    assert(options.near != this && (options.near == nullptr || &options.near->layout_ == &layout_));
    assignRoles(circuits);
    demands_.blocking.assign(layout_.flows.size(), 0);
    solveIndependent(options.congested ? 1.3 : 1, stop);
    if (options.congested)
        solveIndependent(1, stop);
    for (const int row : moving_) {
        Occupancy& group = groups_[row];
        if (options.near == nullptr)
            independent_[row] = group;
        else if (std::ranges::binary_search(options.near->moving_, row) &&
                 options.near->groups_[row].circuits() == circuits[row])
            group.shiftRates(options.near->independent_[row], options.near->groups_[row]);
        group.updateBasis();
        group.restartDamping(options.near == nullptr ? 0.5 : 1);
    }
    for (int row = 0; row < std::ssize(groups_); ++row)
        publish(row, true);
    if (options.near == nullptr)
        correlations_.clear();
    else
        correlations_.copyMatrices(options.near->correlations_);

    constexpr int mostSweeps = 400;
    float step = 0.6F;
    double change = 1;
    for (sweeps_ = 0;; ++sweeps_) {
        correlations_.readOff(groups_, gates_);
        routeCalls(layout_, gates_, 1, demands_);
        if (sweeps_ >= 3 && change < options.tolerance)
            return true;
        if (sweeps_ == mostSweeps || stop.stop_requested())
            return false;
        if (sweeps_ % 100 == 99)
            step /= 2;
        const double inPairs = correlations_.relax(groups_, gates_, demands_, step, gateDemands_);
        if (!std::isfinite(inPairs))
            return false;
        change = std::max(moveGroups(true), inPairs);
        if (!std::isfinite(change))
            return false;
    }
}

void PairSolver::improve(StateSolution& solution) const {
    assert(solution.flows.size() == layout_.orders.flowCount && solution.groups.size() == groups_.size());
    std::vector<FlowSolution> found(layout_.flows.size());
    for (std::size_t row = 0; row < found.size(); ++row)
        found[row] = {demands_.blocking[row], demands_.overflow[row]};
    layout_.orders.sum(found);
    // A group that would hardly block under Poisson traffic is never correlated, though peaked overflow may fill it.
    // The model then sees no loss at all, and the figure that it was given is the better one.
    constexpr double unresolved = 1e-9;
    for (std::size_t row = 0; row < solution.flows.size(); ++row) {
        FlowSolution& flow = solution.flows[row];
        if (flow.disconnected)
            continue;
        const double own = found[row].blocking;
        flow.overflow = found[row].overflow;
        flow.blocking = own < unresolved ? std::max(own, std::min(flow.blocking, flow.overflow)) : own;
    }
    for (int row = 0; row < std::ssize(groups_); ++row) {
        GroupSolution& group = solution.groups[row];
        const PairLayout::Group& layout = layout_.groups[row];
        group.carried = group.revenue = 0;
        for (const int gate : layout.gates.all()) {
            group.carried += demands_.carried[gate];
            group.revenue += demands_.revenue[gate];
        }
        if (groups_[row].circuits() == 0 || redundant_[row] || layout.poissonErlangs)
            continue;
        const double refused = groups_[row].refusedErlangs(demandsOn(row));
        group.offered = group.carried + refused;
        group.blocking = group.offered > 0 ? refused / group.offered : 0;
    }
    solution.sweeps = sweeps_;
}

} // namespace trunkline::traffic
