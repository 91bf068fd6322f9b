#include "core/planning/routing/flow_alternatives.h"

#include "core/model/limits.h"
#include "core/model/scenario.h"
#include "core/model/voice.h"
#include "core/network/trunk_graph.h"
#include "core/planning/picking.h"
#include "core/planning/repair/rerouting.h"
#include "core/planning/routing/load_sharing.h"

#include <algorithm>
#include <set>

namespace trunkline::planning {
namespace {

IdLists routesUnder(const FlowAlternative& alternative, const TrunkGraph& graph, const Flow& flow) {
    const int count = std::clamp(alternative.routes, 1, static_cast<int>(limits::routesInFlow));
    if (alternative.step == FlowStep::ShortestRoutes)
        return graph.shortestRoutes(flow, count);
    if (alternative.step == FlowStep::DiverseRoutes)
        return graph.diverseRoutes(flow);
    IdLists routes = flow.routes.empty() ? graph.shortestRoutes(flow, 1) : IdLists{flow.routes.front()};
    const IdLists overflow = graph.tandemRoutes(flow, std::min<int>(count, limits::routesInFlow - 1), routes);
    if (overflow.empty() && !flow.routes.empty())
        return {};
    routes.insert(routes.end(), overflow.begin(), overflow.end());
    return routes;
}

void reroute(const Project& project, const FlowAlternative& alternative, const std::vector<std::size_t>& rows,
             const RunControl& control, AlteredFlows& result) {
    const TrunkGraph graph(project);
    const IdIndex ids(project);
    for (std::size_t done = 0; done < rows.size() && !control.stopped(); ++done) {
        if (done % 100 == 0)
            control.report({msg("Routing flows"), static_cast<double>(done) / static_cast<double>(rows.size())});
        Flow& flow = result.project.flows[rows[done]];
        Flow sound = flow;
        eraseRoutesIf(sound, [&](const Ids& route) { return !isRouteOf(project, ids, flow, route); });
        IdLists routes = flow.from == flow.to ? IdLists{} : routesUnder(alternative, graph, sound);
        std::erase_if(routes, [](const Ids& route) { return route.size() > limits::groupsInRoute; });
        if (routes.empty()) {
            result.unrouted.push_back(flow.id);
            const bool allBroken = sound.routes.empty() && !flow.routes.empty() && flow.from != flow.to;
            routes = allBroken ? graph.shortestRoutes(flow, 1) : sound.routes;
        }
        setRoutes(flow, std::move(routes));
    }
    result.stopped = control.stopped();
    if (!result.unrouted.empty())
        result.notes.push_back(
            {Severity::Warning, "unrouted-flows",
             msg("Left as they were, since they have no such routes: %1.", listOf(result.unrouted))});
}

void reserveCircuits(Project& project, const std::vector<std::size_t>& rows, int circuits) {
    std::set<std::string> firstChoices;
    for (const Flow& flow : project.flows) {
        const Numbers chances = firstChoiceChances(flow);
        for (std::size_t choice = 0; choice < chances.size(); ++choice)
            if (chances[choice] > 0)
                firstChoices.insert(flow.routes[choice].begin(), flow.routes[choice].end());
    }
    std::set<std::string> overflows;
    for (const std::size_t row : rows) {
        const IdLists& routes = project.flows[row].routes;
        for (std::size_t choice = sharesLoad(project.flows[row]) ? 0 : 1; choice < routes.size(); ++choice)
            overflows.insert(routes[choice].begin(), routes[choice].end());
    }
    for (TrunkGroup& trunk : project.trunks)
        if (overflows.contains(trunk.id) && firstChoices.contains(trunk.id))
            trunk.reserved = std::max(0, std::min(circuits, totalCircuits(trunk) - 1));
}

void shareLoad(const Project& project, const std::vector<std::size_t>& rows, AlteredFlows& result) {
    const IdIndex ids(project);
    std::set<std::string> legs;
    for (const MultipartyCall& call : project.multipartyCalls)
        legs.insert(call.legs.begin(), call.legs.end());
    for (const std::size_t row : rows) {
        Flow& flow = result.project.flows[row];
        Numbers shares = flow.packetKbps || legs.contains(flow.id) ? Numbers() : sharesByCapacity(project, ids, flow);
        if (shares.empty())
            result.unrouted.push_back(flow.id);
        else
            flow.shares = std::move(shares);
    }
    if (!result.unrouted.empty())
        result.notes.push_back(
            {Severity::Warning, "unshared-flows",
             msg("Left as they were, since only two-party calls with two routes or more can share load: %1.",
                 listOf(result.unrouted))});
}

void growFlows(Project& project, const std::vector<std::size_t>& rows, double factor) {
    Project grown = project;
    scaleTraffic(grown, factor);
    for (const std::size_t row : rows)
        project.flows[row] = grown.flows[row];
}

} // namespace

AlteredFlows alterFlows(const Project& project, const FlowAlternative& alternative, const RunControl& control) {
    AlteredFlows result{project};
    if (alternative.step == FlowStep::Growth && alternative.flows.empty()) {
        result.trafficScale = alternative.growth;
        return result;
    }
    const std::vector<std::size_t> rows = pickedRows(project, ListKind::Flows, alternative.flows);
    if (rows.empty())
        throw InputError("no-flows", msg("The project has no flows."));
    std::vector<Flow>& flows = result.project.flows;
    switch (alternative.step) {
    case FlowStep::FirstChoice:
        for (const std::size_t row : rows)
            if (flows[row].routes.size() > 1)
                setRoutes(flows[row], {flows[row].routes.front()});
        break;
    case FlowStep::CrankbackOn:
    case FlowStep::CrankbackOff:
        for (const std::size_t row : rows)
            flows[row].crankback = alternative.step == FlowStep::CrankbackOn;
        break;
    case FlowStep::Growth:
        growFlows(result.project, rows, alternative.growth);
        break;
    case FlowStep::Reservation:
        reserveCircuits(result.project, rows, alternative.reserved);
        break;
    case FlowStep::LoadSharing:
        shareLoad(project, rows, result);
        break;
    default:
        reroute(project, alternative, rows, control, result);
    }
    return result;
}

Message nameOf(const FlowAlternative& alternative) {
    switch (alternative.step) {
    case FlowStep::FirstChoice:
        return msg("First choice only");
    case FlowStep::ShortestRoutes:
        return msg("Shortest routes (%1)", alternative.routes);
    case FlowStep::NearestTandems:
        return msg("Tandem overflow (%1)", alternative.routes);
    case FlowStep::DiverseRoutes:
        return msg("Diverse routes");
    case FlowStep::CrankbackOn:
        return msg("Crankback on");
    case FlowStep::CrankbackOff:
        return msg("Crankback off");
    case FlowStep::Growth:
        return msg("Traffic × %1", Number{alternative.growth, NumberFormat::Exact});
    case FlowStep::LoadSharing:
        return msg("Load sharing");
    case FlowStep::Reservation:
        break;
    }
    return msg("Trunk reservation (%1)", alternative.reserved);
}

} // namespace trunkline::planning
