// Compiled once for each instruction set, hence Highway's form of include guard.
#if defined(TRUNKLINE_ROUTE_LOADS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TRUNKLINE_ROUTE_LOADS_INL
#undef TRUNKLINE_ROUTE_LOADS_INL
#else
#define TRUNKLINE_ROUTE_LOADS_INL
#endif

#include "core/traffic/lanes/group_blocking_inl.h"
#include "core/traffic/lanes/sweep_layout.h"

#include <hwy/cache_control.h>

HWY_BEFORE_NAMESPACE();
namespace trunkline::traffic::HWY_NAMESPACE {

/// What flows offer to groups and what they lose, in each lane, given the blocking that each meets on each group.
template <std::size_t Width>
class RouteLoads {
    using Lanes = Pack<Width>;
    using Vector = typename Lanes::Vector;

public:
    struct Load {
        Lanes mean;
        Lanes excess; ///< The peakedness less 1.
    };
    struct Outcome {
        Vector blocking;
        Vector overflow;
    };

    /// `blocking` is by slot. Both must outlive this.
    RouteLoads(const SweepLayout& layout, const Lanes* blocking)
        : layout_(layout), routes_(layout.routeSlots.data()), blocking_(blocking), places_(layout.mostPlaces),
          twoMoments_(layout.twoMoments) {}

    /// Starts to fetch what findDisjointLoad() will read.
    HWY_INLINE void prefetch(const SweepLayout::Visit& visit) const {
        if (visit.route >= 0)
            for (int slot = routes_[visit.firstRoute].first; slot < routes_[visit.route].second; ++slot)
                hwy::Prefetch(blocking_ + slot);
    }

    /// For a flow with a disjoint plan, where both load models come to the same products.
    HWY_INLINE void findDisjointLoad(const SweepLayout::Visit& visit, Load& load) const {
        const Vector erlangs = Lanes::all(visit.erlangs);
        const auto [first, end] = routes_[visit.route];
        Vector restFree = Lanes::all(1);
        for (int slot = first; slot < end - 1; ++slot)
            restFree = hn::NegMulAdd(restFree, blocking_[slot < visit.slot ? slot : slot + 1].get(), restFree);
        Vector reach = erlangs;
        for (int route = visit.firstRoute; route < visit.route; ++route)
            reach = reach * routeBusy(route);
        load.mean.set(reach * restFree);
        load.excess.set(visit.route == visit.firstRoute ? Lanes::all(0) : restFree * overflowExcess(erlangs, reach));
    }

    /// For a flow whose routes overlap, or whose callers try again.
    HWY_NOINLINE void findSharedLoad(const SweepLayout::Visit& visit, Load& load) {
        const auto [ownPlan, retryShare] = layout_.flows[visit.flow];
        const RoutePlan& plan = *ownPlan;
        Vector erlangs = Lanes::all(visit.erlangs);
        if (retryShare > 0)
            erlangs =
                erlangs / hn::NegMulAdd(Lanes::all(retryShare), sharedOutcomeOf(visit.flow).blocking, Lanes::all(1));
        const Lanes* blocking = blocking_ + layout_.firstSlot[visit.flow];
        const int own = visit.slot - layout_.firstSlot[visit.flow];
        const bool asIfFree = layout_.loadModel == LoadModel::A;
        const Lanes* used = spread(plan, blocking, asIfFree ? own : -1);

        const Vector least = Lanes::all(1e-300);
        Vector reached = used[plan.steps.size()].get();
        Vector share = Lanes::all(0);
        Vector excess = Lanes::all(0);
        for (std::size_t index = plan.steps.size(); index-- > 0;) {
            const PlanStep& step = plan.steps[index];
            reached = index == 0 ? Lanes::all(1) : reached + used[index].get();
            if (step.route < 0 || std::find(step.slots.begin(), step.slots.end(), own) == step.slots.end())
                continue;
            Vector offered = asIfFree ? used[index].get() : reached;
            for (const int slot : step.slots)
                if (!asIfFree && slot != own)
                    offered = hn::NegMulAdd(offered, blocking[slot].get(), offered);
            share = share + offered;
            // Akimaru's thinning: a random part of a stream keeps that part of its excess peakedness.
            const Vector thinning = offered / hn::Max(reached, least);
            excess = hn::MulAdd(offered * thinning, overflowExcess(erlangs, erlangs * reached), excess);
        }
        load.mean.set(erlangs * share);
        load.excess.set(excess / hn::Max(share, least));
    }

    HWY_INLINE Outcome outcomeOf(int flow) {
        const int first = layout_.firstRoute[flow];
        const int end = layout_.firstRoute[flow + 1];
        if (HWY_UNLIKELY(first == end))
            return layout_.flows[flow].plan->disjoint ? Outcome{Lanes::all(1), Lanes::all(1)} : sharedOutcomeOf(flow);
        const Vector overflow = routeBusy(first);
        Vector blocking = overflow;
        for (int route = first + 1; route < end; ++route)
            blocking = blocking * routeBusy(route);
        return {blocking, overflow};
    }

private:
    /// A sum of the blocked cases: 1 less a product would lose a small blocking to rounding.
    HWY_INLINE Vector routeBusy(int route) const {
        const auto [first, end] = routes_[route];
        Vector busy = blocking_[first].get();
        for (int slot = first + 1; slot < end; ++slot)
            busy = hn::MulAdd(Lanes::all(1) - busy, blocking_[slot].get(), busy);
        return busy;
    }

    /// Rapp's peakedness, less 1, of the part `reach` of a Poisson load that overflows.
    HWY_INLINE Vector overflowExcess(Vector erlangs, Vector reach) const {
        if (!twoMoments_)
            return Lanes::all(0);
        const Vector shifted = reach + Lanes::all(3);
        const Vector root = hn::Sqrt(hn::MulAdd(shifted, shifted, Lanes::all(12) * (erlangs - reach)));
        return hn::Max((root - shifted) * Lanes::all(1.0 / 6), Lanes::all(0));
    }

    /// Sends a call through the flow's decision diagram. Returns the chances of its steps, then of none.
    const Lanes* spread(const RoutePlan& plan, const Lanes* blocking, int neverBusy) {
        Lanes* places = places_.data();
        std::fill_n(places, plan.diagram.size() + plan.steps.size() + 1, Lanes{});
        places[0].set(Lanes::all(1));
        const Lanes* place = places;
        for (const PlanTest& test : plan.diagram) {
            const Vector here = (place++)->get();
            const Vector busy = test.slot == neverBusy ? Lanes::all(0) : here * blocking[test.slot].get();
            places[test.ifFree].set(places[test.ifFree].get() + (here - busy));
            places[test.ifBusy].set(places[test.ifBusy].get() + busy);
        }
        return place;
    }

    HWY_NOINLINE Outcome sharedOutcomeOf(int flow) {
        const RoutePlan& plan = *layout_.flows[flow].plan;
        const Lanes* used = spread(plan, blocking_ + layout_.firstSlot[flow], -1);
        Vector blocking = used[plan.steps.size()].get();
        Vector overflow = blocking;
        for (std::size_t index = 1; index < plan.steps.size(); ++index) {
            overflow = overflow + used[index].get();
            if (plan.steps[index].route < 0)
                blocking = blocking + used[index].get();
        }
        return {hn::Min(blocking, Lanes::all(1)), hn::Min(overflow, Lanes::all(1))};
    }

    const SweepLayout& layout_;
    const std::pair<int, int>* routes_;
    const Lanes* blocking_;
    std::vector<Lanes> places_;
    bool twoMoments_;
};

} // namespace trunkline::traffic::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
