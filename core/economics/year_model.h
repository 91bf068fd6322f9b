#pragma once

#include "core/economics/period_model.h"
#include "core/economics/weighed_states.h"

namespace trunkline::economics {

/// What a state would lose if it lasted all year, with the study's loss factor.
struct StateLoss {
    double traffic = 0;
    double cutOff = 0; ///< The part of that from flows with no route and exchanges that are down, which is exact.
    double connections = 0;
    bool converged = true;

    double total() const { return traffic + connections; }
    /// Of the flows that keep a route: the part that rests on a traffic model.
    double connected() const { return traffic - cutOff; }
};

/// A network's losses over all the load periods of a year, in any failure state. It is cheap to copy and to change,
/// and threads may share it.
class YearModel {
public:
    struct Period {
        LoadPeriod load;
        std::shared_ptr<const PeriodModel> model;
        std::shared_ptr<const SimulatedNominal> simulated; ///< May be null.
        std::shared_ptr<const PeriodModel::Nominal> nominal;
    };
    /// Sees, on any thread, the states that leave one network, and its solution in each period.
    using Inspector = std::function<void(std::span<const int> states, const failure::NetworkState& network,
                                         std::span<const traffic::StateSolution* const> solutions)>;

    /// The project must be valid. Unless its accuracy is none, the periods with any congestion are corrected, and with
    /// `simulate` by simulation too. If it is stopped, the model must not be used.
    YearModel(const Project& project, const RunControl& control, bool simulate);

    /// The model of a project with the same elements but other bundles, routes, reservation or paths, corrected alike.
    YearModel changedTo(Project project, const std::stop_token& stop) const;
    /// With all traffic taken as Poisson in failure states, to set against a network that has gained reservation.
    YearModel withOneMoment(const std::stop_token& stop) const;

    const Project& project() const { return *project_; }
    const failure::FailureModel& failures() const { return *failures_; }
    /// None for a project without traffic.
    const std::vector<Period>& periods() const { return periods_; }
    const failure::NetworkState& nominalNetwork() const { return nominalNetwork_; }
    const StateLoss& nominalLoss() const { return nominalLoss_; }
    /// Roughly the nanoseconds that a failure state takes in all periods together.
    double stateWork() const;

    /// The loss in each of these states. Those that leave the same network are solved once.
    std::vector<StateLoss> lossesIn(std::span<const failure::FailureState> states, const RunControl& control,
                                    const Inspector& inspect = {}) const;

private:
    void solveNominal(const std::stop_token& stop);
    StateLoss trafficLoss(const failure::NetworkState& network,
                          std::span<const traffic::StateSolution* const> solutions) const;
    double connectionLoss(failure::StateEvaluator& evaluator) const;

    std::shared_ptr<const Project> project_;
    std::shared_ptr<const failure::FailureModel> failures_;
    std::vector<Period> periods_;
    failure::NetworkState nominalNetwork_;
    StateLoss nominalLoss_;
};

/// What a connection would lose if it were out of service all year, with the study's loss factor.
double yearlyRevenue(const Project& project, const Connection& connection);

/// The accuracy that a load period needs, if it has this share of a loss that is wanted to `accuracy`.
double accuracyOfPart(double accuracy, double share);

} // namespace trunkline::economics
