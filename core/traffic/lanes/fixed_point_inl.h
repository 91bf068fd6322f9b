// Compiled once for each instruction set, hence Highway's form of include guard.
#if defined(TRUNKLINE_FIXED_POINT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TRUNKLINE_FIXED_POINT_INL
#undef TRUNKLINE_FIXED_POINT_INL
#else
#define TRUNKLINE_FIXED_POINT_INL
#endif

#include "core/traffic/lanes/lane_solver.h"
#include "core/traffic/lanes/route_loads_inl.h"
#include "core/traffic/lanes/sweep_control.h"

#include <array>
#include <cassert>

HWY_BEFORE_NAMESPACE();
namespace trunkline::traffic::HWY_NAMESPACE {

/// Gauss-Seidel sweeps over the groups. All lanes go on until the last has converged.
template <typename Lanes>
class FixedPoint {
    static constexpr std::size_t width = Lanes::width;
    using Vector = typename Lanes::Vector;
    template <typename>
    friend class FixedPoint;

public:
    explicit FixedPoint(const SweepLayout& layout)
        : layout_(layout), blocking_(layout.unknowns), groups_(layout.groups.size()),
          outputs_(Lanes::single ? 0 : groups_.size()), offers_(layout.mostUnknowns), loads_(layout, blocking_.data()),
          groupBlocking_(Lanes::single ? 3e-6 : std::clamp(layout.tolerance * 1e-2, 1e-15, 1e-7)) {}

