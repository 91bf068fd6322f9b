#include "core/model/edits.h"
#include "core/model/scenario.h"
#include "core/model/scenario_edits.h"
#include "core/model/validation.h"
#include "core/model/voice.h"
#include "core/planning/fixes/quick_fixes.h"
#include "core/planning/repair/finish_edit.h"
#include "core/planning/repair/rerouting.h"
#include "core/planning/routing/flow_alternatives.h"
#include "tests/support/testing.h"
#include "tests/support/voice_network.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

class LoadSharingTest : public QObject {
    Q_OBJECT

    /// "OP PX: 50; OQ QY: 30", for the first flow of a project that must have no errors.
    static std::string sharing(const Project& project) {
        if (const Problems errors = errorsAmong(validateWithScenarios(project)); !errors.empty())
            return describe(errors.front()).render();
        const Flow& flow = project.flows.at(0);
        std::string text;
        for (std::size_t place = 0; place < flow.routes.size(); ++place) {
            text += (text.empty() ? "" : "; ") + flow.routes[place].front() + " " + flow.routes[place].back();
            if (place < flow.shares.size())
                text += ": " + formatNumber({flow.shares[place], NumberFormat::Exact});
        }
        return text;
    }

    /// Changes the base as the window does.
    static Project edited(const Project& before, const std::function<void(Project&)>& change) {
        Project after = before;
        change(after);
        finishEdit(before, after);
        finishInScenarios(before, after);
        return after;
    }

    static Project without(const Project& project, const ElementRef& element) {
        return edited(project, [&](Project& next) { deleteFromBase(next, {element}); });
    }

    static Project withScenario(Project base, const std::function<void(Flow&)>& change) {
        Project network = base;
        change(network.flows[0]);
        base.scenarios = {difference(base, network, "other")};
        return base;
    }

    static std::string inScenario(const Project& base) { return sharing(patched(base, base.scenarios.at(0))); }

    static void reverseRoutes(Project& project) {
        Flow& flow = project.flows[0];
        setRoutes(flow, {flow.routes.rbegin(), flow.routes.rend()});
    }

    const Project network_ = twoCarrierNetwork();

private Q_SLOTS:
    void aDeletedRouteTakesItsShareWithIt() {
        QCOMPARE(sharing(without(network_, {ListKind::Trunks, "PX"})), "OQ QY: 30; OP PY: 20");
        QCOMPARE(sharing(without(network_, {ListKind::Components, "Q"})), "OP PX: 50; OP PY: 20");
        QCOMPARE(sharing(without(network_, {ListKind::Components, "Y"})), "OP PX");
    }

    void aFlowOutlivesOneOfItsDestinations() {
        const Project project = without(network_, {ListKind::Components, "X"});
        QCOMPARE(sharing(project), "OQ QY: 30; OP PY: 20");
        QCOMPARE(destinationsOf(project.flows[0]), Ids{"Y"});
        QVERIFY(without(project, {ListKind::Components, "Y"}).flows.empty());
    }

    void aReplacedRoutePassesItsShareOn() {
        const auto turnRound = [](Project& next) {
            TrunkGroup& trunk = *findById(next.trunks, "PX");
            std::swap(trunk.from, trunk.to);
            trunk.twoWay = false;
        };
        QCOMPARE(sharing(edited(network_, turnRound)), "OQ QY: 30; OP PY: 20; OQ QX: 50");
        const Project toX = edited(network_, [](Project& next) { next.flows[0].alsoTo.clear(); });
        QVERIFY2(sharing(toX).starts_with("OP PX: 50; OQ QX: 30"), sharing(toX).c_str());
    }

    void aRepeatedRouteGivesItsShareToTheFirst() {
        Project project = network_;
        project.flows[0].routes[2] = project.flows[0].routes[0];
        QCOMPARE(sharing(applyQuickFixes(project, validate(project), {}).project), "OP PX: 70; OQ QY: 30");
    }

