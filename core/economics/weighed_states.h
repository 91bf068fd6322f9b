#pragma once

#include "core/failure/state_enumerator.h"
#include "core/model/project.h"

namespace trunkline::economics {

/// Failure states that together stand for all: the likeliest, every single failure, and draws from the rest. They are
/// of the components themselves, unmerged, so they serve any routing and any failure rates. The state with nothing
/// failed is not among them: sums run over what a state adds to that one.
struct WeighedStates {
    std::vector<double> unavailabilities;      ///< By component.
    std::vector<failure::FailureState> states; ///< A draw's probability is what it stands for.
    std::size_t firstDraw = 0;

    /// The probability that each state has with other unavailabilities.
    std::vector<double> weightsWith(std::span<const double> others) const;
    std::vector<double> weights() const { return weightsWith(unavailabilities); }
    /// The 95% half-width that the draws leave in a sum of one term for each state.
    double drawHalfWidth(std::span<const double> terms) const;
};

/// About `count` states besides the single failures, or all if there are no more than that. Where there are over four
/// times as many, and over a thousand, single failures, they too are sampled.
WeighedStates weighStates(std::vector<double> unavailabilities, std::size_t count, std::uint64_t seed);

/// The unavailability of a component whose failure rate, or repair time, is multiplied by `factor`.
double withOddsTimes(double unavailability, double factor);

} // namespace trunkline::economics
