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
template <typename Lanes>
class RouteLoads {
    using Vector = typename Lanes::Vector;

public:
    struct Load {
        Lanes mean;
        Lanes excess; ///< The peakedness less 1.
        double tariff;
    };
    /// All that a group is offered.
    struct Offer {
        Vector poisson;
        Vector poissonRevenue;
        Vector mean;
        Vector excessVariance;
    };
    struct Outcome {
        Vector blocking;
        Vector overflow;
    };

    /// `blocking` is by unknown. Both must outlive this.
    RouteLoads(const SweepLayout& layout, const Lanes* blocking)
        : layout_(layout), routes_(layout.routeSlots.data()), unknownOfSlot_(layout.unknownOfSlot.data()),
          blocking_(blocking), places_(layout.mostPlaces), twoMoments_(layout.twoMoments),
          outgrown_(layout.unknowns * sizeof(Lanes) > (std::size_t{1} << 19)) {}

    /// Sums what the flows offer to a group, and fills `loads` with the part of each of its own unknowns. For a flow
    /// with a disjoint plan, both load models come to the same products.
    HWY_INLINE Offer offerTo(const SweepLayout::Group& group, Load* loads) {
        const Vector zero = Lanes::all(0);
        Offer offer{zero, zero, zero, zero};
        const SweepLayout::Visit* visit = layout_.visits.data() + group.firstVisit;
        const int* operand = layout_.operands.data() + group.firstOperand;
        for (int index = group.firstRun; index < group.endRun; ++index) {
            const SweepLayout::Run& run = layout_.runs[index];
            // The usual lengths of route get loops of known length.
            switch (run.otherHops) {
            case 1:
                addRun(run, std::integral_constant<int, 1>(), visit, operand, loads, offer);
                break;
            case 2:
                addRun(run, std::integral_constant<int, 2>(), visit, operand, loads, offer);
                break;
            default:
                addRun(run, run.otherHops, visit, operand, loads, offer);
            }
        }
        for (int index = group.firstShared; index < group.endShared; ++index, ++loads) {
            findSharedLoad(layout_.sharedVisits[index], *loads);
            offer.mean = offer.mean + loads->mean.get();
            offer.excessVariance = hn::MulAdd(loads->mean.get(), loads->excess.get(), offer.excessVariance);
        }
        offer.mean = offer.mean + offer.poisson;
        return offer;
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
    /// Moves its pointers past the run.
    HWY_INLINE void addRun(const SweepLayout::Run& run, auto otherHops, const SweepLayout::Visit*& visit,
                           const int*& operand, Load*& load, Offer& offer) const {
        const SweepLayout::Visit* const end = visit + run.visits;
        if (run.earlierRoutes == 0) {
            for (; visit != end; ++visit, operand += otherHops) {
                const Vector mean = passing(Lanes::all(visit->erlangs), operand, otherHops);
                offer.poisson = offer.poisson + mean;
                if constexpr (!Lanes::single)
                    offer.poissonRevenue = hn::MulAdd(mean, Lanes::all(visit->tariff), offer.poissonRevenue);
            }
            return;
        }
        const int* const lengths = operand;
        for (operand += run.earlierRoutes; visit != end; ++visit, ++load) {
            // A large network outgrows the cache, and the processor cannot guess which unknown comes next.
            for (int ahead = 0; outgrown_ && ahead < 5; ++ahead)
                hwy::Prefetch(blocking_ + operand[SweepLayout::lookAhead + ahead]);
            const Vector erlangs = Lanes::all(visit->erlangs);
            const Vector restFree = passing(Lanes::all(1), operand, otherHops);
            operand += otherHops;
            Vector reach = erlangs;
            for (int route = 0; route < run.earlierRoutes; operand += lengths[route++])
                reach = reach * anyBusy(operand, lengths[route]);
            const Vector mean = reach * restFree;
            const Vector excess = restFree * overflowExcess(erlangs, reach);
            load->mean.set(mean);
            load->excess.set(excess);
            load->tariff = visit->tariff;
            offer.mean = offer.mean + mean;
            offer.excessVariance = hn::MulAdd(mean, excess, offer.excessVariance);
        }
    }

    /// The part of `offered` that finds all these hops free.
    HWY_INLINE Vector passing(Vector offered, const int* unknowns, auto hops) const {
        for (int hop = 0; hop < hops; ++hop)
            offered = hn::NegMulAdd(offered, blocking_[unknowns[hop]].get(), offered);
        return offered;
    }

    /// A sum of the blocked cases: 1 less a product would lose a small blocking to rounding.
    HWY_INLINE Vector anyBusy(const int* unknowns, int hops) const {
        Vector busy = blocking_[unknowns[0]].get();
        for (int hop = 1; hop < hops; ++hop)
            busy = hn::MulAdd(Lanes::all(1) - busy, blocking_[unknowns[hop]].get(), busy);
        return busy;
    }

    HWY_INLINE Vector routeBusy(int route) const {
        const auto [first, end] = routes_[route];
        return anyBusy(unknownOfSlot_ + first, end - first);
    }

    /// For a flow whose routes overlap, or whose callers try again.
    HWY_NOINLINE void findSharedLoad(const SweepLayout::SharedVisit& visit, Load& load) {
        const auto [ownPlan, retryShare] = layout_.flows[visit.flow];
        const RoutePlan& plan = *ownPlan;
        Vector erlangs = Lanes::all(visit.erlangs);
        if (retryShare > 0)
            erlangs =
                erlangs / hn::NegMulAdd(Lanes::all(retryShare), sharedOutcomeOf(visit.flow).blocking, Lanes::all(1));
        const int* unknowns = unknownOfSlot_ + layout_.firstSlot[visit.flow];
        const int own = visit.slot;
        const bool asIfFree = layout_.loadModel == LoadModel::A;
        const Lanes* used = spread(plan, unknowns, asIfFree ? own : -1);

        const Vector least = Lanes::all(Lanes::single ? 1e-30 : 1e-300);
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
                    offered = hn::NegMulAdd(offered, blocking_[unknowns[slot]].get(), offered);
            share = share + offered;
            // Akimaru's thinning: a random part of a stream keeps that part of its excess peakedness.
            const Vector thinning = offered / hn::Max(reached, least);
            excess = hn::MulAdd(offered * thinning, overflowExcess(erlangs, erlangs * reached), excess);
        }
        load.mean.set(erlangs * share);
        load.excess.set(excess / hn::Max(share, least));
        load.tariff = visit.tariff;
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
    const Lanes* spread(const RoutePlan& plan, const int* unknowns, int neverBusy) {
        Lanes* places = places_.data();
        std::fill_n(places, plan.diagram.size() + plan.steps.size() + 1, Lanes{});
        places[0].set(Lanes::all(1));
        const Lanes* place = places;
        for (const PlanTest& test : plan.diagram) {
            const Vector here = (place++)->get();
            const Vector busy = test.slot == neverBusy ? Lanes::all(0) : here * blocking_[unknowns[test.slot]].get();
            places[test.ifFree].set(places[test.ifFree].get() + (here - busy));
            places[test.ifBusy].set(places[test.ifBusy].get() + busy);
        }
        return place;
    }

    HWY_NOINLINE Outcome sharedOutcomeOf(int flow) {
        const RoutePlan& plan = *layout_.flows[flow].plan;
        const Lanes* used = spread(plan, unknownOfSlot_ + layout_.firstSlot[flow], -1);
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
    const int* unknownOfSlot_;
    const Lanes* blocking_;
    std::vector<Lanes> places_;
    bool twoMoments_;
    bool outgrown_;
};

} // namespace trunkline::traffic::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
