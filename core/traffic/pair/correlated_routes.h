#pragma once

#include "core/traffic/pair/pair_layout.h"

namespace trunkline::traffic {

/// What the routes are told of the gates.
struct GateChances {
    enum class Role : char {
        Independent, ///< It is correlated with no other.
        Correlated,
        Closed, ///< It has no circuits to give.
        Ignored ///< It shuts only when another gate on each of its routes is shut too.
    };
    std::vector<Role> roles;         ///< By gate.
    std::vector<double> shut;        ///< By gate.
    std::vector<double> covariances; ///< By link: of its two gates being shut.
};

/// How calls spread over their routes, and what that asks of the gates.
struct RouteDemands {
    std::vector<double> carried; ///< Erlangs, by gate.
    /// By link: the change in the own gate's arrival rate when the other is shut, as a regression coefficient.
    /// It is positive for overflow, and negative along a route.
    std::vector<double> slopes;
    std::vector<double> common; ///< By link from the lower-numbered group: erlangs carried through both gates.

    std::vector<double> revenue;  ///< By gate.
    std::vector<double> blocking; ///< By flow.
    std::vector<double> overflow; ///< By flow: the share that its first route does not carry.
};

/// Finds the chance that a set of gates is all open by the linear conditioning of Solow (1990) and Joe (1995).
/// All traffic is multiplied by `scale`.
void routeCalls(const PairLayout& layout, const GateChances& gates, double scale, RouteDemands& demands);

} // namespace trunkline::traffic
