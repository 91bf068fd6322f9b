#pragma once

namespace trunkline::traffic {

/// Erlang's loss formula, continued to a real number of circuits. Both arguments are at least 0.
double erlangB(double circuits, double erlangs);

/// The Poisson load and the group from which a peaked load would overflow (Wilkinson, 1956).
struct EquivalentGroup {
    double circuits = 0;
    double erlangs = 0;
    double idle = 0; ///< The mean number of its circuits that are free, which fixes the other two.
};

/// Solves Wilkinson's equations exactly. `mean` is in erlangs and `excess` is the peakedness less 1; both are above 0.
/// `idleGuess`, if above 0, is where the search starts.
EquivalentGroup equivalentGroup(double mean, double excess, double idleGuess = 0);

} // namespace trunkline::traffic
