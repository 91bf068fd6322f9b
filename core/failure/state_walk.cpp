#include "core/failure/state_walk.h"

#include "core/base/threads.h"

#include <algorithm>

namespace trunkline::failure {
namespace {

constexpr std::size_t statesInPiece = 256;
constexpr std::int64_t drawsInBatch = 16'384;

class StateWalker {
public:
    StateWalker(std::span<const double> unavailabilities, const StateWalk& walk, const RunControl& control)
        : walk_(walk), control_(control), enumerator_(unavailabilities) {}

    WalkOutcome run() {
        enumerate();
        if (!enumerator_.exhausted() && !control_.stopped() && walk_.tailMatters())
            sampleTail();
        return outcome_;
    }

private:
    using PieceWeigher = std::function<StateWalk::Addition(std::size_t first, std::size_t count, RandomStream&)>;

    /// Shares `count` items among the threads in fixed pieces. If the run is stopped, it adds none and returns false.
    bool addBatch(std::size_t count, const PieceWeigher& weigh) {
        std::vector<StateWalk::Addition> additions((count + statesInPiece - 1) / statesInPiece);
        forEachPiece(additions.size(), control_, {}, [&](std::size_t piece) {
            RandomStream random(control_.seed, streamsUsed_ + piece);
            const std::size_t first = piece * statesInPiece;
            additions[piece] = weigh(first, std::min(statesInPiece, count - first), random);
        });
        streamsUsed_ += additions.size();
        if (control_.stopped())
            return false;
        for (const StateWalk::Addition& add : additions)
            add();
        return true;
    }

    void enumerate() {
        for (bool goalReached = false; !goalReached;) {
            const std::size_t size = walk_.nextBatchSize();
            std::vector<FailureState> batch;
            while (batch.size() < size && !goalReached)
                goalReached = takeNext(enumerator_, walk_.goal, batch).has_value();
            const auto weigh = [&](std::size_t first, std::size_t count, RandomStream& random) {
                return walk_.weighStates(std::span(batch).subspan(first, count), random);
            };
            if (batch.empty() || !addBatch(batch.size(), weigh))
                return;
            outcome_.states = enumerator_.count();
            outcome_.coverage = enumerator_.coverage();
            const double taken =
                static_cast<double>(outcome_.states) / static_cast<double>(walk_.goal.maxStates.value_or(INT64_MAX));
            control_.report({msg("Weighing %1 failure states", outcome_.states),
                             std::clamp(walk_.budgetSpent(), std::min(taken, 1.0), 1.0)});
        }
    }

    void sampleTail() {
        const TailSampler sampler(enumerator_);
        const auto weigh = [&](std::size_t /*first*/, std::size_t count, RandomStream& random) {
            std::vector<FailureState> draws(count);
            for (FailureState& draw : draws)
                draw = {sampler.draw(random), 1};
            return walk_.weighDraws(draws, random);
        };
        while (sampler.probability() > 0 && outcome_.samples < walk_.tailSamples) {
            const std::int64_t count = std::min(drawsInBatch, walk_.tailSamples - outcome_.samples);
            if (!addBatch(static_cast<std::size_t>(count), weigh))
                return;
            outcome_.samples += count;
            outcome_.tailProbability = sampler.probability();
            control_.report({msg("Sampling the states left"),
                             static_cast<double>(outcome_.samples) / static_cast<double>(walk_.tailSamples)});
        }
    }

    const StateWalk& walk_;
    const RunControl& control_;
    StateEnumerator enumerator_;
    WalkOutcome outcome_;
    std::uint64_t streamsUsed_ = 0;
};

} // namespace

WalkOutcome walkStates(std::span<const double> unavailabilities, const StateWalk& walk, const RunControl& control) {
    return StateWalker(unavailabilities, walk, control).run();
}

} // namespace trunkline::failure
