// Compiled once for each instruction set, hence Highway's form of include guard.
#if defined(TRUNKLINE_GROUP_BLOCKING_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TRUNKLINE_GROUP_BLOCKING_INL
#undef TRUNKLINE_GROUP_BLOCKING_INL
#else
#define TRUNKLINE_GROUP_BLOCKING_INL
#endif

#include "core/traffic/erlang.h"

#include <hwy/highway.h>

#include <algorithm>
#include <cmath>

HWY_BEFORE_NAMESPACE();
namespace trunkline::traffic::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// One number for each of the states that are solved together.
template <typename Real, std::size_t Width>
struct alignas(Width * sizeof(Real)) Pack {
    using Tag = hn::CappedTag<Real, Width>;
    using Vector = hn::Vec<Tag>;
    static constexpr std::size_t width = Width;
    static constexpr bool single = sizeof(Real) < sizeof(double);

    Real lane[Width];

    HWY_INLINE Vector get() const { return hn::Load(Tag(), lane); }
    HWY_INLINE void set(Vector value) { hn::Store(value, Tag(), lane); }
    HWY_INLINE void set(std::size_t place, double value) { lane[place] = static_cast<Real>(value); }
    static HWY_INLINE Vector all(double value) { return hn::Set(Tag(), static_cast<Real>(value)); }
};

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
    explicit GroupBlocking(double accuracy) : accuracy_(accuracy), lastStep_(std::sqrt(accuracy)) {}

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
        const Vector idle = equivalentIdle(mean, excess, peaked, idleRatio);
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

        // The recursion for 1 / E. With little or no load it reaches infinity, which is a blocking of 0.
        const Vector one = Lanes::all(1);
        const Vector step = one / load;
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
        return start / hn::IfThenElse(hn::Floor(half) < half, hn::MulAdd(last, inverse, one), inverse);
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

    /// The convergents of a continued fraction, with their derivatives.
    struct Convergent {
        Vector top, bottom, topRate, bottomRate;
    };

    /// Newton's step for the idle circuits of the equivalent group. Legendre's fraction gives the idle circuits of x
    /// under load a as x / (a - x + 2 + tail), so that Wilkinson's equations become idle (1 - excess - idle + tail) =
    /// excess. Lanes in which the fraction does not settle are struck from `sound`.
    HWY_INLINE Vector newtonStep(Vector mean, Vector excess, Vector idle, Mask& sound) const {
        const Vector zero = Lanes::all(0);
        const Vector one = Lanes::all(1);
        const Vector growth = mean + excess + one;
        const Vector primary = hn::MulAdd(idle, growth, excess);
        const Vector surplus = mean - idle;
        // Terms are scaled to about 1, against overflow.
        const Vector unit = surplus + Lanes::all(12);
        const Vector scale = one / unit;
        const Vector square = scale * scale;

        Convergent older{one, zero, zero, zero};
        Convergent newer{zero, one, zero, zero};
        Vector gap = unit;
        Mask settled = hn::Not(sound);
        for (int term = 2; term < 60 && !hn::AllTrue(Tag(), settled); ++term) {
            const Vector weight = Lanes::all(term) * square;
            const Vector above = weight * (primary - Lanes::all(term - 1));
            const Vector aboveRate = weight * growth;
            const Vector below = (surplus + Lanes::all(2 * term)) * scale;
            const Convergent next{
                hn::MulAdd(below, newer.top, above * older.top), hn::MulAdd(below, newer.bottom, above * older.bottom),
                hn::MulAdd(below, newer.topRate,
                           hn::NegMulAdd(scale, newer.top, hn::MulAdd(above, older.topRate, aboveRate * older.top))),
                hn::MulAdd(
                    below, newer.bottomRate,
                    hn::NegMulAdd(scale, newer.bottom, hn::MulAdd(above, older.bottomRate, aboveRate * older.bottom)))};
            older = newer;
            newer = next;
            gap = gap * above;
            settled = hn::Or(settled, hn::Abs(gap) < Lanes::all(accuracy_) * newer.bottom * older.bottom);
        }
        const Vector inverse = one / newer.bottom;
        const Vector fraction = newer.top * inverse;
        const Vector tailRate = hn::NegMulAdd(fraction, newer.bottomRate, newer.topRate) * inverse * unit;
        const Vector factor = hn::MulAdd(fraction, unit, one - excess - idle);
        const Vector rate = hn::MulAdd(idle, tailRate - one, factor);
        sound = hn::And(sound, hn::And(settled, rate > zero));
        return hn::MulSub(idle, factor, excess) / rate;
    }

    HWY_INLINE Vector equivalentIdle(Vector mean, Vector excess, Mask peaked, Lanes& idleRatio) const {
        const Vector rapp = excess * hn::MulAdd(Lanes::all(3), excess, mean + Lanes::all(2)) / (mean + excess);
        const Vector guess = rapp * idleRatio.get();
        Vector idle = guess;
        // The fraction is slow for a light load, and unstable for a group much larger than its load.
        Mask sound = hn::And(peaked, mean > Lanes::all(0.5));
        Mask moving = sound;
        for (int round = 0; round < 8 && !hn::AllFalse(Tag(), moving); ++round) {
            sound = hn::And(sound, hn::And(idle > Lanes::all(0), idle < mean + Lanes::all(3)));
            const Vector step = newtonStep(mean, excess, idle, sound);
            idle = idle - step;
            moving = hn::AndNot(hn::Abs(step) < Lanes::all(lastStep_) * idle, sound);
        }
        const Mask unsolved = hn::AndNot(hn::AndNot(moving, sound), peaked);
        if (HWY_UNLIKELY(!hn::AllFalse(Tag(), unsolved)))
            idle = hn::IfThenElse(unsolved, idleByLane(hn::IfThenElseZero(unsolved, mean), excess, guess), idle);
        idleRatio.set(hn::IfThenElse(peaked, idle / rapp, Lanes::all(1)));
        return idle;
    }

    /// The bracketed search, in the lanes that have a mean.
    static HWY_NOINLINE Vector idleByLane(Vector mean, Vector excess, Vector guess) {
        Lanes means;
        Lanes excesses;
        Lanes idle;
        means.set(mean);
        excesses.set(excess);
        idle.set(guess);
        for (std::size_t lane = 0; lane < Lanes::width; ++lane)
            if (means.lane[lane] > 0)
                idle.set(lane, equivalentGroup(means.lane[lane], excesses.lane[lane], idle.lane[lane]).idle);
        return idle.get();
    }

    double accuracy_;
    double lastStep_; ///< A relative Newton step this small leaves an error within the accuracy.
};

} // namespace trunkline::traffic::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
