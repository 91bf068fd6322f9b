#include "app/cli/command.h"
#include "core/blocking/simulation/simulation_findings.h"
#include "core/blocking/simulation/simulation_json.h"

namespace trunkline::cli {
namespace {

void runSimulate(const Invocation& invocation) {
    const std::int64_t asked = invocation.integer("--calls", blocking::defaultSimulatedCalls, 1, 1e15);
    const Project project = invocation.project();
    const bool fromStudy = !invocation.has("--calls") && project.study.simulateCalls > 0;
    const blocking::SimulationCheck check = blocking::checkBySimulation(
        project, invocation.list("--fail"), fromStudy ? project.study.simulateCalls : asked, invocation.control());
    invocation.print([&](JsonWriter& json) { blocking::writeSimulationMembers(json, check); },
                     [&] { return blocking::simulationFindings(check); });
}

} // namespace

std::vector<Command> simulationCommands() {
    return {
        {.name = "simulate",
         .summary = msg("Simulate one state call by call, beside the model."),
         .examples = {"simulate town.trunkline --fail link-NE --calls 50000000"},
         .options = {{"--fail", "IDS", msg("The failed components, separated by commas.")},
                     {"--calls", "N",
                      msg("The calls to count after warm-up. If not given, the study's simulated calls, or else %1.",
                          blocking::defaultSimulatedCalls)}},
         .run = runSimulate}};
}

} // namespace trunkline::cli
