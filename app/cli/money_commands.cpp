#include "app/cli/command.h"
#include "core/economics/economics_findings.h"
#include "core/economics/economics_json.h"
#include "core/economics/headroom_findings.h"

namespace trunkline::cli {
namespace {

Option moduleOption() {
    return {"--module", "N", msg("Circuits come in modules of this many. The default is 30.")};
}

void runEconomics(const Invocation& call) {
    const Project project = call.project();
    const economics::Economics result = economics::analyse(project, call.control());
    if (result.stopped)
        throw InputError("stopped", msg("The run was stopped before the year was summed."));
    call.print([&](JsonWriter& json) { economics::writeEconomics(json, project, result); },
               [&] { return economics::economicsFindings(project, result); });
}

void runHeadroom(const Invocation& call) {
    economics::HeadroomGoal goal;
    goal.blocking = call.number("--target", goal.blocking, 1e-9, 0.99);
    goal.module = static_cast<int>(call.integer("--module", goal.module, 1, 10000));
    const Project project = call.project();
    const economics::Headroom result = economics::headroom(project, goal, call.control());
    call.print([&](JsonWriter& json) { economics::writeHeadroom(json, project, result); },
               [&] { return economics::headroomFindings(project, result); });
}

} // namespace

std::vector<Command> moneyCommands() {
    return {{"economics",
             msg("Add up what the network costs and loses in a year, and how sure that is."),
             {"economics metro.trunkline", "economics metro.trunkline --loss-factor 3 --json"},
             {},
             "economics",
             runEconomics},
            {"headroom",
             msg("Find how much the traffic can grow, and which circuits to order by when."),
             {"headroom metro.trunkline --target 0.02", "headroom metro.trunkline --growth-per-year 0.1"},
             {{"--target", "BLOCKING", msg("The most blocking for any flow with nothing failed. The default is 0.01.")},
              moduleOption()},
             "economics",
             runHeadroom}};
}

} // namespace trunkline::cli