    void begin(std::span<const failure::NetworkState> states, const SweepStart& start) {
        assert(start.blocking.size() == blocking_.size() && states.front().circuits.size() == groups_.size());
        controls_ = {};
        for (std::size_t place = 0; place < groups_.size(); ++place) {
            const SweepLayout::Group& group = layout_.groups[place];
            GroupState& state = groups_[place];
            // Spare lanes repeat the last state.
            for (std::size_t lane = 0; lane < width; ++lane)
                state.circuits.set(lane, states[std::min(lane, states.size() - 1)].circuits[group.trunk]);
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

    /// Takes up, from this lane on, the states of sweeps that have more lanes.
    template <typename Other>
    void goOnFrom(const FixedPoint<Other>& other, std::size_t firstLane) {
        const auto take = [&](Lanes& own, const Other& theirs) {
            own.set(hn::PromoteTo(typename Lanes::Tag(),
                                  hn::Load(hn::Rebind<float, typename Lanes::Tag>(), theirs.lane + firstLane)));
        };
        for (std::size_t place = 0; place < groups_.size(); ++place) {
            take(groups_[place].circuits, other.groups_[place].circuits);
            take(groups_[place].idleRatio, other.groups_[place].idleRatio);
            take(groups_[place].movement, other.groups_[place].movement);
        }
        for (std::size_t unknown = 0; unknown < blocking_.size(); ++unknown)
            take(blocking_[unknown], other.blocking_[unknown]);
        std::copy_n(other.controls_.begin() + firstLane, width, controls_.begin());
        std::ranges::for_each(controls_, &SweepControl::resume);
    }

    /// False if a sum has left the range of the numbers.
    bool converge(const std::stop_token& stop) {
        constexpr std::size_t mostSweeps = Lanes::single ? 100 : 5000;
        // Single precision can settle to about this, and the sweep that follows it gains at least a factor of two.
        const double enough = Lanes::single ? 2 * std::max(layout_.tolerance, 1e-5) : 0;
        // A request to stop is ignored for a few hundredths of a second, in which most networks converge.
        constexpr std::size_t visitsBeforeStop = 2'000'000;
        Lanes relaxation;
        relaxation.set(Lanes::all(1));
        const Norms steady = sweep(0, layout_.steadyGroups, relaxation);
        for (std::size_t count = 1; count <= mostSweeps; ++count) {
            // Extrapolating needs a steady rate of convergence, and three sweeps are the fewest that can show one.
            const bool mayExtrapolate = count > 1 && count % 3 == 1;
            if (mayExtrapolate)
                beforeSweep_ = blocking_;
            for (std::size_t lane = 0; lane < width; ++lane)
                relaxation.set(lane, controls_[lane].relaxation());
            const Norms norms = sweep(layout_.steadyGroups, groups_.size(), relaxation);
            for (std::size_t lane = 0; lane < width; ++lane) {
                controls_[lane].observe({norms.change.lane[lane], norms.size.lane[lane] + steady.size.lane[lane],
                                         norms.movement.lane[lane], norms.overlap.lane[lane]},
                                        layout_.tolerance, enough);
                if (Lanes::single && !std::isfinite(norms.change.lane[lane]))
                    return false;
            }
            if (std::ranges::all_of(controls_, &SweepControl::converged) ||
                (count * blocking_.size() > visitsBeforeStop && stop.stop_requested()))
                break;
            if (mayExtrapolate)
                extrapolate();
        }
        return true;
    }

    void report(std::span<const failure::NetworkState> states, std::span<StateSolution> solutions) {
        for (std::size_t lane = 0; lane < solutions.size(); ++lane) {
            solutions[lane].sweeps = controls_[lane].sweeps();
            solutions[lane].converged = controls_[lane].converged();
        }
        reportGroups(solutions);
        reportFlows(states, solutions);
    }

    /// Where the first lane ended.
    SweepStart end() const {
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
    };
    struct GroupOutput {
        Lanes offered, excess, blocking, carried, revenue;
    };
    using Load = typename RouteLoads<Lanes>::Load;
    using Offer = typename RouteLoads<Lanes>::Offer;
    /// See SweepNorms.
    struct Norms {
        Lanes change, size, movement, overlap;
    };

    void extrapolate() {
        Lanes multiples;
        for (std::size_t lane = 0; lane < width; ++lane)
            multiples.set(lane, controls_[lane].extrapolation());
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
        for (int unknown = layout.firstUnknown; unknown < layout.endUnknown; ++unknown)
            hwy::Prefetch(&blocking_[unknown]);
        const Vector excess = hn::IfThenElseZero(offer.mean >= Lanes::all(1e-12), offer.excessVariance / offer.mean);
        const Vector zero = Lanes::all(0);
        const Vector one = Lanes::all(1);
        const auto [blocking, slope] = groupBlocking_.solve(offer.mean, excess, group.circuits, group.idleRatio);
        const Vector poissonBlocking = hn::NegMulAdd(excess, slope, blocking);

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
        if constexpr (!Lanes::single) {
            GroupOutput& output = outputs_[place];
            output.offered.set(offer.mean);
            output.excess.set(excess);
            output.blocking.set(hn::Min(blocking, one));
            output.carried.set(carried);
            output.revenue.set(revenue);
        }
    }

    void reportGroups(std::span<StateSolution> solutions) const {
        for (StateSolution& solution : solutions)
            solution.groups.resize(groups_.size());
        for (std::size_t place = 0; place < groups_.size(); ++place) {
            const GroupOutput& group = outputs_[place];
            for (std::size_t lane = 0; lane < solutions.size(); ++lane)
                solutions[lane].groups[layout_.groups[place].trunk] = {
                    group.offered.lane[lane], 1 + group.excess.lane[lane], group.blocking.lane[lane],
                    group.carried.lane[lane], group.revenue.lane[lane]};
        }
    }

    void reportFlows(std::span<const failure::NetworkState> states, std::span<StateSolution> solutions) {
        const std::vector<SweepLayout::Flow>& flows = layout_.flows;
        std::array<FlowSolution*, width> reports{};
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
    std::vector<GroupState> groups_;   ///< By place in the sweep.
    std::vector<GroupOutput> outputs_; ///< Likewise. Single precision has none.
    std::vector<Load> offers_;         ///< To the group in hand.
    RouteLoads<Lanes> loads_;
    GroupBlocking<Lanes> groupBlocking_;
    std::array<SweepControl, width> controls_{};
};

} // namespace trunkline::traffic::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
