#include "core/traffic/lanes/lane_solver.h"

#include <algorithm>

// Vectors of a size unknown at compile time cannot be members, and the other instruction sets would be no faster.
#define HWY_DISABLED_TARGETS                                                                                           \
    (HWY_SSSE3 | HWY_SSE4 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/traffic/lanes/lane_solver_simd.cpp"
#include <hwy/foreach_target.h>

#include <cassert>
#include <hwy/highway.h>

#include "core/traffic/lanes/fixed_point_inl.h"

#if HWY_ARCH_X86
#include <xmmintrin.h>
#endif

HWY_BEFORE_NAMESPACE();
namespace trunkline::traffic::HWY_NAMESPACE {

/// While it lives, numbers too small for full precision count as zero: some processors take very long over them.
class FlushingToZero {
#if HWY_ARCH_X86
public:
    FlushingToZero() {
        _mm_setcsr(before_ | _MM_FLUSH_ZERO_ON);
    }
    ~FlushingToZero() {
        _mm_setcsr(before_);
    }

private:
    unsigned before_ = _mm_getcsr();
#endif
};

/// Takes twice as many states as a vector holds doubles. Most sweeps solve them all at once in single precision, and
/// each half is then finished, and judged, in double precision.
template <std::size_t Width>
class StagedSolver final : public LaneSolver {
public:
    explicit StagedSolver(const SweepLayout& layout) : layout_(layout), fine_(layout) {}

    std::size_t width() const override { return staged ? 2 * Width : Width; }

    void solve(std::span<const failure::NetworkState> states, std::span<StateSolution> solutions,
               const SweepStart& start, const std::stop_token& stop) override {
        assert(!states.empty() && states.size() <= width() && solutions.size() == states.size());
        const bool roughlySolved = states.size() > Width && solveRoughly(states, start, stop);
        for (std::size_t first = 0; first < states.size(); first += Width) {
            const std::size_t count = std::min(Width, states.size() - first);
            if (!roughlySolved)
                fine_.begin(states.subspan(first, count), start);
            else if constexpr (staged)
                fine_.goOnFrom(*rough_, first);
            fine_.converge(stop);
            fine_.report(states.subspan(first, count), solutions.subspan(first, count));
        }
    }

    SweepStart end() const override { return fine_.end(); }

private:
    static constexpr bool staged = Width > 1;

    bool solveRoughly(std::span<const failure::NetworkState> states, const SweepStart& start,
                      const std::stop_token& stop) {
        if constexpr (staged) {
            [[maybe_unused]] const FlushingToZero flushing;
            if (!rough_)
                rough_ = std::make_unique<Rough>(layout_);
            rough_->begin(states, start);
            return rough_->converge(stop);
        }
        return false;
    }

    using Rough = FixedPoint<Pack<float, staged ? 2 * Width : 1>>;
    const SweepLayout& layout_;
    FixedPoint<Pack<double, Width>> fine_;
    std::unique_ptr<Rough> rough_;
};

LaneSolver* newWidestSolver(const SweepLayout& layout) {
    return new StagedSolver<hn::MaxLanes(hn::CappedTag<double, 8>())>(layout);
}

} // namespace trunkline::traffic::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace trunkline::traffic {

HWY_EXPORT(newWidestSolver);

std::unique_ptr<LaneSolver> makeScalarSolver(const SweepLayout& layout) {
    return std::make_unique < HWY_STATIC_DISPATCH(StagedSolver) < 1 >> (layout);
}

std::unique_ptr<LaneSolver> makeVectorSolver(const SweepLayout& layout) {
    return std::unique_ptr<LaneSolver>(HWY_DYNAMIC_DISPATCH(newWidestSolver)(layout));
}

} // namespace trunkline::traffic
#endif
