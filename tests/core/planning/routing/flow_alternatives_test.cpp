#include "core/model/dependencies.h"
#include "core/model/scenario.h"
#include "core/model/validation.h"
#include "core/network/diversity_checks.h"
#include "core/planning/plan_basis.h"
#include "core/planning/routing/flow_alternatives.h"
#include "tests/support/testing.h"

#include <QTest>

#include <algorithm>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

namespace {

/// A and B are joined directly, through the local exchange L, and through the tandems Near and Far.
Project twoTandemNetwork() {
    Project project;
    for (const auto& [id, y] : {std::pair{"A", 0.0}, {"B", 1.0}, {"L", 0.5}, {"Far", 9.0}, {"Near", 2.0}})
        project.components.push_back({.id = id,
                                      .kind = ComponentKind::Exchange,
                                      .position = Point{0, y},
                                      .role = y > 1 ? ExchangeRole::Transit : ExchangeRole::Local});
    project.components.push_back({"river", ComponentKind::Risk});
    for (const auto& [from, to] :
         {std::pair{"A", "B"}, {"A", "L"}, {"L", "B"}, {"A", "Far"}, {"Far", "B"}, {"A", "Near"}, {"Near", "B"}})
        project.trunks.push_back({std::string(from) + to, from, to, false, 0, {{30}}});
    project.flows = {{"ab", "A", "B", 10, {{"AB"}}}, {"ba", "B", "A", 5}, {"an", "A", "Near", 5, {{"ANear"}}}};
    return project;
}

} // namespace

class FlowAlternativesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void routesPassOnlyThroughTandemsAndRespectOneWayGroups() {
        const AlteredFlows altered = alterFlows(twoTandemNetwork(), {FlowStep::ShortestRoutes, 5}, {});
        QCOMPARE(altered.project.flows[0].routes, (IdLists{{"AB"}, {"ANear", "NearB"}, {"AFar", "FarB"}}));
        QCOMPARE(altered.unrouted, Ids{"ba"});
    }

    void overflowGoesToTheNearestTandem() {
        QCOMPARE(alterFlows(twoTandemNetwork(), {FlowStep::NearestTandems, 1}, {}).project.flows[0].routes,
                 (IdLists{{"AB"}, {"ANear", "NearB"}}));
    }

    void diverseRoutesAvoidAHiddenCause() {
        Project project = twoTandemNetwork();
        for (const char* trunk : {"AB", "NearB"})
            findById(project.trunks, trunk)->bundles[0].via = {"river"};
        QCOMPARE(alterFlows(project, {FlowStep::DiverseRoutes}, {}).project.flows[0].routes,
                 (IdLists{{"AB"}, {"AFar", "FarB"}}));
    }

    void noOneFailureCutsBothDiverseRoutes() {
        const AlteredFlows altered = alterFlows(loadCase("metro"), {FlowStep::DiverseRoutes}, {});
        QVERIFY(altered.unrouted.size() < altered.project.flows.size() / 2);
        for (const Problem& problem : validateWithDiversity(altered.project))
            QVERIFY(problem.element.list != ListKind::Flows ||
                    std::ranges::count(altered.unrouted, problem.element.id) > 0);
    }

    void circuitsAreReservedWhereOverflowMeetsFirstChoices() {
        const Project overflowing = alterFlows(twoTandemNetwork(), {FlowStep::NearestTandems, 1}, {}).project;
        for (const TrunkGroup& trunk :
             alterFlows(overflowing, {.step = FlowStep::Reservation, .reserved = 99}, {}).project.trunks)
            QCOMPARE(trunk.reserved, trunk.id == "ANear" ? 29 : 0);
    }

    void onlyThePickedFlowsChange() {
        const Project town = loadCase("traffic-town");
        for (const FlowStep step : {FlowStep::FirstChoice, FlowStep::CrankbackOff, FlowStep::Growth}) {
            const Scenario scenario =
                difference(town, alterFlows(town, {.step = step, .flows = {"N-E"}}, {}).project, "");
            QCOMPARE(scenario.set.size(), 1);
            QCOMPARE(scenario.set[0].element.id, "N-E");
            QCOMPARE(scenario.set[0].values.size(), 1);
        }
    }

    void aStepInsideAScenarioKeepsItsChanges() {
        Project project = twoTandemNetwork();
        project.scenarios = {{"Busy", 2, {{{ListKind::Flows, "ab"}, {{"erlangs", 11.0}}}}}};
        const PlanBasis basis(project, "Busy");
        const AlteredFlows grown = alterFlows(basis.network(), {.step = FlowStep::Growth, .growth = 1.5}, {});
        const Scenario scenario = basis.scenarioFor(grown.project, "More", grown.trafficScale);
        QCOMPARE(scenario.name, "Busy + More");
        QCOMPARE(applyScenario(project, scenario).flows[0].erlangs, 33);
    }
};

TRUNKLINE_TEST(FlowAlternativesTest)
#include "flow_alternatives_test.moc"
