#include "core/blocking/blocking_analysis.h"
#include "core/model/validation.h"
#include "core/planning/dimensioning/switched_network.h"
#include "core/traffic/erlang.h"
#include "tests/core/planning/ducts/duct_networks.h"
#include "tests/support/testing.h"

#include <QTest>

#include <algorithm>
#include <random>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

namespace {

/// Solves each state afresh. A flow is excused by a failure only if it has no route in `whole`, where no bundle is
/// empty.
bool meetsGoal(const Project& project, const Project& whole, const DimensioningGoal& goal) {
    const blocking::StateSolver solver(project);
    const blocking::StateSolver wholeSolver(whole);
    const auto holds = [&](std::span<const int> failed, double target) {
        const auto flows = solver.solve(failed).solution.flows;
        const auto wholeFlows = wholeSolver.solve(failed).solution.flows;
        return std::ranges::equal(flows, wholeFlows, [&](const auto& flow, const auto& inWhole) {
            return inWhole.disconnected || flow.blocking <= target;
        });
    };
    for (int row = 0; goal.failureBlocking && row < std::ssize(project.components); ++row)
        if (unavailability(project.components[row]) > 0 && !holds({&row, 1}, *goal.failureBlocking))
            return false;
    return holds({}, goal.blocking);
}

/// By the study's model alone, where the result can be checked exactly.
void checkDimensioning(Project project, const DimensioningGoal& goal) {
    project.study.accuracy = 0;
    const Dimensioned result = dimension(project, goal, {});
    QVERIFY(!result.confirmation);
    Project sized = project;
    sized.trunks = result.trunks;
    QVERIFY(meetsGoal(sized, project, goal));
    for (TrunkGroup& trunk : sized.trunks) {
        auto before = findById(project.trunks, trunk.id)->bundles.begin();
        for (Bundle& bundle : trunk.bundles) {
            const int existing = before++->circuits;
            QVERIFY(bundle.circuits % goal.module == 0 || bundle.circuits == existing);
            const int least = std::max(goal.keepBundles ? goal.module : 0, goal.addOnly ? existing : 0);
            QVERIFY(bundle.circuits >= least);
            if (bundle.circuits % goal.module != 0 || bundle.circuits - goal.module < least)
                continue;
            bundle.circuits -= goal.module;
            QVERIFY2(!meetsGoal(sized, project, goal), trunk.id.c_str());
            bundle.circuits += goal.module;
        }
    }
}

Project ringWithChords(int sites, int chords, std::mt19937& random) {
    std::vector<DuctSketch> ducts;
    ducts.reserve(sites + chords);
    const auto name = [&](auto site) { return "s" + std::to_string(site % sites); };
    for (int site = 0; site < sites + chords; ++site)
        ducts.push_back(
            {name(site), name(site < sites ? site + 1 : site + 2 + random() % (sites - 2)), 1.0 + random() % 50});
    Project project = ductNetwork(ducts);
    for (Component& component : project.components)
        component.failure = Failure{.unavailability = 1e-4};
    project.study.accuracy = 0;
    return project;
}

double offeredErlangs(const Project& project) {
    return blocking::compileProject(project)->offeredErlangs;
}

} // namespace

class DimensioningTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void oneGroupFollowsErlangB() {
        Project project;
        project.components = {{"A", ComponentKind::Exchange}, {"B", ComponentKind::Exchange}};
        project.trunks = {{"AB", "A", "B"}};
        project.flows = {{"ab", "A", "B", 100, {{"AB"}}}, {"lost", "B", "A", 1}};
        const Dimensioned sized = dimension(project, {.module = 1}, {});
        QCOMPARE(totalCircuits(sized.trunks[0]), 117);
        TRUNKLINE_NEAR(sized.worstBlocking, traffic::erlangB(117, 100), 1e-6);
        QCOMPARE(sized.beyondHelp.size(), 1);
        QCOMPARE(sized.beyondHelp[0].flow, "lost");
        QVERIFY(sized.confirmation->confirmed && sized.confirmation->calls == 0);
    }

    void noModuleOfTheTownCanBeRemoved() {
        Project town = loadCase("traffic-town");
        for (Flow& flow : town.flows)
            flow.crankback = true;
        for (const int module : {30, 24, 1}) {
            checkDimensioning(town, {0.01, {}, module});
            checkDimensioning(town, {.blocking = 0.002, .failureBlocking = 0.2, .module = module, .addOnly = true});
            checkDimensioning(town, {0.002, 0.05, module, module == 24});
        }
    }

    void packetChannelsKeepTheirSizeWhileGroupsChange() { checkDimensioning(loadCase("isdn"), {.keepBundles = true}); }

    void noModuleOfARandomNetworkCanBeRemoved() {
        std::mt19937 random(1);
        for (int trial = 0; trial < 6; ++trial) {
            const Project project =
                switchedNetwork(ringWithChords(5, 2, random), {.tandemCount = trial % 2 * 2}, {}).project;
            checkDimensioning(project, {0.01, trial < 2 ? std::nullopt : std::optional(0.1), trial % 3 == 0 ? 1 : 24});
        }
    }

    void callsThatCannotTurnBackAreBeyondHelp() {
        Project project;
        for (const char* id : {"A", "B", "T", "U"})
            project.components.push_back({id, ComponentKind::Exchange});
        project.components.push_back(
            {.id = "cable", .kind = ComponentKind::Risk, .failure = Failure{.unavailability = 0.01}});
        project.trunks = {
            {"AT", "A", "T"}, {"TB", "T", "B", true, 0, {{30, {"cable"}}}}, {"AU", "A", "U"}, {"UB", "U", "B"}};
        project.flows = {{"ab", "A", "B", 10, {{"AT", "TB"}, {"AU", "UB"}}, 1, false}, {"tb", "T", "B", 10, {{"TB"}}}};
        project.study.accuracy = 0.2;
        const std::vector<FlowBeyondHelp> listed = dimension(project, {0.01, 0.1}, {}).beyondHelp;
        QCOMPARE(listed.size(), 2);
        QCOMPARE(listed[0].cause, FlowBeyondHelp::Cause::BlockedByFailure);
        QCOMPARE(listed[1].cause, FlowBeyondHelp::Cause::CutByFailure);
        QCOMPARE(listed[1].failures, Ids{"cable"});
    }

    void aStoppedRunStillMeetsItsTargets() {
        const Project town = loadCase("traffic-town");
        std::stop_source source;
        const RunControl control{source.get_token(), [&](const Progress& progress) {
                                     if (progress.text.render().starts_with("Removing"))
                                         source.request_stop();
                                 }};
        const Dimensioned sized = dimension(town, {.module = 1}, control);
        QVERIFY(sized.stopped && sized.meetsTargets && sized.worstBlocking <= 0.01);
        QVERIFY(!dimension(town, {}, control).meetsTargets);
    }

    void demandsBecomeFlowsWithTwoRoutes() {
        Project topology = ductNetwork({{"A", "B"}, {"B", "C"}, {"C", "A"}, {"X", "Y"}});
        topology.connections = {{"ab", "A", "B", 30}, {"bc", "B", "C", 10}, {"ax", "A", "X", 10}};
        topology.study.accuracy = 0.2;
        const SwitchedNetwork made = switchedNetwork(topology, {.totalErlangs = 80}, {});
        QCOMPARE(std::ranges::count(made.notes, "sizes-confirmed", &Problem::code), 1);
        QVERIFY(!hasErrors(validate(made.project)));
        QCOMPARE(made.project.trunks.size(), 4);
        QCOMPARE(made.project.flows.size(), 2);
        QCOMPARE(made.project.flows[0].erlangs, 60);
        QCOMPARE(made.project.flows[0].routes, (IdLists{{"A–B"}, {"C–A", "B–C"}}));
        QCOMPARE(std::ranges::count(made.notes, "unjoined-demands", &Problem::code), 1);
        QVERIFY(switchedNetwork(made.project, {}, {}).project == made.project);
    }

    void aLargeTopologyGetsTandemsInEachPart() {
        std::mt19937 random(2);
        Project topology = ringWithChords(120, 30, random);
        for (const Component& component : ductNetwork({{"X", "Y"}, {"Y", "Z"}}).components)
            topology.components.push_back(component);
        topology.components.push_back({"alone"});
        Project project = switchedNetwork(topology, {}, {}).project;
        QVERIFY(!hasErrors(validate(project)));
        QVERIFY(project.study == topology.study);
        QVERIFY(project.flows.size() <= 3000);
        QVERIFY(std::ranges::any_of(project.flows, [](const Flow& flow) { return flow.id == "X–Z"; }));
        TRUNKLINE_NEAR(offeredErlangs(project), 12400, 1e-6);
        project.study.maxStates = 20;
        const blocking::BlockingResult result = blocking::analyse(project);
        QCOMPARE(result.states.unconverged, 0);
        QVERIFY(result.network.blocking.nominal < 0.01);
    }

    void sitesWithoutLinksAreRefused() {
        Project topology;
        topology.components = {{"A"}, {"B"}};
        QVERIFY_THROWS_EXCEPTION(InputError, switchedNetwork(topology, {}, {}));
    }
};

TRUNKLINE_TEST(DimensioningTest)
#include "dimensioning_test.moc"
