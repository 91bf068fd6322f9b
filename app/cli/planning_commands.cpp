#include "app/cli/planning_call.h"
#include "core/model/limits.h"
#include "core/planning/dimensioning/dimensioning_findings.h"
#include "core/planning/dimensioning/dimensioning_json.h"
#include "core/planning/dimensioning/link_sizing_findings.h"
#include "core/planning/ducts/design_findings.h"
#include "core/planning/ducts/design_json.h"
#include "core/planning/ducts/duct_adoption.h"
#include "core/planning/routing/routing_findings.h"
#include "core/planning/routing/routing_json.h"

#include <algorithm>

namespace trunkline::cli {
namespace {

using namespace planning;

// In the order of the enumerators.
const Ids flowStepKeys{"first-choice",  "shortest", "tandems",     "diverse",     "crankback-on",
                       "crankback-off", "growth",   "reservation", "load-sharing"};
const Ids schemeKeys{"unchanged", "none", "dedicated", "1:n", "shared", "restored"};
const Ids diversityKeys{"ducts", "sites", "causes", "none"};

template <typename Enum>
Enum chosenKey(const Ids& keys, const std::string& key) {
    return static_cast<Enum>(std::ranges::find(keys, key) - keys.begin());
}

void refuseOptions(const Invocation& call, const Ids& options, const std::string& other) {
    for (const std::string& option : options)
        if (call.has(option))
            throw UsageError(msg("%1 does not go with %2.", option, other));
}

FlowAlternative flowAlternativeOf(const Invocation& call) {
    FlowAlternative alternative;
    const std::string method = call.text("--method", "shortest");
    alternative.step = chosenKey<FlowStep>(flowStepKeys, method);
    Ids misplaced;
    if (alternative.step != FlowStep::ShortestRoutes && alternative.step != FlowStep::NearestTandems)
        misplaced.emplace_back("--routes");
    if (alternative.step != FlowStep::Growth)
        misplaced.emplace_back("--growth");
    if (alternative.step != FlowStep::Reservation)
        misplaced.emplace_back("--reserved");
    refuseOptions(call, misplaced, "--method " + method);
    alternative.routes = static_cast<int>(call.integer("--routes", alternative.routes, 1, limits::routesInFlow));
    alternative.growth = call.number("--growth", alternative.growth, 0.001, 1000);
    alternative.reserved = static_cast<int>(call.integer("--reserved", alternative.reserved, 0, 1e6));
    alternative.flows = call.list("--flows");
    return alternative;
}

ConnectionRouting connectionRoutingOf(const Invocation& call) {
    ConnectionRouting routing;
    routing.scheme = chosenKey<ProtectionScheme>(schemeKeys, call.text("--protection", "unchanged"));
    const std::string diversity = call.text("--diversity", "ducts");
    routing.diversity =
        diversity == "none" ? std::nullopt : std::optional(chosenKey<Diversity>(diversityKeys, diversity));
    routing.groupSize = static_cast<int>(call.integer("--group-size", routing.groupSize, 1, 1e6));
    routing.connections = call.list("--connections");
    return routing;
}

void runRoute(const Invocation& call) {
    const Ids flowOptions{"--method", "--routes", "--growth", "--reserved", "--flows"};
    const Ids connectionOptions{"--protection", "--diversity", "--group-size", "--connections"};
    const auto has = [&](const std::string& option) { return call.has(option); };
    const auto forConnections = std::ranges::find_if(connectionOptions, has);
    if (forConnections != connectionOptions.end())
        refuseOptions(call, flowOptions, *forConnections);
    const FlowAlternative alternative = flowAlternativeOf(call);
    const ConnectionRouting routing = connectionRoutingOf(call);
    PlanningCall plan(call);
    const Project& network = plan.basis().network();
    if (forConnections != connectionOptions.end() ||
        (network.flows.empty() && std::ranges::none_of(flowOptions, has))) {
        if (network.connections.empty())
            throw InputError("no-connections", msg("The project has no connections."));
        const RoutedConnections routed = routeConnections(network, routing, call.control());
        requireFinished(routed.stopped);
        plan.save(routed.project, nameOf(routing));
        plan.print(
            routed.notes, [&](JsonWriter& json) { planning::writeRoutedConnections(json, routed); },
            [&] { return planning::connectionRoutingFindings(routed.project); });
        return;
    }
    const AlteredFlows altered = alterFlows(network, alternative, call.control());
    requireFinished(altered.stopped);
    plan.save(altered.project, nameOf(alternative), altered.trafficScale);
    plan.print(
        altered.notes, [&](JsonWriter& json) { planning::writeAlteredFlows(json, network, altered); },
        [&] { return planning::alternativeFindings(network, altered); });
}

void runLinkSizing(const Invocation& call) {
    refuseOptions(call, {"--target", "--failure-target", "--keep-bundles"}, "--links");
    LinkGoal goal;
    goal.failures = static_cast<int>(call.integer("--failures", goal.failures, 1, 2));
    goal.module = static_cast<int>(call.integer("--module", goal.module, 1, 10000));
    goal.addOnly = call.has("--add-only");
    PlanningCall plan(call);
    const SizedLinks sized = sizeLinks(plan.basis().network(), goal, call.control());
    requireFinished(sized.stopped);
    plan.save(sized.project, nameOf(goal));
    plan.print(
        sized.notes, [&](JsonWriter& json) { writeSizedLinks(json, sized); },
        [&] { return linkSizingFindings(sized); });
}

void runDimension(const Invocation& call) {
    if (call.has("--links"))
        return runLinkSizing(call);
    if (call.has("--failures"))
        throw UsageError(msg("%1 needs %2.", "--failures", "--links"));
    DimensioningGoal goal;
    goal.blocking = call.number("--target", goal.blocking, 1e-9, 0.99);
    if (call.has("--failure-target"))
        goal.failureBlocking = call.number("--failure-target", 0, 1e-9, 0.99);
    goal.module = static_cast<int>(call.integer("--module", goal.module, 1, 10000));
    goal.keepBundles = call.has("--keep-bundles");
    goal.addOnly = call.has("--add-only");
    PlanningCall plan(call);
    const Project& before = plan.basis().network();
    const Dimensioned sized = dimension(plan.basis().scaledNetwork(), goal, call.control());
    requireFinished(!sized.meetsTargets);
    Project after = before;
    sized.applyTo(after);
    plan.save(after, nameOf(goal));
    plan.print(
        sized.notes, [&](JsonWriter& json) { planning::writeDimensioned(json, before, sized); },
        [&] { return planning::dimensioningFindings(before, sized); });
}

DuctRequest ductRequestOf(const Invocation& call) {
    DuctRequest request;
    request.maxSeconds = call.number("--time-limit", request.maxSeconds, 0.001, 1e6);
    const std::string method = call.text("--method", "best");
    if (method != "double-tree")
        refuseOptions(call, {"--repair"}, "--method " + method);
    if (call.has("--repair"))
        request.methods = {DuctMethod::RepairedDoubleTree};
    else if (method != "best")
        std::erase_if(request.methods, [&](DuctMethod each) { return keyOf(each) != method; });
    return request;
}

void runDesign(const Invocation& call) {
    const DuctRequest request = ductRequestOf(call);
    PlanningCall plan(call);
    const Project& network = plan.basis().network();
    DuctStudy study = selectDucts(network, request, call.control());
    Problems notes = call.has("--json") ? planning::designWarnings(study) : Problems{};
    if (study.designs.back().method != request.methods.back()) {
        notes.push_back({Severity::Note, "repair-offered",
                         msg("With --repair it meets the rules in %1 km.", study.designs.back().lengthKm)});
        study.designs.pop_back();
    }
    const DuctDesign& design = study.designs.back();
    if (call.has("--output")) {
        const AdoptedDucts adopted = adoptDucts(network, design.ducts);
        notes.insert(notes.end(), adopted.notes.begin(), adopted.notes.end());
        plan.save(adopted.project, scenarioNameOf(design));
    }
    plan.print(
        notes, [&](JsonWriter& json) { planning::writeDuctStudy(json, study, design); },
        [&] { return planning::designFindings(network, study); });
}

Command routeCommand() {
    return {
        "route",
        msg("Make a routing alternative for flows, or route and protect connections."),
        {"route metro.trunkline --method diverse -o alternatives.trunkline",
         "route metro.trunkline --method shortest --routes 3 --flows L01-L02,L02-L01",
         "route germany.trunkline --protection shared --diversity sites --apply -o protected.trunkline"},
        withOutputOptions(
            {{"--method", "METHOD", msg("What to do with the flows. The default is shortest."), false, flowStepKeys},
             {"--routes", "N", msg("How many shortest routes, or tandems to overflow through. The default is 2.")},
             {"--growth", "FACTOR", msg("Multiply the traffic by this. The default is 1.2.")},
             {"--reserved", "N", msg("Circuits kept for calls on their first route. The default is 2.")},
             {"--flows", "IDS", msg("Change only these flows.")},
             {"--protection", "SCHEME", msg("Route the connections, with this protection."), false, schemeKeys},
             {"--diversity", "WHAT", msg("What a backup may not share with its working path. The default is ducts."),
              false, diversityKeys},
             {"--group-size", "N", msg("The N of 1:N. The default is 4.")},
             {"--connections", "IDS", msg("Route only these connections.")}}),
        {},
        runRoute};
}

Command dimensionCommand() {
    return {
        "dimension",
        msg("Size the trunk groups so that every flow meets a target blocking, or the links for restoration."),
        {"dimension town.trunkline --target 0.01 -o sized.trunkline",
         "dimension town.trunkline --failure-target 0.1 --module 24 --apply -o sized.trunkline",
         "dimension germany.trunkline --links --failures 2 -o sized.trunkline"},
        withOutputOptions(
            {{"--target", "BLOCKING", msg("The most blocking for any flow with nothing failed. The default is 0.01.")},
             {"--failure-target", "BLOCKING", msg("The most in any single failure that leaves the flow a route.")},
             {"--module", "N",
              msg("Circuits or channels come in modules of this many. The default is 30, or 1 for links.")},
             {"--keep-bundles", "", msg("Keep at least one module in every bundle.")},
             {"--add-only", "", msg("Never remove or move a circuit, or lower a capacity.")},
             {"--links", "", msg("Size the links instead, so that connections can be restored.")},
             {"--failures", "N", msg("With --links: after any 1 or any 2 failures. The default is 1.")}}),
        {},
        runDimension};
}

Command designCommand() {
    return {"design",
            msg("Choose the least length of duct that keeps special sites doubly joined."),
            {"design ducts.trunkline", "design ducts.trunkline --method double-tree --repair -o adopted.trunkline"},
            withOutputOptions({{"--method",
                                "METHOD",
                                msg("How to find the design. The default is best."),
                                false,
                                {"ears", "double-tree", "loading", "best"}},
                               {"--repair", "", msg("Add ducts to the double tree until it meets the rules.")},
                               {"--time-limit", "SECONDS",
                                msg("End the search for the best design after this long. The default is 25.")}}),
            {},
            runDesign};
}

} // namespace

std::vector<Command> planningCommands() {
    return {routeCommand(), dimensionCommand(), designCommand()};
}

} // namespace trunkline::cli