    void aScenariosSharesFollowTheRoutesOfTheBase() {
        const Project base = withScenario(network_, [](Flow& flow) { flow.shares = {1, 2, 3}; });
        QCOMPARE(inScenario(edited(base, reverseRoutes)), "OP PY: 3; OQ QY: 2; OP PX: 1");
        QCOMPARE(inScenario(without(base, {ListKind::Trunks, "QY"})), "OP PX: 1; OP PY: 3");
        const auto rename = [](Project& next) { renameElement(next, {ListKind::Trunks, "QY"}, "new"); };
        QCOMPARE(inScenario(edited(base, rename)), "OP PX: 1; OQ new: 2; OP PY: 3");
    }

    void theSharesOfTheBaseFollowAScenariosRoutes() {
        Project plain = network_;
        plain.flows[0].shares.clear();
        const Project base = withScenario(plain, [](Flow& flow) { flow.routes.erase(flow.routes.begin()); });
        const Project shared = edited(base, [](Project& next) { next.flows[0].shares = {1, 2, 3}; });
        QCOMPARE(inScenario(shared), "OQ QY: 2; OP PY: 3");
    }

    void revertingRoutesOrSharesAloneKeepsThemInStep() {
        Project network = network_;
        reverseRoutes(network);
        network.flows[0].shares = {1, 2, 3};
        const std::vector<ElementChange> changes = changesBetween(network_, network);
        const auto reverted = [&](const std::vector<ElementChange>& some) {
            Project result = network;
            revertChanges(result, network_, some);
            return sharing(result);
        };
        QCOMPARE(reverted({changes.at(0)}), "OP PX: 3; OQ QY: 2; OP PY: 1");
        QCOMPARE(reverted({changes.at(1)}), "OP PY: 20; OQ QY: 30; OP PX: 50");
        QCOMPARE(reverted(changes), sharing(network_));
    }

    void aCopyOfAnExchangeDoesNotTakeItsPrefixes() {
        Project project = network_;
        findById(project.components, "O")->prefixes = {"020"};
        pasteElements(project, copyElements(project, {{ListKind::Components, "O"}}));
        QVERIFY(project.components.back().prefixes.empty());
    }

    void newRoutesUseBothDestinations() {
        Project project = network_;
        setRoutes(project.flows[0], {});
        const auto ends = [](const Flow& flow) {
            std::set<char> letters;
            for (const Ids& route : flow.routes)
                letters.insert(route.back().back());
            return letters;
        };
        for (const FlowStep step : {FlowStep::ShortestRoutes, FlowStep::DiverseRoutes})
            QCOMPARE(ends(alterFlows(project, {step}, {}).project.flows[0]), (std::set{'X', 'Y'}));
        const IdLists diverse = alterFlows(project, {FlowStep::DiverseRoutes}, {}).project.flows[0].routes;
        QVERIFY(diverse.at(0).front() != diverse.at(1).front());
        const IdIndex ids(project);
        RouteFinder(project, ids).fill(project.flows[0], 2);
        QCOMPARE(sharing(project), "OP PX; OQ QY");
    }

    void diverseRoutesFallBackOnOneDestination() {
        Project project = network_;
        for (const char* id : {"PX", "QX"})
            findById(project.trunks, id)->bundles.clear();
        const Flow flow = alterFlows(project, {FlowStep::DiverseRoutes}, {}).project.flows[0];
        QCOMPARE(std::set(flow.routes.begin(), flow.routes.end()), (std::set<Ids>{{"OP", "PY"}, {"OQ", "QY"}}));
    }

    void alternativesKeepTheShares() {
        QCOMPARE(sharing(alterFlows(network_, {FlowStep::FirstChoice}, {}).project), "OP PX");
        QCOMPARE(sharing(alterFlows(network_, {FlowStep::DiverseRoutes}, {}).project), "OP PX: 50; OQ QY: 30");
    }

    void loadIsSharedByWhatEachRouteHasToItself() {
        Project project = network_;
        findById(project.components, "Q")->maxCalls = 15;
        findById(project.components, "O")->maxCalls = 5;
        addLettersFlow(project, "OP", 1, {{"OP"}});
        const AlteredFlows altered = alterFlows(project, {FlowStep::LoadSharing}, {});
        QCOMPARE(sharing(altered.project), "OP PX: 55; OQ QY: 27; OP PY: 18");
        QCOMPARE(altered.unrouted, Ids{"OP"});
    }
};

TRUNKLINE_TEST(LoadSharingTest)
#include "load_sharing_test.moc"
