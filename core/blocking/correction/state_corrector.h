#pragma once

#include "core/blocking/correction/model_error.h"

namespace trunkline::traffic {
struct PairLayout;
class PairSolver;
} // namespace trunkline::traffic

namespace trunkline::blocking {

/// One state, as well as it is known.
struct CorrectedState : StateResult {
    Uncertainty blockingError;           ///< Of the network's blocking.
    std::vector<Uncertainty> flowErrors; ///< Of each flow's.
    std::vector<double> groupHalfWidths; ///< Of each trunk group's.
    Evidence evidence;
    /// How wrong the model was found to be, which is a guide to its error in other states.
    ErrorPrior modelError;
    double trust = 0; ///< The weight that a simulation has in the network's blocking.

    Ranged rangedBlocking() const { return rangedBy(totals.blocking, blockingError, 0, 1); }
    Ranged rangedFlowBlocking(std::size_t row) const {
        return rangedBy(solution.flows[row].blocking, flowErrors[row], 0, 1);
    }
    /// The share of the flow's callers who give up.
    Ranged rangedAbandoned(const CompiledProject& compiled, std::size_t row) const {
        const traffic::CompiledFlow& flow = compiled.traffic.flows[row];
        const double blocking = solution.flows[row].blocking;
        return rangedBy(flow.abandoned(blocking),
                        flowErrors[row].scaled(traffic::abandonedSlope(blocking, flow.retryShare)), 0, 1);
    }
    Ranged rangedGroupBlocking(std::size_t row) const {
        return rangedBy(solution.groups[row].blocking, {groupHalfWidths[row]}, 0, 1);
    }
};

/// The uncertainty of a weighed sum of flows, from those of the flows and of the network, which is one such sum. The
/// flows' errors are taken to be all equally correlated.
Uncertainty errorOfSum(const CompiledProject& compiled, const std::vector<double>& flowHalfWidths,
                       const Uncertainty& network, const std::vector<std::pair<int, double>>& weights);

/// The uncertainty of what a state loses of each flow's `amount`: its erlangs or its revenue.
Uncertainty errorOfLoss(const CompiledProject& compiled, const CorrectedState& state,
                        double traffic::CompiledFlow::*amount);

/// Solves states ever better: by a quick model, by the pair model, and by simulation. Threads may share it.
class StateCorrector {
public:
    /// Solves the nominal state by the models. `accuracy`, if given, stands in for the study's.
    explicit StateCorrector(std::shared_ptr<const CompiledProject> compiled, const std::stop_token& stop = {},
                            std::optional<double> accuracy = {});
    ~StateCorrector();

    const CompiledProject& compiled() const { return *compiled_; }
    double accuracy() const { return accuracy_; }
    const traffic::TrafficModel& quickModel() const { return *quick_; }
    const StateSimulator& simulator() const { return simulator_; }
    const StateResult& quickNominal() const { return quickNominal_; }
    /// The nominal state by the best model that can solve the project.
    const CorrectedState& modelNominal() const { return modelNominal_; }
    /// Each flow's share of the offered traffic.
    const std::vector<double>& shares() const { return shares_; }
    /// Whether the flow's figure is one that no correction touches: it is exact, or of packets, which are not
    /// simulated.
    bool leavesAlone(std::size_t flow) const { return leftAlone_[flow] != 0; }
    /// The calls in the longest holding time. A simulation needs dozens of times as many.
    double callsPerHolding() const { return callsPerHolding_; }
    /// The calls that one state may be given for the study's accuracy; 0 if even its warm-up would take more.
    std::int64_t callBudget() const;
    /// Roughly the nanoseconds that the pair model takes for a state, from a count of its steps.
    double pairWork() const;
    /// How much more work than by default the study's accuracy asks for.
    double effort() const;

    /// By the quick model alone. `failed` holds component rows.
    StateResult solveQuickly(std::span<const int> failed, const std::stop_token& stop) const;
    /// Replaces the quick model's figures by the pair model's. False if that cannot solve the state.
    bool applyPairModel(StateResult& state, double tolerance, const std::stop_token& stop) const;

    /// At once: the quick model, with the nominal state's correction carried over.
    CorrectedState byQuickModel(std::span<const int> failed, const std::stop_token& stop) const;
    /// By the best model, with a search for a second regime.
    CorrectedState byModel(std::span<const int> failed, const std::stop_token& stop) const;
    /// Simulates until the network's blocking has the study's accuracy, or the budget is spent. `inMean` is the
    /// half-width that a mean over states needs of it. Stopped, it gives the best so far.
    CorrectedState bySimulation(const CorrectedState& model, const RunControl& control,
                                std::optional<double> inMean = {}) const;

    /// Weighs one simulation against the model, flow by flow. `scales` are those of the model's error.
    CorrectedState blend(const StateResult& model, const StateSimulation& simulation, std::vector<double> scales,
                         ErrorPrior prior) const;

private:
    std::vector<double> scalesOf(const StateResult& state) const;
    CorrectedState withPriorErrors(StateResult state, bool byPairModel) const;
    void blendGroups(CorrectedState& state, const StateSimulation& simulation, ErrorPrior prior) const;
    void allowForRareBursts(CorrectedState& state) const;
    void allowForSecondRegime(CorrectedState& state, const CorrectedState& model, const RunControl& control) const;

    std::shared_ptr<const CompiledProject> compiled_;
    double accuracy_;
    std::unique_ptr<traffic::TrafficModel> quick_;
    StateSimulator simulator_;
    std::unique_ptr<const traffic::PairLayout> layout_; ///< Null where the pair model does not apply.
    std::unique_ptr<traffic::PairSolver> nominalPairs_; ///< Null also if it did not converge.
    std::vector<double> shares_;
    std::vector<char> leftAlone_;
    double callsPerHolding_;
    StateResult quickNominal_;
    CorrectedState modelNominal_;
};

} // namespace trunkline::blocking
