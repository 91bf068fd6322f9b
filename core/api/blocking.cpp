#include "core/api/blocking.h"

#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/blocking_json.h"
#include "core/model/validation.h"

namespace trunkline::api {
namespace {

BoundedValue published(const blocking::Bounded& value) {
    return {value.nominal, value.mean, value.lower, value.upper};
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
    JsonWriter json;
    summary.json = json.object([&] { blocking::writeBlockingMembers(json, result); }).text();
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

} // namespace trunkline::api
