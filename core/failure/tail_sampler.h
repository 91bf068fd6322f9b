#pragma once

#include "core/base/random.h"
#include "core/failure/state_enumerator.h"

namespace trunkline::failure {

/// Draws states from the exact law of those that an enumerator has not taken, without rejection.
///
/// The states taken form a tree in which a state's parent lacks its least likely failure. What is left hangs from that
/// tree in branches whose probabilities have a closed form: a draw picks a branch, then the rest independently.
class TailSampler {
public:
    /// Takes time and memory in proportion to the states taken. It keeps no reference to the enumerator.
    explicit TailSampler(const StateEnumerator& enumerator);

    /// The probability of the states not taken, free of the rounding in 1 - coverage.
    double probability() const { return cumulative_.empty() ? 0 : cumulative_.back(); }
    /// The failed components of one state, ascending. Requires probability() > 0. Threads may share the sampler.
    std::vector<int> draw(RandomStream& random) const;

private:
    struct Node {
        int parent;
        int flip;
    };
    /// The states that extend a node's with a next flip in [from, to); the node's own state if that is empty.
    struct Branch {
        int node;
        int from;
        int to;
    };

    void visit(StateEnumerator::Flips& flips, int node, double odds);
    void addBranch(Branch branch, double odds);
    bool leadsToEarlyState(const StateEnumerator::Flips& flips) const;
    int flipAfter(int from, int to, double hazard) const;

    StateEnumerator states_;
    std::vector<double> hazard_; ///< By position: minus the log of the chance that nothing flips from there on.
    std::vector<Node> nodes_;
    std::vector<Branch> branches_;
    std::vector<double> cumulative_;
};

/// The mean of a measure over all states: its sum over the states taken, plus the probability of the rest, the tail,
/// times its mean over draws from there.
inline Estimate withTail(double sumOverTaken, double tailProbability, const SampleMoments& draws) {
    const Estimate tail = draws.estimate();
    return {sumOverTaken + tailProbability * tail.value, tailProbability * tail.halfWidth};
}

} // namespace trunkline::failure
