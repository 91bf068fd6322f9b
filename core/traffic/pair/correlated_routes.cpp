#include "core/traffic/pair/correlated_routes.h"
#include "core/traffic/retries.h"

#include <algorithm>
#include <bit>
#include <cassert>

namespace trunkline::traffic {
namespace {

/// Routes one flow after another.
class FlowRouter {
    using Slots = PairLayout::Slots;
    static constexpr int mostSlots = PairLayout::mostSlots;

public:
    FlowRouter(const PairLayout& layout, const GateChances& gates, RouteDemands& demands)
        : layout_(layout), gates_(gates), demands_(demands) {}

    void route(int row, double scale) {
        const PairLayout::Flow& flow = layout_.flows[row];
        // Retries follow the blocking of the sweep before.
        gather(flow, flow.retryShare > 0 ? scale * attemptsPerCaller(demands_.blocking[row], flow.retryShare) : scale);
        allOpen_.resize(flow.sets.size());
        double* allOpen = allOpen_.data();
        for (const PairLayout::Set& set : flow.sets.of(layout_.sets))
            *allOpen++ = chanceAllOpen(set);
        double left = 1;
        demands_.overflow[row] = 1;
        for (const int index : flow.steps.all()) {
            const PairLayout::Step& step = layout_.steps[index];
            double taken = 0;
            for (const PairLayout::Term& term : step.terms.of(layout_.terms))
                taken += term.sign * allOpen_[term.set];
            taken = std::clamp(taken, 0.0, left);
            left -= taken;
            if (index == flow.steps.first)
                demands_.overflow[row] = left;
            if (taken > 0)
                carry(step.slots, erlangs_ * taken, flow.tariff);
        }
        demands_.blocking[row] = left;
    }

private:
    void gather(const PairLayout::Flow& flow, double scale) {
        erlangs_ = scale * flow.erlangs;
        width_ = flow.slots.size();
        gateOfSlot_ = layout_.gateOfSlot.data() + flow.slots.first;
        links_ = layout_.links.data() + flow.firstLink;
        closed_ = correlated_ = independent_ = 0;
        for (int slot = 0; slot < width_; ++slot) {
            const GateChances::Role role = gates_.roles[gateOfSlot_[slot]];
            closed_ |= Slots{role == GateChances::Role::Closed} << slot;
            correlated_ |= Slots{role == GateChances::Role::Correlated} << slot;
            independent_ |= Slots{role == GateChances::Role::Independent} << slot;
            shut_[slot] = std::clamp(gates_.shut[gateOfSlot_[slot]], 1e-30, 1 - 1e-9);
        }
    }

    void carry(Slots slots, double erlangs, double tariff) {
        for (Slots left = slots; left != 0; left &= left - 1) {
            const int gate = gateOfSlot_[std::countr_zero(left)];
            demands_.carried[gate] += erlangs;
            demands_.revenue[gate] += erlangs * tariff;
        }
        for (Slots left = slots & correlated_; left != 0; left &= left - 1) {
            const int one = std::countr_zero(left);
            for (Slots later = left & (left - 1); later != 0; later &= later - 1) {
                const int other = std::countr_zero(later);
                demands_.common[std::min(links_[one * width_ + other], links_[other * width_ + one])] += erlangs;
            }
        }
    }

    double chanceAllOpen(const PairLayout::Set& set) {
        if ((set.slots & closed_) != 0)
            return 0;
        double open = 1;
        for (Slots left = set.slots & independent_; left != 0; left &= left - 1)
            open *= 1 - shut_[std::countr_zero(left)];
        const Slots members = set.slots & correlated_;
        // Small sets, which are most, get loops of known length.
        switch (const int size = std::popcount(members)) {
        case 0:
            return open;
        case 1:
            return open * (1 - shut_[std::countr_zero(members)]);
        case 2:
            return condition<2>(set, 2, open);
        case 3:
            return condition<3>(set, 3, open);
        case 4:
            return condition<4>(set, 4, open);
        case 5:
            return condition<5>(set, 5, open);
        case 6:
            return condition<6>(set, 6, open);
        default:
            return condition<mostSlots>(set, size, open);
        }
    }

