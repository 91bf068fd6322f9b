// Compiled once for each instruction set, hence Highway's form of include guard.
#if defined(TRUNKLINE_EQUIVALENT_GROUP_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TRUNKLINE_EQUIVALENT_GROUP_INL
#undef TRUNKLINE_EQUIVALENT_GROUP_INL
#else
#define TRUNKLINE_EQUIVALENT_GROUP_INL
#endif

#include "core/traffic/erlang.h"

#include <hwy/highway.h>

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

/// Wilkinson's equivalent random group in each lane: equivalentGroup(), by Newton's method. A group with `idle`
/// circuits free has excess + idle (mean + excess + 1) circuits, and is offered (mean + excess) (1 + idle) erlangs.
template <typename Lanes>
class EquivalentGroups {
    using Tag = typename Lanes::Tag;
    using Vector = typename Lanes::Vector;
    using Mask = hn::Mask<Tag>;

public:
    /// `accuracy` is the relative error allowed.
    explicit EquivalentGroups(double accuracy) : accuracy_(accuracy), lastStep_(std::sqrt(accuracy)) {}

    /// The mean number of idle circuits, in the `peaked` lanes. `idleRatio` is its ratio to Rapp's approximation, which
    /// changes little from one sweep to the next.
    HWY_INLINE Vector idle(Vector mean, Vector excess, Mask peaked, Lanes& idleRatio) const {
        const Vector rapp = excess * hn::MulAdd(Lanes::all(3), excess, mean + Lanes::all(2)) / (mean + excess);
        const Vector guess = rapp * idleRatio.get();
        Vector idle = guess;
        // The continued fraction is slow for a light load.
        const Mask solved = iterate<false>(mean, excess, hn::And(peaked, mean > Lanes::all(0.5)), idle);
        if (const Mask unsolved = hn::AndNot(solved, peaked); HWY_UNLIKELY(!hn::AllFalse(Tag(), unsolved)))
            idle =
                hn::IfThenElse(unsolved, idleOfRareOverflow(hn::IfThenElseZero(unsolved, mean), excess, guess), idle);
        idleRatio.set(hn::IfThenElse(peaked, idle / rapp, Lanes::all(1)));
        return idle;
    }

private:
    /// The convergents of a continued fraction, with their derivatives.
    struct Convergent {
        Vector top, bottom, topRate, bottomRate;
    };
    /// A value, and its derivative by the idle circuits.
    struct Sloped {
        Vector value, rate;
    };

    /// Legendre's continued fraction gives the idle circuits of a group as circuits / (surplus + 2 + tail), where the
    /// surplus is its load less its circuits. `growth` is the derivative of the circuits; that of the surplus is -1.
    /// Lanes in which the fraction does not settle are struck from `sound`.
    HWY_INLINE Sloped tailOf(Vector circuits, Vector growth, Vector surplus, Mask& sound) const {
        const Vector zero = Lanes::all(0);
        const Vector one = Lanes::all(1);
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
            const Vector above = weight * (circuits - Lanes::all(term - 1));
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
        sound = hn::And(sound, settled);
        const Vector inverse = one / newer.bottom;
        const Vector fraction = newer.top * inverse;
        return {fraction * unit, hn::NegMulAdd(fraction, newer.bottomRate, newer.topRate) * inverse * unit};
    }

    /// Newton's step for a group that is nearly full, in which Wilkinson's equations become
    /// idle (1 - excess - idle + tail) = excess. The fraction is unstable for a group much larger than its load.
    HWY_INLINE Vector stepNearlyFull(Vector mean, Vector excess, Vector idle, Mask& sound) const {
        const Vector one = Lanes::all(1);
        const Vector growth = mean + excess + one;
        sound = hn::And(sound, hn::And(idle > Lanes::all(0), idle < mean + Lanes::all(3)));
        const Sloped tail = tailOf(hn::MulAdd(idle, growth, excess), growth, mean - idle, sound);
        const Vector factor = tail.value + (one - excess - idle);
        const Vector rate = hn::MulAdd(idle, tail.rate - one, factor);
        sound = hn::And(sound, rate > Lanes::all(0));
        return hn::MulSub(idle, factor, excess) / rate;
    }

    /// Newton's step for a group larger than its load. The fraction gives the overflow from as many circuits as there
    /// are erlangs, and Erlang's recursion adds the other circuits.
    HWY_INLINE Vector stepRoomy(Vector mean, Vector excess, Vector idle, Mask& sound) const {
        const Vector one = Lanes::all(1);
        const Vector loadRate = mean + excess;
        const Vector growth = loadRate + one;
        sound = hn::And(sound, hn::And(idle > mean + one, idle < mean + Lanes::all(1000)));
        const Vector added = hn::IfThenElseZero(sound, hn::Floor(idle - mean));
        const Vector base = hn::MulAdd(idle, growth, excess) - added;
        const Vector surplus = mean - idle + added;
        const Sloped tail = tailOf(base, growth, surplus, sound);
        const Vector divisor = surplus + Lanes::all(2) + tail.value;
        const Vector baseIdle = base / divisor;
        const Vector baseIdleRate = hn::NegMulAdd(baseIdle, tail.rate - one, growth) / divisor;

        const Vector perErlang = one / (loadRate * (one + idle));
        Sloped inverse{one / (surplus + baseIdle)}; // Of the overflow.
        inverse.rate = (one - baseIdleRate) * inverse.value * inverse.value;
        const auto most = static_cast<int>(hn::GetLane(hn::MaxOfLanes(Tag(), added)));
        for (int count = 1; count <= most; ++count) {
            const Vector share = (base + Lanes::all(count)) * perErlang;
            const Vector next = hn::MulAdd(share, inverse.value, perErlang);
            const Vector rate =
                hn::MulAdd(share, inverse.rate, hn::MulSub(growth, inverse.value, loadRate * next) * perErlang);
            const Mask more = Lanes::all(count - 1) < added;
            inverse = {hn::IfThenElse(more, next, inverse.value), hn::IfThenElse(more, rate, inverse.rate)};
        }
        sound = hn::And(sound, inverse.rate > Lanes::all(0));
        // The logarithm of this ratio is nearly linear in the idle circuits, and close to 2 (ratio - 1) / (ratio + 1).
        const Vector ratio = inverse.value * mean;
        return Lanes::all(2) * (ratio - one) / (ratio + one) * (inverse.value / inverse.rate);
    }

    /// Improves `idle` in the `sound` lanes, and returns those in which it has converged.
    template <bool Roomy>
    HWY_INLINE Mask iterate(Vector mean, Vector excess, Mask sound, Vector& idle) const {
        Mask moving = sound;
        for (int round = 0; round < 8 && !hn::AllFalse(Tag(), moving); ++round) {
            const Vector step =
                Roomy ? stepRoomy(mean, excess, idle, sound) : stepNearlyFull(mean, excess, idle, sound);
            idle = idle - step;
            moving = hn::AndNot(hn::Abs(step) < Lanes::all(lastStep_) * idle, sound);
        }
        return hn::AndNot(moving, sound);
    }

    /// In the lanes that have a mean. Where Newton's method fails again, the bracketed search takes a lane at a time.
    HWY_NOINLINE Vector idleOfRareOverflow(Vector mean, Vector excess, Vector guess) const {
        Vector found = guess;
        const Mask solved = iterate<true>(mean, excess, mean > Lanes::all(0), found);
        Lanes means;
        Lanes excesses;
        Lanes idle;
        means.set(hn::IfThenZeroElse(solved, mean));
        excesses.set(excess);
        idle.set(hn::IfThenElse(solved, found, guess));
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
