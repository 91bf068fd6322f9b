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

StateTotals totalsOf(const CompiledProject& compiled, const failure::NetworkState& network,
                     const traffic::StateSolution& solution) {
    StateTotals totals;
    const traffic::FlowSolution* solved = solution.flows.data();
    for (const traffic::CompiledFlow& flow : compiled.traffic.flows) {
        totals.lostErlangs += flow.erlangs * solved->blocking;
        totals.revenueLoss += flow.revenue * solved->blocking;
        totals.disconnectedFlows += solved->disconnected ? 1 : 0;
        ++solved;
    }
    totals.blocking = compiled.offeredErlangs > 0 ? totals.lostErlangs / compiled.offeredErlangs : 0;
    for (const int row : network.exchangesDown) {
        const Component& exchange = compiled.project.components[row];
        totals.internalLostErlangs += exchange.internalErlangs;
        totals.internalRevenueLoss += exchange.internalErlangs * exchange.tariff;
    }
    return totals;
}

StateSolver::StateSolver(const Project& project) : StateSolver(compileProject(project)) {}

StateSolver::StateSolver(std::shared_ptr<const CompiledProject> compiled)
    : compiled_(std::move(compiled)), model_(chooseTrafficModel(*compiled_)) {}

failure::NetworkState StateSolver::networkOf(std::span<const int> failed) const {
    return failure::StateEvaluator(compiled_->failures).setFailed(failed).network();
}

StateResult StateSolver::solve(std::span<const int> failed, const std::stop_token& stop) const {
    SortedSet rows = sortedSetOf(failed);
    failure::StateEvaluator evaluator(compiled_->failures);
    StateResult result = solveNetwork(evaluator.setFailed(rows).network(), stop);
    result.down = evaluator.down();
    result.probability = failure::stateProbability(compiled_->failures.unavailabilities, rows);
    result.failed = std::move(rows);
    return result;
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