    /// Takes the set's correlated gates in turn, each with its chance of being shut given that the earlier ones are
    /// open, by regression on those. It builds up the inverse of their covariance matrix, and from that adds the set's
    /// share to the slopes. Returns `open` times the chance that all are open.
    template <int Most>
    double condition(const PairLayout::Set& set, int given, double open) {
        const int size = Most < mostSlots ? Most : given;
        int slots[Most];
        double shut[Most];
        double inverse[Most][Most];
        double weights[Most]; // The inverse times `shut`.
        Slots left = set.slots & correlated_;
#pragma GCC unroll 6
        for (int next = 0; next < size; ++next, left &= left - 1) {
            slots[next] = std::countr_zero(left);
            shut[next] = shut_[slots[next]];
            double covariances[Most];
            double coefficients[Most];
#pragma GCC unroll 6
            for (int i = 0; i < next; ++i)
                covariances[i] = gates_.covariances[links_[slots[next] * width_ + slots[i]]];
            const double variance = shut[next] * (1 - shut[next]);
            double residual = variance;
            double chance = shut[next];
#pragma GCC unroll 6
            for (int i = 0; i < next; ++i) {
                double coefficient = 0;
#pragma GCC unroll 6
                for (int j = 0; j < next; ++j)
                    coefficient += inverse[i][j] * covariances[j];
                coefficients[i] = coefficient;
                residual -= coefficient * covariances[i];
                chance -= coefficient * shut[i];
            }
            const double pivot = 1 / std::max(residual, 1e-3 * variance);
            chance = std::min(std::max(chance, 0.0), 1 - 1e-9);
            open *= 1 - chance;
#pragma GCC unroll 6
            for (int i = 0; i < next; ++i) {
                const double scaled = coefficients[i] * pivot;
#pragma GCC unroll 6
                for (int j = 0; j < next; ++j)
                    inverse[i][j] += scaled * coefficients[j];
                inverse[i][next] = inverse[next][i] = -scaled;
                weights[i] -= scaled * chance;
            }
            inverse[next][next] = pivot;
            weights[next] = pivot * chance;
        }
        const int* signs = layout_.signs.data() + set.firstSign;
        const bool all = (set.slots & ~correlated_) == 0;
#pragma GCC unroll 6
        for (int own = 0; own < size; ++own) {
            const int sign = signs[all ? own : std::popcount(set.slots & ((Slots{1} << slots[own]) - 1))];
            if (sign == 0)
                continue;
            const double shutAlone = weights[own] / inverse[own][own]; // Given that the rest are open.
            const double offered = erlangs_ * sign * std::min(1.0, open / std::max(1 - shutAlone, 1e-9));
            const int* links = links_ + slots[own] * width_;
#pragma GCC unroll 6
            for (int other = 0; other < size; ++other)
                if (other != own)
                    demands_.slopes[links[slots[other]]] -=
                        offered * (weights[other] - inverse[own][other] * shutAlone);
        }
        return open;
    }

    const PairLayout& layout_;
    const GateChances& gates_;
    RouteDemands& demands_;
    std::vector<double> allOpen_; ///< By set of the flow in hand, which all the rest describe too.
    double erlangs_ = 0;
    int width_ = 0;
    const int* gateOfSlot_ = nullptr;
    const int* links_ = nullptr;
    Slots closed_ = 0;
    Slots correlated_ = 0;
    Slots independent_ = 0;
    std::array<double, mostSlots> shut_{};
};

} // namespace

void routeCalls(const PairLayout& layout, const GateChances& gates, double scale, RouteDemands& demands) {
    assert(gates.roles.size() == layout.groupOfGate.size() && gates.shut.size() == gates.roles.size());
    assert(std::ssize(gates.covariances) == layout.linkCount());
    demands.carried.assign(gates.shut.size(), 0);
    demands.revenue.assign(gates.shut.size(), 0);
    demands.slopes.assign(gates.covariances.size(), 0);
    demands.common.assign(gates.covariances.size(), 0);
    demands.blocking.resize(layout.flows.size());
    demands.overflow.resize(layout.flows.size());
    FlowRouter router(layout, gates, demands);
    for (int row = 0; row < std::ssize(layout.flows); ++row)
        router.route(row, scale);
}

} // namespace trunkline::traffic
