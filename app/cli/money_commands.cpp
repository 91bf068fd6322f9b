#include "app/cli/planning_call.h"
#include "core/economics/economics_findings.h"
#include "core/economics/economics_json.h"
#include "core/economics/headroom_findings.h"
#include "core/planning/advice/advice_findings.h"
#include "core/planning/advice/advice_json.h"

#include <algorithm>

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

Ids moveKeys() {
    Ids keys;
    std::ranges::transform(planning::moveKinds(), std::back_inserter(keys), &planning::MoveKindInfo::key);
    return keys;
}

planning::AdviceRequest adviceRequestOf(const Invocation& call) {
    planning::AdviceRequest request;
    for (const std::string& key : call.list("--moves")) {
        const auto kind = std::ranges::find(planning::moveKinds(), key, &planning::MoveKindInfo::key);
        if (kind == planning::moveKinds().end())
            throw unknownChoice("--moves", key, moveKeys());
        request.kinds.push_back(kind->kind);
    }
    request.module = static_cast<int>(call.integer("--module", request.module, 1, 10000));
    if (call.has("--budget"))
        request.budget = call.number("--budget", 0, 0, 1e18);
    return request;
}

void runAdvise(const Invocation& call) {
    const planning::AdviceRequest request = adviceRequestOf(call);
    PlanningCall plan(call);
    const planning::Advice advice = planning::advise(plan.basis().scaledNetwork(), request, call.control());
    requireFinished(advice.stopped && advice.moves.empty());
    const std::vector<planning::Move> moves = advice.plan ? movesOf(advice.plan->moves) : std::vector<planning::Move>();
    plan.save(withMoves(plan.basis().network(), moves), nameOf(request));
    plan.print(
        {}, [&](JsonWriter& json) { planning::writeAdvice(json, advice); },
        [&] { return planning::adviceFindings(advice); });
}

} // namespace

std::vector<Command> moneyCommands() {
    return {
        {"economics",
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
         runHeadroom},
        {"advise",
         msg("Rank the changes that pay, and find the best plan within a budget."),
         {"advise metro.trunkline", "advise metro.trunkline --moves circuits,trim --budget 20000 -o planned.trunkline"},
         withOutputOptions({{"--moves", "KINDS",
                             msg("The kinds of move to try, of %1. The default is all.", listOf(moveKeys(), SIZE_MAX))},
                            moduleOption(),
                            {"--budget", "CAPITAL", msg("The most that the plan may spend.")}}),
         "economics",
         runAdvise}};
}

} // namespace trunkline::cli
