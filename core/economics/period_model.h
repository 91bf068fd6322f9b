#pragma once

#include "core/blocking/correction/state_corrector.h"

namespace trunkline::economics {

/// What simulation found of one level of load with nothing failed, to be carried to networks that differ a little.
struct SimulatedNominal {
    traffic::StateSolution model;
    traffic::StateSolution corrected;
    std::vector<double> flowErrors; ///< The half-width of each flow's blocking, as a share of it.
};

/// Solves a network at one level of load quickly enough for a search, and without noise: two networks that differ a
/// little give figures that differ a little. Threads may share it.
///
/// Corrected, it takes the pair model with nothing failed, shifts that by what one simulation found, and carries the
/// whole correction to the quick model's failure states. Uncorrected, it is the study's model.
class PeriodModel {
public:
    enum class Method {
        Study,    ///< The study's model, as it is.
        Quick,    ///< The best model that takes trunk groups as independent.
        Corrected ///< As above.
    };
    /// With nothing failed, before and after correction.
    struct Nominal {
        traffic::StateSolution quick;
        traffic::StateSolution corrected;
    };

    /// `oneMoment` takes all traffic as Poisson in the quick model, as trunk reservation would force it to.
    PeriodModel(const Project& project, Method method, const std::stop_token& stop, bool oneMoment = false);

    const blocking::CompiledProject& compiled() const { return *compiled_; }
    Method method() const { return method_; }
    /// Roughly the nanoseconds that a failure state takes, and solveNominal(), from a count of their steps.
    double stateWork() const;
    double nominalWork() const { return 10 * stateWork() + (corrector_ ? 1.5 * corrector_->pairWork() : 0); }

    /// Simulates the project with nothing failed. Null if that could tell nothing, or is stopped.
    std::shared_ptr<const SimulatedNominal> simulate(const RunControl& control) const;

    /// `network` may have any numbers of circuits. `simulated` may be null.
    Nominal solveNominal(const failure::NetworkState& network, const SimulatedNominal* simulated,
                         const std::stop_token& stop) const;
    void solveFailures(std::span<const failure::NetworkState> networks, std::span<traffic::StateSolution> solutions,
                       const Nominal& nominal, const std::stop_token& stop) const;

private:
    traffic::StateSolution withPairModel(blocking::StateResult state, const std::stop_token& stop) const;

    std::shared_ptr<const blocking::CompiledProject> compiled_;
    Method method_;
    std::optional<blocking::StateCorrector> corrector_;
    std::unique_ptr<traffic::TrafficModel> own_;
    const traffic::TrafficModel* model_ = nullptr; ///< `own_`, or the corrector's.
};

/// The blocking that a group would have with other circuits and the same load: Hayward's approximation, scaled to
/// agree with the solution where that has circuits.
double blockingWith(const traffic::GroupSolution& group, int circuits, int otherCircuits);

} // namespace trunkline::economics
