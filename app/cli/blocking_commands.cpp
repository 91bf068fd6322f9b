#include "app/cli/command.h"
#include "core/analysis/blocking_analysis.h"
#include "core/io/results/blocking_json.h"
#include "core/model/id_index.h"
#include "core/report/blocking/blocking_findings.h"
#include "core/report/state_list.h"

namespace trunkline::cli {
namespace {

void runStates(const Invocation& call) {
    const Project project = call.project();
    const analysis::StateList list = analysis::listStates(project, call.control());
    call.print([&](io::JsonWriter& json) { io::writeStateListMembers(json, project, list); },
               [&] { return report::stateListFindings(project, list); });
}

/// The readable results say this themselves.
void warnIfUnconverged(const Invocation& call, std::int64_t states) {
    if (states > 0 && call.has("--json"))
        call.warn({{Severity::Warning, "unconverged", msg("States that did not converge: %1.", states)}});
}

void runSolve(const Invocation& call) {
    const analysis::StateSolver solver(call.project());
    const std::stop_token& stop = call.control().stop;
    const analysis::StateResult state = solver.solve(IdIndex(solver.project()).components(call.list("--fail")), stop);
    warnIfUnconverged(call, state.solution.converged ? 0 : 1);
    call.print([&](io::JsonWriter& json) { io::writeStateMembers(json, solver.compiled(), state); },
               [&] {
                   return report::stateFindings(solver.compiled(), state,
                                                state.failed.empty() ? state : solver.solve({}, stop));
               });
}

void runAnalyse(const Invocation& call) {
    const analysis::BlockingResult result = analysis::analyse(call.project(), call.control());
    warnIfUnconverged(call, result.states.unconverged);
    call.print([&](io::JsonWriter& json) { io::writeBlockingMembers(json, result); },
               [&] { return report::blockingFindings(result); });
}

} // namespace

std::vector<Command> blockingCommands() {
    return {{.name = "states",
             .summary = msg("List failure states, likeliest first."),
             .examples = {"states town.trunkline --max-states 20"},
             .run = runStates},
            {.name = "solve",
             .summary = msg("Work out the blocking in one failure state."),
             .examples = {"solve town.trunkline", "solve town.trunkline --fail duct-NC,cable-SC"},
             .options = {{"--fail", "IDS", msg("The failed components, separated by commas.")}},
             .run = runSolve},
            {.name = "analyse",
             .summary = msg("Find what failures cost, and which components are to blame."),
             .examples = {"analyse metro.trunkline", "analyse metro.trunkline --coverage 0.99999 --json",
                          "analyse metro.trunkline --precision 0.001"},
             .run = runAnalyse}};
}

} // namespace trunkline::cli
