#pragma once

#include "core/failure/state_enumerator.h"

#include <random>

namespace trunkline::failure {

/// A number in [0, 1) that is the same with every standard library.
inline double uniformDraw(std::mt19937_64& random) {
    return static_cast<double>(random() >> 11) * 0x1p-53;
}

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
    std::vector<int> draw(std::mt19937_64& random) const;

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

} // namespace trunkline::failure
