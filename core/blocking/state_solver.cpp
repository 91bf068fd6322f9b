#include "core/blocking/state_solver.h"

#include "core/base/sorted_set.h"
#include "core/blocking/extensions.h"
#include "core/traffic/services/demand.h"

#include <algorithm>
#include <cassert>

namespace trunkline::blocking {

std::shared_ptr<const CompiledProject> compileProject(const Project& project) {
    auto compiled = std::make_shared<CompiledProject>();
    compiled->project = traffic::withGeneratedFlows(project);
    compiled->failures = failure::compileFailureModel(compiled->project);
    compiled->traffic = compileFlows(compiled->project);
    for (const traffic::CompiledFlow& flow : compiled->traffic.flows) {
        compiled->offeredErlangs += flow.erlangs;
        compiled->offeredRevenue += flow.revenue;
    }
    for (const Component& component : compiled->project.components) {
        if (component.kind == ComponentKind::Exchange) {
            compiled->internalErlangs += component.internalErlangs;
            compiled->internalRevenue += component.internalErlangs * component.tariff;
        }
    }
    return compiled;
}

std::size_t mostFlowThresholds(const CompiledProject& compiled) {
    std::size_t most = compiled.project.study.flowBlockingThresholds.size();
    for (const traffic::CompiledFlow& flow : compiled.traffic.flows)
        most = std::max(most, flow.thresholds.size());
    return most;
}

StateTotals totalsOf(const CompiledProject& compiled, const failure::NetworkState& network,
                     const traffic::StateSolution& solution) {
    StateTotals totals;
    const traffic::FlowSolution* solved = solution.flows.data();
    double blockedErlangs = 0;
    for (const traffic::CompiledFlow& flow : compiled.traffic.flows) {
        const double abandoned = flow.abandoned(solved->blocking);
        blockedErlangs += flow.erlangs * solved->blocking;
        totals.lostErlangs += flow.erlangs * abandoned;
        totals.revenueLoss += flow.revenue * abandoned;
        totals.disconnectedFlows += solved->disconnected ? 1 : 0;
        totals.disconnectedErlangs += solved->disconnected ? flow.erlangs : 0;
        ++solved;
    }
    totals.blocking = compiled.shareOfTraffic(blockedErlangs);
    for (const int row : network.exchangesDown) {
        const Component& exchange = compiled.project.components[row];
        totals.internalLostErlangs += exchange.internalErlangs;
        totals.internalRevenueLoss += exchange.internalErlangs * exchange.tariff;
    }
    return totals;
}

StateResult unsolvedState(const CompiledProject& compiled, std::span<const int> failed) {
    StateResult state{sortedSetOf(failed)};
    failure::StateEvaluator evaluator(compiled.failures);
    state.network = evaluator.setFailed(state.failed).network();
    state.down = evaluator.down();
    state.probability = failure::stateProbability(compiled.failures.unavailabilities, state.failed);
    return state;
}

StateResult solveNominalState(const CompiledProject& compiled, traffic::TrafficModel& model,
                              const std::stop_token& stop) {
    StateResult nominal = unsolvedState(compiled, {});
    nominal.solution = model.solveNominal(nominal.network, stop);
    nominal.totals = totalsOf(compiled, nominal.network, nominal.solution);
    return nominal;
}

StateSolver::StateSolver(const Project& project) : StateSolver(compileProject(project)) {}

StateSolver::StateSolver(std::shared_ptr<const CompiledProject> compiled)
    : compiled_(std::move(compiled)), model_(chooseTrafficModel(*compiled_)) {}

failure::NetworkState StateSolver::networkOf(std::span<const int> failed) const {
    return failure::StateEvaluator(compiled_->failures).setFailed(failed).network();
}

StateResult StateSolver::solve(std::span<const int> failed, const std::stop_token& stop) const {
    StateResult state = unsolvedState(*compiled_, failed);
    StateResult solved = solveNetwork(state.network, stop);
    state.solution = std::move(solved.solution);
    state.totals = solved.totals;
    return state;
}

StateResult StateSolver::solveNetwork(failure::NetworkState network, const std::stop_token& stop) const {
    assert(network.circuits.size() == compiled_->traffic.groupCount);
    StateResult result{.network = std::move(network)};
    // solveNominal() takes any state, and solves it from an empty network.
    result.solution = model_->clone()->solveNominal(result.network, stop);
    result.totals = totalsOf(*compiled_, result.network, result.solution);
    return result;
}

} // namespace trunkline::blocking
