#include "core/failure/state_enumerator.h"
#include "tests/support/dice.h"

#include <benchmark/benchmark.h>

#include <algorithm>

using namespace trunkline;

namespace {

/// The earlier methods, on the same heap and lists as ours. Each has its own rule for the states that follow one.
class RivalEnumerator {
public:
    /// The unavailabilities fall, and are below a half.
    explicit RivalEnumerator(std::span<const double> unavailabilities) {
        for (const double unavailability : unavailabilities) {
            odds_.push_back(unavailability / (1 - unavailability));
            likeliest_ *= 1 - unavailability;
        }
        push({});
    }

    std::size_t heapSize() const { return heap_.size(); }

protected:
    bool isLast(int component) const { return component + 1 == std::ssize(odds_); }

    void push(std::vector<int> failed) {
        double probability = likeliest_;
        for (const int component : failed)
            probability *= odds_[component];
        heap_.push_back({std::move(failed), probability});
        std::ranges::push_heap(heap_, {}, &failure::FailureState::probability);
    }

    void pushRaised(std::vector<int> failed, std::size_t place) {
        ++failed[place];
        push(std::move(failed));
    }

    void pushWith(std::vector<int> failed, std::size_t place, int component) {
        failed.insert(failed.begin() + place, component);
        push(std::move(failed));
    }

    failure::FailureState pop() {
        std::ranges::pop_heap(heap_, {}, &failure::FailureState::probability);
        failure::FailureState state = std::move(heap_.back());
        heap_.pop_back();
        return state;
    }

private:
    std::vector<double> odds_;
    double likeliest_ = 1;
    std::vector<failure::FailureState> heap_;
};

/// Lam and Li (1986).
struct OrderTwo : RivalEnumerator {
    using RivalEnumerator::RivalEnumerator;

    failure::FailureState next() {
        failure::FailureState state = pop();
        const std::vector<int>& failed = state.failed;
        if (failed.empty()) {
            push({0});
        } else if (!isLast(failed.back())) {
            pushRaised(failed, failed.size() - 1);
            pushWith(failed, failed.size(), failed.back() + 1);
        }
        return state;
    }
};

/// Shier (1988), without his shared lists.
struct NewOrder : RivalEnumerator {
    using RivalEnumerator::RivalEnumerator;

    failure::FailureState next() {
        failure::FailureState state = pop();
        const std::vector<int>& failed = state.failed;
        if (failed.empty() || failed[0] > 0)
            pushWith(failed, 0, 0);
        if (!failed.empty() && (failed.size() == 1 ? !isLast(failed[0]) : failed[1] > failed[0] + 1))
            pushRaised(failed, 0);
        return state;
    }
};

/// Half a million states. Every method must report the same coverage.
template <typename Enumerator>
void enumeration(benchmark::State& state) {
    testing::Dice dice(1);
    std::vector<double> unavailabilities(state.range(0));
    std::ranges::generate(unavailabilities, [&] { return dice.between(0.001, 0.01); });
    std::ranges::sort(unavailabilities, std::greater{});
    for ([[maybe_unused]] auto iteration : state) {
        Enumerator enumerator(unavailabilities);
        std::size_t peakHeap = 0;
        double coverage = 0;
        for (int count = 0; count < 500'000; ++count) {
            coverage += enumerator.next().probability;
            peakHeap = std::max(peakHeap, enumerator.heapSize());
        }
        state.counters["peak_heap"] = static_cast<double>(peakHeap);
        state.counters["coverage"] = coverage;
    }
}

} // namespace

BENCHMARK_TEMPLATE(enumeration, failure::StateEnumerator)->Arg(200)->Arg(1000)->Unit(benchmark::kMillisecond);
BENCHMARK_TEMPLATE(enumeration, OrderTwo)->Arg(200)->Arg(1000)->Unit(benchmark::kMillisecond);
BENCHMARK_TEMPLATE(enumeration, NewOrder)->Arg(200)->Arg(1000)->Unit(benchmark::kMillisecond);
