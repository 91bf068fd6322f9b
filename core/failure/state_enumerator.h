#pragma once

#include "core/base/statistics.h"

#include <cstdint>
#include <functional>
#include <set>
#include <span>
#include <vector>

namespace trunkline::failure {

struct FailureState {
    std::vector<int> failed; ///< Indices into the unavailabilities, ascending.
    double probability = 0;
};

/// Lists the states of independent components, likeliest first (GeraEstados; Gomes and Craveirinha, 1993).
/// States of probability 0 are left out. It is a value: a copy goes on from the same place.
class StateEnumerator {
public:
    /// Each unavailability is in 0..1.
    explicit StateEnumerator(std::span<const double> unavailabilities);

    bool exhausted() const { return heap_.empty(); }
    /// The probability of the state that next() will give; 0 once exhausted.
    double nextProbability() const { return exhausted() ? 0 : heap_.front().probability; }
    /// Requires !exhausted().
    FailureState next();
    /// Takes, out of turn, up to `most` of the single failures not yet taken. next() will pass over them.
    std::vector<FailureState> takeSingleFailures(std::size_t most = SIZE_MAX);

    /// Calls `visit` for every state taken so far, in no set order.
    void forEachTaken(const std::function<void(const FailureState&)>& visit) const;

    std::int64_t count() const { return count_; }
    /// The probability of the states taken: exactly 1 once exhausted, and below 1 until then.
    double coverage() const;
    /// The candidates held at present, which is all the memory that grows.
    std::size_t heapSize() const { return heap_.size(); }

private:
    friend class TailSampler;

    /// A component is *flipped* when it is in its less likely state, which for most is failed. These are the ascending
    /// positions in `odds_` of a state's flipped components.
    using Flips = std::vector<int>;
    struct Candidate {
        double probability;
        Flips flips;
    };

    static bool comesAfter(const Candidate& a, const Candidate& b);
    double probabilityOf(const Flips& flips) const;
    std::vector<int> failedIn(const Flips& flips) const;
    bool takenInTurn(const Flips& flips) const;
    void push(Flips flips);
    Candidate pop();
    void dropTakenEarly();
    FailureState take(const Flips& flips, double probability);

    std::vector<double> odds_;       ///< Falling, all above 0.
    std::vector<int> components_;    ///< By position in `odds_`.
    std::vector<int> usuallyFailed_; ///< The failed components of the likeliest state.
    double likeliest_ = 1;
    std::vector<Candidate> heap_;
    std::set<Flips> takenEarly_;
    std::int64_t count_ = 0;
    CompensatedSum coverage_;
};

/// About how many states an enumerator takes to reach this coverage, without taking them. It may be infinite.
double statesToCover(std::span<const double> unavailabilities, double coverage);

} // namespace trunkline::failure
