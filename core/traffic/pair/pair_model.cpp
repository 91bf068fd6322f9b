#include "core/traffic/pair/pair_model.h"

#include "core/model/problem.h"
#include "core/traffic/pair/pair_solver.h"
#include "core/traffic/services/service_model.h"

#include <algorithm>

namespace trunkline::traffic {
namespace {

struct PairNetwork {
    ServiceNetwork calls;
    PairLayout layout;
    double tolerance;
};

class PairModel final : public TrafficModel {
public:
    PairModel(std::shared_ptr<const PairNetwork> network, std::unique_ptr<TrafficModel> independent,
              std::shared_ptr<const PairSolver> nominal)
        : network_(std::move(network)), independent_(std::move(independent)), nominal_(std::move(nominal)) {}

    std::unique_ptr<TrafficModel> clone() const override {
        return std::make_unique<PairModel>(network_, independent_->clone(), nominal_);
    }

    StateSolution solveNominal(const failure::NetworkState& nominal, const std::stop_token& stop) override {
        StateSolution solution = independent_->solveNominal(nominal, stop);
        auto solver = std::make_shared<PairSolver>(network_->layout);
        nominal_.reset();
        improve(*solver, nominal, solution, stop);
        if (solution.converged)
            nominal_ = std::move(solver);
        return solution;
    }

    void solve(std::span<const failure::NetworkState> states, std::span<StateSolution> solutions,
               const std::stop_token& stop) override {
        independent_->solve(states, solutions, stop);
        if (!solver_)
            solver_.emplace(network_->layout);
        for (std::size_t index = 0; index < states.size(); ++index)
            improve(*solver_, states[index], solutions[index], stop);
    }

private:
    void improve(PairSolver& solver, const failure::NetworkState& state, StateSolution& solution,
                 const std::stop_token& stop) const {
        solution.converged = solver.solve(state.circuits, {network_->tolerance, nominal_.get()}, stop);
        if (!solution.converged)
            return;
        solver.improve(solution);
        if (!solution.extra.empty())
            copyGroupsToOutputs(network_->calls, solution);
    }

    std::shared_ptr<const PairNetwork> network_;
    std::unique_ptr<TrafficModel> independent_;
    std::shared_ptr<const PairSolver> nominal_;
    std::optional<PairSolver> solver_;
};

} // namespace

std::unique_ptr<TrafficModel> makePairModel(const Project& project, std::unique_ptr<TrafficModel> independent) {
    ServiceNetwork calls = compileServices(project);
    std::optional<PairLayout> layout = layOutPairs(calls);
    if (!layout)
        throw InputError(
            "too-many-routes",
            msg("The flows have too many routes, or too long ones, for the pair model. Choose another model."),
            {ListKind::Study, {}}, "model");
    // The model's own error is about 1%, so it is solved a hundred times less finely than the others.
    const double tolerance = std::clamp(100 * project.study.tolerance, 2e-5, 1e-2);
    return std::make_unique<PairModel>(
        std::make_shared<const PairNetwork>(PairNetwork{std::move(calls), std::move(*layout), tolerance}),
        std::move(independent), nullptr);
}

} // namespace trunkline::traffic
