#include "core/api/blocking.h"

#include "core/blocking/best_state_solver.h"
#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/blocking_json.h"
#include "core/blocking/findings/component_impact.h"
#include "core/model/validation.h"

namespace trunkline::api {
namespace {

BoundedValue published(const blocking::Bounded& value) {
    return {value.nominal, value.mean, value.lower, value.upper};
}

RangedValue published(const Ranged& figure) {
    return {figure.value, figure.lower, figure.upper};
}

BestValue published(const blocking::Best& best) {
    return {published(best.nominal), published(best.mean)};
}

std::vector<RangedValue> published(const std::vector<Ranged>& figures) {
    std::vector<RangedValue> values(figures.size());
    std::ranges::transform(figures, values.begin(), [](const Ranged& figure) { return published(figure); });
    return values;
}

BestFigures bestFigures(const blocking::BlockingResult& result) {
    const Project& project = result.project();
    const blocking::NetworkMeasures& network = result.network;
    BestFigures best{.blocking = published(network.blocking.best),
                     .revenueLoss = published(network.revenueLoss.best),
                     .pBlockingAbove = published(network.bestBlockingAbove),
                     .pSomeFlowAbove = published(network.bestSomeFlowAbove),
                     .pExtraRevenueLossAbove = published(network.bestExtraRevenueLossAbove)};
    for (std::size_t row = 0; row < result.flows.size(); ++row)
        best.flowBlocking[project.flows[row].id] = published(result.flows[row].blocking.best);
    for (std::size_t row = 0; row < project.trunks.size(); ++row)
        best.trunkBlocking[project.trunks[row].id] = published(result.trunks[row].rangedBlocking());
    for (std::size_t row = 0; row < result.components.size(); ++row) {
        const auto [lost, halfWidth] = result.components[row].bestLostErlangs;
        best.extraLostErlangs[project.components[row].id] = published(rangedBy(lost, {halfWidth}));
    }
    for (const int row : blocking::rankedComponents(result))
        best.ranking.push_back(project.components[row].id);
    return best;
}

} // namespace

BlockingSummary analyseBlocking(const Project& project, const RunControl& control) {
    requireValid(project);
    const blocking::BlockingResult result = blocking::analyse(project, control);
    BlockingSummary summary{result.states.coverage, result.states.unconverged, published(result.network.blocking),
                            published(result.network.revenueLoss)};
    for (std::size_t row = 0; row < result.flows.size(); ++row)
        summary.flowBlocking[result.project().flows[row].id] = published(result.flows[row].blocking);
    for (std::size_t row = 0; row < result.components.size(); ++row)
        summary.extraLostErlangs[result.project().components[row].id] = result.components[row].extraLostErlangs;
    summary.best = bestFigures(result.shown());
    JsonWriter json;
    summary.json = json.object([&] { blocking::writeBlockingMembers(json, result, control.threads); }).text();
    return summary;
}

StateBlocking solveBlocking(const Project& project, const Ids& failed) {
    requireValid(project);
    const blocking::StateSolver solver(project);
    const blocking::StateResult state = solver.solve(IdIndex(project).components(failed));
    StateBlocking blocking{state.solution.converged, state.totals.blocking};
    for (std::size_t row = 0; row < state.solution.flows.size(); ++row)
        blocking.flowBlocking[solver.project().flows[row].id] = state.solution.flows[row].blocking;
    return blocking;
}

BestStateBlocking solveBestBlocking(const Project& project, const Ids& failed, const RunControl& control) {
    requireValid(project);
    const blocking::BestStateSolver solver(project, control.stop);
    const blocking::CorrectedState state = solver.solve(IdIndex(project).components(failed), control);
    BestStateBlocking best{published(state.rangedBlocking())};
    for (std::size_t row = 0; row < state.solution.flows.size(); ++row)
        best.flowBlocking[solver.compiled().project.flows[row].id] = published(state.rangedFlowBlocking(row));
    return best;
}

} // namespace trunkline::api
