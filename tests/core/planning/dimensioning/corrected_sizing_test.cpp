#include "core/blocking/simulation/state_simulation.h"
#include "core/planning/dimensioning/dimensioning.h"
#include "tests/support/testing.h"

#include <QTest>

#include <algorithm>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

namespace {

Project roughTown() {
    Project town = loadCase("traffic-town");
    town.study.accuracy = 0.1;
    return town;
}

Project sizedFor(Project project, const DimensioningGoal& goal) {
    project.trunks = dimension(project, goal, {}).trunks;
    return project;
}

/// The highest lower end of a flow's range, with other random numbers than the sizing had.
double surelyReached(const Project& project, const Ids& failed = {}) {
    const blocking::SimulationCheck check = blocking::checkBySimulation(project, failed, 1'000'000, {.seed = 99});
    double highest = 0;
    for (const blocking::SimulatedFlow& flow : check.simulation.flows)
        highest = std::max(highest, flow.blocking.value - flow.blocking.halfWidth);
    return highest;
}

/// A direct group that is already there overflows through a tandem, whose second group can lose a bundle.
Project overflowThroughTandem() {
    Project project;
    project.study.accuracy = 0.1;
    for (const char* id : {"A", "B", "T"})
        project.components.push_back({id, ComponentKind::Exchange});
    project.components.push_back(
        {.id = "cable", .kind = ComponentKind::Risk, .failure = Failure{.unavailability = 0.01}});
    project.trunks = {{"AB", "A", "B", true, 0, {{30, {"cable"}}}}, {"AT", "A", "T"}, {"TB", "T", "B"}};
    project.flows = {
        {"ab", "A", "B", 40, {{"AB"}, {"AT", "TB"}}}, {"at", "A", "T", 8, {{"AT"}}}, {"tb", "T", "B", 8, {{"TB"}}}};
    return project;
}

std::vector<int> bundlesOf(const TrunkGroup& trunk) {
    std::vector<int> circuits(trunk.bundles.size());
    std::ranges::transform(trunk.bundles, circuits.begin(), &Bundle::circuits);
    return circuits;
}

/// One group of these bundles.
Dimensioned sizedGroup(const std::vector<int>& bundles, double erlangs, const DimensioningGoal& goal = {}) {
    Project project;
    project.components = {{"A", ComponentKind::Exchange}, {"B", ComponentKind::Exchange}};
    project.trunks = {{"AB", "A", "B"}, {"other", "A", "B"}};
    for (const int circuits : bundles)
        project.trunks[0].bundles.push_back({circuits});
    project.flows = {{"ab", "A", "B", erlangs > 0 ? erlangs : 1, {{erlangs > 0 ? "AB" : "other"}}}};
    return dimension(project, goal, {});
}

} // namespace

class CorrectedSizingTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void simulationFindsNoFlowAboveItsTarget() {
        const DimensioningGoal goal{.blocking = 0.02, .module = 1};
        Project town = roughTown();
        const Dimensioned sized = dimension(town, goal, {});
        QVERIFY(sized.confirmation->pairModel && sized.confirmation->confirmed && sized.confirmation->calls > 0);
        QVERIFY(sized.worstBlocking > 0.016 && sized.worstBlocking <= 0.02);
        town.study.accuracy = 0;
        QVERIFY(surelyReached(sizedFor(town, goal)) > 0.021);
        town.trunks = sized.trunks;
        QVERIFY(surelyReached(town) < 0.021);
    }

    void severalServicesAreCorrectedBySimulation() {
        Project project = overflowThroughTandem();
        project.flows[0].erlangs = 20;
        project.flows[0].channels = 2;
        project.trunks[1].bundles = project.trunks[2].bundles = {{20}};
        const DimensioningGoal goal{.blocking = 0.02, .module = 1, .addOnly = true};
        const Dimensioned sized = dimension(project, goal, {});
        QVERIFY(!sized.confirmation->pairModel && sized.confirmation->confirmed);
        project.study.accuracy = 0;
        const Project byModel = sizedFor(project, goal);
        QVERIFY(surelyReached(byModel) > 0.021);
        QCOMPARE(sized.confirmation->addedCircuits, circuitsOf(sized.trunks) - circuitsOf(byModel.trunks));
        project.trunks = sized.trunks;
        QVERIFY(surelyReached(project) < 0.021);
    }

    void failuresAreConfirmedToo() {
        Project project = overflowThroughTandem();
        const Dimensioned sized = dimension(project, {0.01, 0.05, 1}, {});
        QVERIFY(sized.confirmation->confirmed);
        QCOMPARE(sized.confirmation->failureStates, 1);
        QVERIFY(*sized.worstFailureBlocking > 0.04 && *sized.worstFailureBlocking <= 0.05);
        project.trunks = sized.trunks;
        QVERIFY(surelyReached(project, {"cable"}) < 0.0525);
    }

    void threadsChangeNothing() {
        const DimensioningGoal goal{0.02, 0.2, 6};
        const Dimensioned one = dimension(roughTown(), goal, {.threads = 1});
        const Dimensioned many = dimension(roughTown(), goal, {.threads = 4});
        QVERIFY(one.trunks == many.trunks && one.worstBlocking == many.worstBlocking);
        QCOMPARE(one.confirmation->calls, many.confirmation->calls);
    }

    void aStoppedSimulationConfirmsNothing() {
        std::stop_source source;
        const RunControl control{source.get_token(), [&](const Progress& progress) {
                                     if (progress.text.render().ends_with("calls simulated"))
                                         source.request_stop();
                                 }};
        const Dimensioned sized = dimension(roughTown(), {}, control);
        QVERIFY(sized.stopped && sized.meetsTargets && !sized.confirmation->confirmed);
        QCOMPARE(std::ranges::count(sized.notes, "stopped", &Problem::code), 1);
    }

    void aTargetTooLowToSimulateIsNotConfirmed() {
        const Dimensioned sized = dimension(roughTown(), {1e-8}, {});
        QVERIFY(sized.meetsTargets && sized.worstBlocking <= 1e-8 && !sized.confirmation->confirmed);
        QCOMPARE(std::ranges::count(sized.notes, "unconfirmed", &Problem::code), 1);
    }

    void theTownKeepsItsDetours() {
        const Project town = sizedFor(roughTown(), {});
        QCOMPARE(bundlesOf(*findById(town.trunks, "ET")), (std::vector{20, 10}));
        QVERIFY(sizedFor(town, {}) == town);
    }

    void circuitsMoveOnlyToSaveSomething() {
        // For 1%, 20 E need 30 circuits, 12 E need 20, and 30 E need 42.
        QCOMPARE(bundlesOf(sizedGroup({20, 10}, 20).trunks[0]), (std::vector{20, 10}));
        QCOMPARE(bundlesOf(sizedGroup({20, 10}, 12).trunks[0]), (std::vector{20, 10}));
        QCOMPARE(bundlesOf(sizedGroup({20, 10}, 30).trunks[0]), (std::vector{20, 30}));
        QCOMPARE(bundlesOf(sizedGroup({90, 30}, 30).trunks[0]), (std::vector{30, 30}));
        QCOMPARE(bundlesOf(sizedGroup({0, 60}, 30).trunks[0]), (std::vector{0, 60}));
        QCOMPARE(bundlesOf(sizedGroup({20, 5}, 0).trunks[0]), (std::vector{0, 0}));
    }

    void emptiedBundlesAreListed() {
        const Dimensioned sized = sizedGroup({30, 30, 0}, 20);
        QCOMPARE(bundlesOf(sized.trunks[0]), (std::vector{30, 0, 0}));
        QCOMPARE(sized.emptiedBundles.size(), 1);
        QCOMPARE(sized.emptiedBundles[0].bundle, 1);
        QCOMPARE(sized.removedCircuits, 30);
    }

    void addingOnlyKeepsEveryCircuit() {
        QCOMPARE(bundlesOf(sizedGroup({1000, 7}, 1, {.addOnly = true}).trunks[0]), (std::vector{1000, 7}));
        Project town = roughTown();
        town.trunks[0].bundles[0].circuits = 300;
        QVERIFY(dimension(town, {}, {}).removedCircuits > 0);
        const Dimensioned sized = dimension(town, {.addOnly = true}, {});
        QVERIFY(sized.removedCircuits == 0 && sized.addedCircuits > 0 && sized.confirmation->confirmed);
    }
};

TRUNKLINE_TEST(CorrectedSizingTest)
#include "corrected_sizing_test.moc"
