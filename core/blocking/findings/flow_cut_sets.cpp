#include "core/blocking/findings/flow_cut_sets.h"

#include "core/blocking/findings/measure_tables.h"

namespace trunkline::blocking {

std::vector<failure::CutSet> cutSetsOf(const traffic::RoutePlan& plan, failure::CutSetFinder& finder) {
    constexpr std::size_t mostCutSets = 10;
    std::vector<std::vector<int>> routes;
    for (const traffic::PlanStep& step : plan.steps) {
        if (step.route < 0)
            continue;
        routes.emplace_back();
        for (const int slot : step.slots)
            routes.back().push_back(plan.groups[slot]);
    }
    return finder.ofRoutes(routes, mostCutSets);
}

void writeCutSets(JsonWriter& json, const Project& project, const std::vector<failure::CutSet>& cutSets) {
    json.array("cut_sets", [&] {
        for (const failure::CutSet& cutSet : cutSets)
            json.object([&] {
                json.member("failed", componentIds(project, cutSet.components));
                json.member("probability", cutSet.probability);
            });
    });
}

Table flowCutSetTable(const BlockingResult& result, int flow) {
    const Project& project = result.project();
    const ElementNamer namer(project);
    Table table{"flow_cut_sets",
                msg("Minimal cut sets of %1", namer.name({ListKind::Flows, project.flows[flow].id}, NameForm::Short)),
                {failedComponentsColumn(),
                 {"effect", msg("Effect"), {}, msg("What these failures do to the flow.")},
                 {"probability", msg("Probability"), {}, msg("The chance that they are all failed at once.")},
                 {"blocking", msg("Blocking"), {}, msg("The flow's blocking while they are."), NumberFormat::Percent}},
                {},
                msg("No failure was found that disconnects this flow or adds to its blocking.")};
    table.caption = msg("The likeliest failures that disconnect the flow, and the worst state taken that does not.");
    const auto add = [&](const std::vector<int>& failed, Message effect, double blocking) {
        double probability = 1;
        for (const int row : failed)
            probability *= result.compiled->failures.unavailabilities[row];
        table.rows.push_back(
            {{namer.cellOfAll(componentRefs(project, failed)), std::move(effect), probability, blocking},
             componentRefs(project, failed),
             true});
    };
    failure::CutSetFinder finder(result.compiled->failures, result.compiled->failures.unavailabilities);
    for (const failure::CutSet& cutSet : cutSetsOf(result.compiled->traffic.flows[flow].plan, finder))
        add(cutSet.components, msg("No route left"), 1);
    if (const WorstCase& worst = result.flows[flow].worstBlocking; !worst.failed.empty())
        add(worst.failed, msg("Worst state with a route"), worst.value);
    return table;
}

} // namespace trunkline::blocking
