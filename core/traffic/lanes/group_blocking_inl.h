// Compiled once for each instruction set, hence Highway's form of include guard.
#if defined(TRUNKLINE_GROUP_BLOCKING_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TRUNKLINE_GROUP_BLOCKING_INL
#undef TRUNKLINE_GROUP_BLOCKING_INL
#else
#define TRUNKLINE_GROUP_BLOCKING_INL
#endif

#include "core/traffic/lanes/equivalent_group_inl.h"

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace trunkline::traffic::HWY_NAMESPACE {

/// The blocking of one group in each lane, by Wilkinson's equivalent random method and Fredericks' split.
template <typename Lanes>
class GroupBlocking {
    using Tag = typename Lanes::Tag;
    using Vector = typename Lanes::Vector;
    using Mask = hn::Mask<Tag>;

public:
    struct Result {
        Vector blocking; ///< Call congestion; 1 without circuits.
        Vector slope;    ///< Of a flow's blocking against its peakedness.
    };

    /// `accuracy` is the relative error allowed in the equivalent group.
    explicit GroupBlocking(double accuracy) : equivalent_(accuracy) {}

    /// `excess` is the peakedness less 1. `idleRatio` carries the equivalent group from one sweep to the next.
    HWY_INLINE Result solve(Vector mean, Vector excess, const Lanes& circuits, Lanes& idleRatio) const {
        const Vector zero = Lanes::all(0);
        const Vector one = Lanes::all(1);
        const Vector size = circuits.get();
        const Mask peaked = hn::And(hn::And(excess > zero, mean >= Lanes::all(1e-12)), size > zero);
        if (hn::AllFalse(Tag(), peaked))
            return {callCongestion(zero, mean, one, circuits), zero};

        // The slope is 0/0 for a Poisson load. At this small excess it is at its limit.
        excess = hn::Max(excess, Lanes::all(1e-7) * hn::Min(mean, one));
        const Vector idle = equivalent_.idle(mean, excess, peaked, idleRatio);
        const Vector primary = hn::IfThenElseZero(peaked, hn::MulAdd(idle, mean + excess + one, excess));
        const Vector load = hn::IfThenElse(peaked, (mean + excess) * (one + idle), mean);
        const Vector blocking = callCongestion(primary, load, hn::IfThenElse(peaked, load / mean, one), circuits);

        const Vector spare = primary + size - one - load;
        const Vector root = hn::Sqrt(hn::MulAdd(spare, spare, Lanes::all(4) * size * load));
        const Vector calls = load * hn::MulAdd(primary, root - spare, size + size);
        // The call congestion less the time congestion, arranged so that no two large terms cancel.
        const Vector gap = hn::MulAdd(size + size, hn::MulAdd(idle, mean + excess, excess),
                                      primary * hn::MulSub(load, root - spare, (mean + mean) * (load + one)));
        return {blocking, hn::IfThenElseZero(peaked, blocking * (gap / (calls * excess)))};
    }

private:
    /// E(primary + circuits, load) / E(primary, load), where `start` is 1 / E(primary, load).
    static HWY_INLINE Vector callCongestion(Vector primary, Vector load, Vector start, const Lanes& circuits) {
        constexpr double longestRecursion = 1000 * Lanes::width;
        const Vector size = circuits.get();
        const double most = hn::GetLane(hn::MaxOfLanes(Tag(), size));
        if (HWY_UNLIKELY(most > longestRecursion))
            return start * erlangBByLane(primary + size, load);

        // The recursion for 1 / E. With little load it reaches infinity, which is a blocking of 0.
        const Vector one = Lanes::all(1);
        const Vector step = one / hn::Max(load, Lanes::all(Lanes::single ? 1e-30 : 1e-300));
        const Vector base = (primary + one) * step;
        const Mask alive = size > Lanes::all(0);
        const double fewest = hn::GetLane(hn::MinOfLanes(Tag(), hn::IfThenElse(alive, size, Lanes::all(most))));
        const int fours = static_cast<int>(fewest) / 4;
        Vector inverse = start;
        Vector done = Lanes::all(0);
        // Four circuits a step while every lane has as many, as each step must wait for the last; then two.
        for (int count = 0; count < fours; ++count, done = done + Lanes::all(4)) {
            const Vector first = hn::MulAdd(done, step, base);
            const Vector second = first + step;
            const Vector fourth = second + (step + step);
            const Vector later = (second + step) * fourth;
            inverse = hn::MulAdd(first * second * later, inverse, hn::MulAdd(later, one + second, one + fourth));
        }
        inverse = hn::IfThenElse(alive, inverse, start);
        for (int pairs = static_cast<int>(most) / 2 - 2 * fours; pairs > 0; --pairs, done = done + Lanes::all(2)) {
            const Vector first = hn::MulAdd(done, step, base);
            const Vector second = first + step;
            inverse = hn::IfThenElse(size - done > one, hn::MulAdd(first * second, inverse, one + second), inverse);
        }
        const Vector half = size * Lanes::all(0.5);
        const Vector last = (primary + size) * step;
        inverse = hn::IfThenElse(hn::Floor(half) < half, hn::MulAdd(last, inverse, one), inverse);
        return hn::IfThenZeroElse(hn::And(alive, load == Lanes::all(0)), start / inverse);
    }

    static HWY_NOINLINE Vector erlangBByLane(Vector circuits, Vector load) {
        Lanes sizes;
        Lanes values;
        sizes.set(circuits);
        values.set(load);
        for (std::size_t lane = 0; lane < Lanes::width; ++lane)
            values.set(lane, erlangB(sizes.lane[lane], values.lane[lane]));
        return values.get();
    }

    EquivalentGroups<Lanes> equivalent_;
};

} // namespace trunkline::traffic::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
