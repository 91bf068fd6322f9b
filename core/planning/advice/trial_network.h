#pragma once

#include "core/economics/year_model.h"
#include "core/planning/advice/move.h"

namespace trunkline::planning {

/// What one network loses less than another in a year, split so that other failure rates can reweigh it.
struct Gain {
    double nominal = 0;          ///< If nothing ever failed.
    std::vector<double> byState; ///< What each failure state adds to that, weighed by its probability.
    double credits = 0;          ///< Under contracts.
    double halfWidth = 0;

    double inFailures() const;
    double value() const { return nominal + inFailures() + credits; }
    /// Errors are taken to add up in full.
    Gain& operator+=(const Gain& more);
};

/// A network with some moves made, and what it loses in each of the states that all networks in a search share.
///
/// A standby is not built here, as that would change the states. Its component is taken to be down only as often as
/// two of them would be together, which is the same thing.
struct TrialNetwork {
    std::shared_ptr<const economics::WeighedStates> states;
    economics::YearModel model;
    std::vector<Move> standbys;
    std::vector<double> unavailabilities;
    std::vector<double> weights;
    std::vector<economics::StateLoss> losses; ///< By state. Empty until solve().
    double credits = 0;

    /// The base network, over as many states as a search of its size can afford.
    static TrialNetwork of(economics::YearModel model, const RunControl& control);

    /// With these moves made too, and no failure state solved. Empty if one cannot be made, or leaves a flow no route.
    std::optional<TrialNetwork> with(std::span<const Move> moves, const RunControl& control) const;
    void solve(const RunControl& control, const economics::YearModel::Inspector& inspect = {});

    const Project& project() const { return model.project(); }
    /// What a state adds to the loss with nothing failed.
    double added(std::size_t state) const { return losses[state].total() - model.nominalLoss().total(); }
    double loss() const;
    /// What each flow would lose in a year if nothing failed.
    std::vector<double> nominalLossByFlow() const;
    /// Of any flow with traffic in any period, with nothing failed.
    double worstBlocking() const;
    bool converged() const;
};

/// Between two networks whose states are solved.
Gain gainBetween(const TrialNetwork& before, const TrialNetwork& after);

/// The half-width that the models' errors leave in a gain. `connectedInFailures` is the part of the gain in failure
/// states that is not from flows' regaining a route.
double modelHalfWidth(const TrialNetwork& before, const TrialNetwork& after, double connectedInFailures);

/// `before`, solved again by the one-moment model if `after` has gained the reservation that forces that model on it.
/// Otherwise empty.
std::optional<TrialNetwork> withSameModel(const TrialNetwork& before, const TrialNetwork& after,
                                          const std::stop_token& stop);

} // namespace trunkline::planning
