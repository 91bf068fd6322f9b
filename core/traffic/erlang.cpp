#include "core/traffic/erlang.h"

#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cmath>

namespace trunkline::traffic {
namespace {

namespace policies = boost::math::policies;
/// Overflow is ignored: a factorial that overflows divides a term that is negligible anyway.
using GammaPolicy = policies::policy<policies::promote_double<false>, policies::overflow_error<policies::ignore_error>>;

/// Where the incomplete gamma function would underflow, its continued fraction converges fast.
bool isOverloaded(double circuits, double erlangs) {
    return erlangs > circuits + 1 && erlangs > 3;
}

/// The mean number of free circuits in an overloaded group: Legendre's continued fraction, by Lentz's method.
double idleCircuits(double circuits, double erlangs) {
    double denominator = erlangs - circuits + 2;
    double upper = denominator;
    double lower = 0;
    for (double term = 2;; ++term) {
        const double partial = term * (circuits - term + 1);
        const double next = erlangs - circuits + 2 * term;
        lower = 1 / (next + partial * lower);
        upper = next + partial / upper;
        denominator *= upper * lower;
        if (!(std::abs(upper * lower - 1) > 1e-15))
            return circuits / denominator;
    }
}

EquivalentGroup groupWithIdle(double mean, double excess, double idle) {
    return {excess + idle * (mean + excess + 1), (mean + excess) * (1 + idle), idle};
}

} // namespace

double erlangB(double circuits, double erlangs) {
    if (circuits <= 0)
        return 1;
    if (erlangs <= 0)
        return 0;
    if (isOverloaded(circuits, erlangs))
        return (erlangs - circuits + idleCircuits(circuits, erlangs)) / erlangs;
    return boost::math::gamma_p_derivative(circuits + 1, erlangs, GammaPolicy()) /
           boost::math::gamma_q(circuits + 1, erlangs, GammaPolicy());
}

// In terms of its idle circuits, Wilkinson's equation for the variance gives the group with no cancellation, however
// near the load is to Poisson. What is left is one falling function: the overflow, against the mean wanted.
EquivalentGroup equivalentGroup(double mean, double excess, double idleGuess) {
    const auto surplus = [&](double idle) {
        const EquivalentGroup group = groupWithIdle(mean, excess, idle);
        if (isOverloaded(group.circuits, group.erlangs))
            return std::log1p((idleCircuits(group.circuits, group.erlangs) - idle) / mean);
        return std::log(std::max(group.erlangs * erlangB(group.circuits, group.erlangs) / mean, 1e-300));
    };
    const double rapp = excess * (mean + 2 + 3 * excess) / (mean + excess);
    std::uintmax_t evaluations = 500;
    const auto [low, high] =
        boost::math::tools::bracket_and_solve_root(surplus, idleGuess > 0 ? idleGuess : rapp, 1.25, false,
                                                   boost::math::tools::eps_tolerance<double>(44), evaluations);
    return groupWithIdle(mean, excess, (low + high) / 2);
}

} // namespace trunkline::traffic
