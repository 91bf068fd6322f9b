#include "app/cli/command.h"
#include "core/availability/connection_states.h"
#include "core/blocking/best_state_solver.h"
#include "core/blocking/blocking_analysis.h"
#include "core/blocking/blocking_topic.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/blocking/findings/blocking_json.h"
#include "core/failure/state_list.h"
#include "core/model/id_index.h"

namespace trunkline::cli {
namespace {

void runStates(const Invocation& call) {
    const Project project = call.project();
    const failure::StateList list = failure::listStates(project, call.control());
    call.print([&](JsonWriter& json) { blocking::writeStateListMembers(json, project, list); },
               [&] { return failure::stateListFindings(project, list); });
}

/// The readable results say this themselves.
void warnIfUnconverged(const Invocation& call, std::int64_t states) {
    if (states > 0 && call.has("--json"))
        call.warn({{Severity::Warning, "unconverged", msg("States that did not converge: %1.", states)}});
}

/// Simulation takes far longer than the model, so programs get the best figures only if they name an accuracy.
void writeSolution(const Invocation& call, const Project& project, JsonWriter& json) {
    const blocking::StateSolver solver(project);
    const std::vector<int> failed = IdIndex(project).components(call.list("--fail"));
    const blocking::StateResult state = solver.solve(failed, call.control().stop);
    warnIfUnconverged(call, state.solution.converged ? 0 : 1);
    blocking::writeStateMembers(json, solver.compiled(), state);
    if (!project.connections.empty())
        availability::writeConnectionStates(json, project, failure::TransportStates(project).at(failed));
    if (call.has("--accuracy") && project.study.accuracy > 0) {
        const blocking::BestStateSolver best(project, call.control().stop);
        blocking::writeBestState(json, best.compiled(), best.solve(failed, call.control()));
    }
}

Findings solutionFindings(const Invocation& call, const Project& project) {
    const std::vector<int> failed = IdIndex(project).components(call.list("--fail"));
    Findings findings;
    if (project.connections.empty() || blocking::blockingTopic().applies(project)) {
        const blocking::BestStateSolver solver(project, call.control().stop);
        const auto [state, nominal] = solver.solveWithNominal(failed, call.control());
        findings = blocking::stateFindings(solver.compiled(), state, nominal);
    }
    if (!project.connections.empty()) {
        const failure::TransportStates states(project);
        availability::addConnectionStates(findings, {project, sortedSetOf(failed), states.at(failed), states.at({})});
    }
    return findings;
}

void runSolve(const Invocation& call) {
    const Project project = call.project();
    call.print([&](JsonWriter& json) { writeSolution(call, project, json); },
               [&] { return solutionFindings(call, project); });
}

void runAnalyse(const Invocation& call) {
    const blocking::BlockingResult result = blocking::analyse(call.project(), call.control());
    warnIfUnconverged(call, result.states.unconverged);
    call.print([&](JsonWriter& json) { blocking::writeBlockingMembers(json, result, call.control().threads); },
               [&] { return blocking::blockingFindings(result); });
}

} // namespace

std::vector<Command> blockingCommands() {
    return {{.name = "states",
             .summary = msg("List failure states, likeliest first."),
             .examples = {"states town.trunkline --max-states 20"},
             .run = runStates},
            {.name = "solve",
             .summary = msg("Work out what one failure state does to flows and connections."),
             .examples = {"solve town.trunkline", "solve town.trunkline --fail duct-NC,cable-SC"},
             .options = {{"--fail", "IDS", msg("The failed components, separated by commas.")}},
             .run = runSolve},
            {.name = "analyse",
             .summary = msg("Find what failures cost, and which components are to blame."),
             .examples = {"analyse metro.trunkline", "analyse metro.trunkline --accuracy 0.01 --json",
                          "analyse metro.trunkline --accuracy none --model pair"},
             .run = runAnalyse}};
}

} // namespace trunkline::cli
