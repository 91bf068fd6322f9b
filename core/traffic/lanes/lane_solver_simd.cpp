#include "core/traffic/lanes/lane_solver.h"
#include "core/traffic/lanes/sweep_control.h"

#include <algorithm>
#include <array>

// Vectors of a size unknown at compile time cannot be members, and the other instruction sets would be no faster.
#define HWY_DISABLED_TARGETS                                                                                           \
    (HWY_SSSE3 | HWY_SSE4 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/traffic/lanes/lane_solver_simd.cpp"
#include <hwy/foreach_target.h>

#include <cassert>
#include <hwy/highway.h>

#include "core/traffic/lanes/route_loads_inl.h"

HWY_BEFORE_NAMESPACE();
namespace trunkline::traffic::HWY_NAMESPACE {

/// Gauss-Seidel sweeps over the groups. All lanes go on until the last has converged.
template <std::size_t Width>
class FixedPoint final : public LaneSolver {
    using Lanes = Pack<Width>;
    using Vector = typename Lanes::Vector;
    using Controls = std::array<SweepControl, Width>;

public:
    explicit FixedPoint(const SweepLayout& layout)
        : layout_(layout), blocking_(layout.unknowns), groups_(layout.groups.size()), offers_(layout.mostUnknowns),
          loads_(layout, blocking_.data()), groupBlocking_(std::clamp(layout.tolerance * 1e-2, 1e-15, 1e-7)) {}

    std::size_t width() const override { return Width; }

    void solve(std::span<const failure::NetworkState> states, std::span<StateSolution> solutions,
               const SweepStart& start, const std::stop_token& stop) override {
        assert(!states.empty() && states.size() <= Width && solutions.size() == states.size());
        assert(start.blocking.size() == blocking_.size() && states.front().circuits.size() == groups_.size());
        begin(states, start);
        const Controls controls = converge(stop);
        for (std::size_t lane = 0; lane < solutions.size(); ++lane) {
            solutions[lane].sweeps = controls[lane].sweeps();
            solutions[lane].converged = controls[lane].converged();
            reportGroups(lane, solutions[lane].groups);
        }
        reportFlows(states, solutions);
    }

    SweepStart end() const override {
        SweepStart point;
        for (const Lanes& blocking : blocking_)
            point.blocking.push_back(blocking.lane[0]);
        for (const GroupState& group : groups_)
            point.idleRatios.push_back(group.idleRatio.lane[0]);
        return point;
    }

private:
    struct GroupState {
        Lanes circuits, idleRatio, movement;
        Lanes offered, excess, blocking, carried, revenue;
    };
    using Load = typename RouteLoads<Width>::Load;
    using Offer = typename RouteLoads<Width>::Offer;
    /// See SweepNorms.
    struct Norms {
        Lanes change, size, movement, overlap;
    };

    void begin(std::span<const failure::NetworkState> states, const SweepStart& start) {
        for (std::size_t place = 0; place < groups_.size(); ++place) {
            const SweepLayout::Group& group = layout_.groups[place];
            GroupState& state = groups_[place];
            // Spare lanes repeat the last state.
            for (std::size_t lane = 0; lane < Width; ++lane)
                state.circuits.lane[lane] = states[std::min(lane, states.size() - 1)].circuits[group.trunk];
            state.idleRatio.set(Lanes::all(start.idleRatios[place]));
            state.movement.set(Lanes::all(0));
            const auto alive = state.circuits.get() > Lanes::all(0);
            const auto restart = [&](std::size_t unknown) {
                blocking_[unknown].set(hn::IfThenElse(alive, Lanes::all(start.blocking[unknown]), Lanes::all(1)));
            };
            restart(place);
            for (int unknown = group.firstUnknown; unknown < group.endUnknown; ++unknown)
                restart(unknown);
        }
    }

    Controls converge(const std::stop_token& stop) {
        constexpr std::size_t mostSweeps = 5000;
        // A request to stop is ignored for a few hundredths of a second, in which most networks converge.
        constexpr std::size_t visitsBeforeStop = 2'000'000;
        Controls controls{};
        Lanes relaxation;
        relaxation.set(Lanes::all(1));
        const Norms steady = sweep(0, layout_.steadyGroups, relaxation);
        for (std::size_t count = 1; count <= mostSweeps; ++count) {
            // Extrapolating needs a steady rate of convergence, and three sweeps are the fewest that can show one.
            const bool mayExtrapolate = count > 1 && count % 3 == 1;
            if (mayExtrapolate)
                beforeSweep_ = blocking_;
            const Norms norms = sweep(layout_.steadyGroups, groups_.size(), relaxation);
            for (std::size_t lane = 0; lane < Width; ++lane) {
                controls[lane].observe({norms.change.lane[lane], norms.size.lane[lane] + steady.size.lane[lane],
                                        norms.movement.lane[lane], norms.overlap.lane[lane]},
                                       layout_.tolerance);
                relaxation.lane[lane] = controls[lane].relaxation();
            }
            if (std::ranges::all_of(controls, &SweepControl::converged) ||
                (count * blocking_.size() > visitsBeforeStop && stop.stop_requested()))
                break;
            if (mayExtrapolate)
                extrapolate(controls);
        }
        return controls;
    }

    void extrapolate(Controls& controls) {
        Lanes multiples;
        std::ranges::transform(controls, multiples.lane, &SweepControl::extrapolation);
        const Vector multiple = multiples.get();
        const Lanes* before = beforeSweep_.data();
        for (Lanes& slot : blocking_)
            slot.set(probability(hn::MulAdd(multiple, slot.get() - (before++)->get(), slot.get())));
    }

    static HWY_INLINE Vector probability(Vector value) { return hn::Min(hn::Max(value, Lanes::all(0)), Lanes::all(1)); }

    HWY_NOINLINE Norms sweep(std::size_t first, std::size_t end, const Lanes& relaxation) {
        Norms norms{};
        for (std::size_t place = first; place < end; ++place)
            block(place, loads_.offerTo(layout_.groups[place], offers_.data()), relaxation.get(), norms);
        return norms;
    }

    /// Shares one group's blocking among its flows.
    HWY_INLINE void block(std::size_t place, const Offer& offer, Vector relaxation, Norms& norms) {
        const SweepLayout::Group& layout = layout_.groups[place];
        GroupState& group = groups_[place];
        group.offered.set(offer.mean);
        group.excess.set(hn::IfThenElseZero(offer.mean >= Lanes::all(1e-12), offer.excessVariance / offer.mean));
        const Vector zero = Lanes::all(0);
        const Vector one = Lanes::all(1);
        const auto [blocking, slope] =
            groupBlocking_.solve(group.offered.get(), group.excess.get(), group.circuits, group.idleRatio);
        const Vector poissonBlocking = hn::NegMulAdd(group.excess.get(), slope, blocking);

        const Vector poissonTarget = probability(poissonBlocking);
        const Vector poissonStep = poissonTarget - blocking_[place].get();
        blocking_[place].set(hn::NegMulAdd(one - relaxation, poissonStep, poissonTarget));
        const Vector poissonVisits = Lanes::all(layout.poissonVisits);
        Vector movement = poissonVisits * poissonStep;
        Vector change = movement * poissonStep;
        Vector size = poissonVisits * poissonTarget * poissonTarget;
        Vector carried = offer.poisson * (one - poissonTarget);
        Vector revenue = offer.poissonRevenue * (one - poissonTarget);
        const Load* load = offers_.data();
        for (Lanes& unknown : std::span(blocking_.data() + layout.firstUnknown, blocking_.data() + layout.endUnknown)) {
            const Vector target = probability(hn::MulAdd(load->excess.get(), slope, poissonBlocking));
            const Vector step = target - unknown.get();
            unknown.set(hn::NegMulAdd(one - relaxation, step, target));
            change = hn::MulAdd(step, step, change);
            size = hn::MulAdd(target, target, size);
            movement = movement + step;
            const Vector accepted = load->mean.get() * (one - target);
            carried = carried + accepted;
            revenue = hn::MulAdd(accepted, Lanes::all((load++)->tariff), revenue);
        }
        // Groups without circuits would swell the norm, and so loosen the tolerance.
        norms.size.set(norms.size.get() + hn::IfThenElseZero(group.circuits.get() > zero, size));
        norms.change.set(norms.change.get() + change);
        norms.movement.set(hn::MulAdd(movement, movement, norms.movement.get()));
        norms.overlap.set(hn::MulAdd(movement, group.movement.get(), norms.overlap.get()));
        group.movement.set(movement);
        group.blocking.set(hn::Min(blocking, one));
        group.carried.set(carried);
        group.revenue.set(revenue);
    }

    void reportGroups(std::size_t lane, std::vector<GroupSolution>& groups) const {
        groups.resize(groups_.size());
        for (std::size_t place = 0; place < groups_.size(); ++place) {
            const GroupState& group = groups_[place];
            groups[layout_.groups[place].trunk] = {group.offered.lane[lane], 1 + group.excess.lane[lane],
                                                   group.blocking.lane[lane], group.carried.lane[lane],
                                                   group.revenue.lane[lane]};
        }
    }

    void reportFlows(std::span<const failure::NetworkState> states, std::span<StateSolution> solutions) {
        const std::vector<SweepLayout::Flow>& flows = layout_.flows;
        std::array<FlowSolution*, Width> reports{};
        for (std::size_t lane = 0; lane < solutions.size(); ++lane) {
            solutions[lane].flows.resize(flows.size());
            reports[lane] = solutions[lane].flows.data();
        }
        for (int flow = 0; flow < std::ssize(flows); ++flow) {
            const auto outcome = loads_.outcomeOf(flow);
            Lanes blocking;
            Lanes overflow;
            blocking.set(outcome.blocking);
            overflow.set(outcome.overflow);
            for (std::size_t lane = 0; lane < solutions.size(); ++lane) {
                const bool cut = blocking.lane[lane] > 0.999 && layout_.isDisconnected(flow, states[lane].circuits);
                reports[lane][flow] =
                    cut ? FlowSolution{1, 1, true} : FlowSolution{blocking.lane[lane], overflow.lane[lane], false};
            }
        }
        for (StateSolution& solution : solutions)
            layout_.network->orders.sum(solution.flows);
    }

    const SweepLayout& layout_;
    std::vector<Lanes> blocking_; ///< The unknowns.
    std::vector<Lanes> beforeSweep_;
    std::vector<GroupState> groups_; ///< By place in the sweep.
    std::vector<Load> offers_;       ///< To the group in hand.
    RouteLoads<Width> loads_;
    GroupBlocking<Width> groupBlocking_;
};

LaneSolver* newWidestSolver(const SweepLayout& layout) {
    return new FixedPoint<hn::MaxLanes(hn::CappedTag<double, 8>())>(layout);
}

} // namespace trunkline::traffic::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace trunkline::traffic {

HWY_EXPORT(newWidestSolver);

std::unique_ptr<LaneSolver> makeScalarSolver(const SweepLayout& layout) {
    return std::make_unique < HWY_STATIC_DISPATCH(FixedPoint) < 1 >> (layout);
}

std::unique_ptr<LaneSolver> makeVectorSolver(const SweepLayout& layout) {
    return std::unique_ptr<LaneSolver>(HWY_DYNAMIC_DISPATCH(newWidestSolver)(layout));
}

} // namespace trunkline::traffic
#endif
