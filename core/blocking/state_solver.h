#pragma once

#include "core/base/statistics.h"
#include "core/traffic/traffic_model.h"
#include "core/traffic/traffic_network.h"

namespace trunkline::blocking {

/// A project made ready for solving. It never changes, so threads may share it.
struct CompiledProject {
    Project project; ///< As solved, with its generated flows: every row in a result is a row of this.
    failure::FailureModel failures;
    traffic::TrafficNetwork traffic;
    double offeredErlangs = 0; ///< By the flows.
    double offeredRevenue = 0;
    double internalErlangs = 0; ///< Within the exchanges.
    double internalRevenue = 0;

    double shareOfTraffic(double erlangs) const { return offeredErlangs > 0 ? erlangs / offeredErlangs : 0; }
};

/// The project must be valid.
std::shared_ptr<const CompiledProject> compileProject(const Project& project);

/// The most blocking thresholds that the study or any flow has.
std::size_t mostFlowThresholds(const CompiledProject& compiled);

/// The losses of the whole network in one state. Revenue is for the busy hour.
struct StateTotals {
    double blocking = 0;    ///< Of attempts: the flows', weighed by their traffic.
    double lostErlangs = 0; ///< By the flows: that of the callers who give up.
    double revenueLoss = 0;
    double internalLostErlangs = 0; ///< Within the exchanges that are down.
    double internalRevenueLoss = 0;
    int disconnectedFlows = 0;
    double disconnectedErlangs = 0;

    double allLostErlangs() const { return lostErlangs + internalLostErlangs; }
    double allRevenueLoss() const { return revenueLoss + internalRevenueLoss; }
};

StateTotals totalsOf(const CompiledProject& compiled, const failure::NetworkState& network,
                     const traffic::StateSolution& solution);

/// One state in full.
struct StateResult {
    std::vector<int> failed; ///< Component rows, ascending.
    std::vector<int> down;   ///< Those and all that depend on them.
    double probability = 0;  ///< That exactly those are failed.
    failure::NetworkState network;
    traffic::StateSolution solution;
    StateTotals totals;
};

/// The state in which these component rows are failed, without its solution and totals.
StateResult unsolvedState(const CompiledProject& compiled, std::span<const int> failed);

/// The model keeps the solution, to start other states from.
StateResult solveNominalState(const CompiledProject& compiled, traffic::TrafficModel& model,
                              const std::stop_token& stop);

/// What a state's corrected figures rest on.
struct Evidence {
    bool exact = false;       ///< The model has no error here, as where no call has more than one trunk group.
    bool pairModel = false;   ///< Or else the model takes trunk groups as independent.
    std::int64_t calls = 0;   ///< Simulated.
    double modelBlocking = 0; ///< Of the network, before any simulation.
    std::optional<Estimate> simulatedBlocking;
    /// Set if the network has two regimes: the model's blocking in the congested one.
    std::optional<double> congestedBlocking;

    bool corrected = false; ///< Or else the figures are the study's model's, and have no ranges.
    bool tooLarge = false;  ///< To be simulated within the budget.

    bool awaitsSimulation() const { return corrected && !exact && !tooLarge && calls == 0; }
    /// Whether the model is over a tenth off the simulation, beyond that one's noise.
    bool disagrees() const {
        return simulatedBlocking && std::abs(simulatedBlocking->value - modelBlocking) >
                                        simulatedBlocking->halfWidth + 0.1 * simulatedBlocking->value;
    }
};

/// Solves single states of one project, each from an empty network. Threads may share it.
class StateSolver {
public:
    /// The project must be valid.
    explicit StateSolver(const Project& project);
    explicit StateSolver(std::shared_ptr<const CompiledProject> compiled);

    const CompiledProject& compiled() const { return *compiled_; }
    /// The project as solved, with its generated flows.
    const Project& project() const { return compiled_->project; }

    /// The circuits and exchanges left when these component rows are failed; none gives the nominal state.
    failure::NetworkState networkOf(std::span<const int> failed) const;

    /// Asked to stop, these return an unconverged solution.
    StateResult solve(std::span<const int> failed, const std::stop_token& stop = {}) const;
    /// Any numbers of circuits will do, more than the project has too. Fills `network`, `solution` and `totals`.
    StateResult solveNetwork(failure::NetworkState network, const std::stop_token& stop = {}) const;

private:
    std::shared_ptr<const CompiledProject> compiled_;
    std::shared_ptr<const traffic::TrafficModel> model_;
};

} // namespace trunkline::blocking
