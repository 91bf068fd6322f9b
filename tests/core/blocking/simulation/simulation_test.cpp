#include "core/blocking/blocking_analysis.h"
#include "core/blocking/services/service_measures.h"
#include "core/blocking/simulation/state_simulation.h"
#include "tests/support/exact_chain.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

#include <numeric>

using namespace trunkline;
using namespace trunkline::blocking;
using namespace trunkline::testing;

namespace {

Project tinyOverflowNetwork() {
    Project project = lettersNetwork({{"AB", 4}, {"BC", 2}, {"AC", 3}, {"BD", 1}, {"DC", 1}});
    project.services = {{.id = "wide", .holdingSeconds = 500}};
    addLettersFlow(project, "AC", 2, {{"AB", "BC"}, {"AB", "BD", "DC"}, {"AC"}});
    addLettersFlow(project, "AB", 1, {{"AB"}});
    addLettersFlow(project, "AC wide", 0.7, {{"AC"}, {"AB", "BC"}}).service = "wide";
    return project;
}

Project oneGroupOffered(double erlangs) {
    Project project = lettersNetwork({{"AB", 10}});
    addLettersFlow(project, "AB", erlangs, {{"AB"}});
    return project;
}

} // namespace

class SimulationTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void everyRoutingRuleMatchesItsMarkovChain() {
        const std::vector<std::function<void(Project&)>> rules{
            [](Project&) {},
            [](Project& project) { project.flows[0].crankback = false; },
            [](Project& project) { project.flows[2].channels = 2; },
            [](Project& project) { project.trunks[0].reserved = project.trunks[2].reserved = 1; },
            [](Project& project) {
                project.trunks[2].serviceLimits = {{"wide", 1}};
            },
            [](Project& project) {
                project.flows[2].returnChannels = 2;
                project.flows[0].returnChannels = 0;
            }};
        Project together = tinyOverflowNetwork();
        std::vector<Project> projects;
        for (const auto& rule : rules) {
            rule(projects.emplace_back(tinyOverflowNetwork()));
            rule(together);
        }
        projects.push_back(together);
        for (const Project& project : projects) {
            const std::vector<double> exact = exactBlocking(project);
            const StateSimulation simulation = checkBySimulation(project, {}, 600'000).simulation;
            for (std::size_t row = 0; row < exact.size(); ++row) {
                const auto [value, halfWidth] = static_cast<Estimate>(simulation.flows[row].blocking);
                QVERIFY(halfWidth < 0.01);
                TRUNKLINE_NEAR(value, exact[row], 2 * halfWidth / exact[row]);
            }
        }
    }

    void intervalsCoverAsOftenAsTheyClaim() {
        int covered = 0;
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            const Estimate blocking = checkBySimulation(oneGroupOffered(8), {}, 20'000, {.threads = 1, .seed = seed})
                                          .simulation.network.blocking;
            covered += std::abs(blocking.value - referenceErlangB(10, 8)) <= blocking.halfWidth ? 1 : 0;
        }
        QVERIFY2(covered >= 181 && covered <= 198, qPrintable(QString::number(covered)));
    }

    void theSeedDecidesAndThreadsDoNot() {
        const auto blockingWith = [](const RunControl& control) {
            return checkBySimulation(loadCase("traffic-town"), {}, 300'000, control).simulation.network.blocking.value;
        };
        QVERIFY(blockingWith({.threads = 1}) == blockingWith({.threads = 2}));
        QVERIFY(blockingWith({.seed = 2}) != blockingWith({}));
    }

    void carriedTrafficIsWhatIsNotLost() {
        const StateSimulation simulation = checkBySimulation(oneGroupOffered(8), {}, 100'001).simulation;
        QCOMPARE(simulation.calls, 100'001);
        TRUNKLINE_NEAR(simulation.carried[0], 8 * (1 - simulation.network.blocking.value), 1e-12);
    }

    void aFlowWithoutTrafficIsStillMeasured() {
        Project project = oneGroupOffered(8);
        addLettersFlow(project, "BA", 0, {{"AB"}});
        TRUNKLINE_NEAR(checkBySimulation(project, {}, 2'000'000).simulation.flows[1].blocking.value,
                       referenceErlangB(10, 8), 0.07);
    }

    void aDisconnectedFlowIsBlockedForCertain() {
        const StateSimulation simulation = checkBySimulation(oneGroupOffered(8), {"link AB"}, 1000).simulation;
        QCOMPARE(simulation.network.blocking.value, 1.0);
        QCOMPARE(simulation.network.blocking.halfWidth, 0.0);
    }

    void aShortOrStoppedRunSaysSo() {
        QVERIFY(checkBySimulation(oneGroupOffered(5000), {}, 1000).simulation.tooShort);
        const std::stop_source source;
        const RunControl control{source.get_token(), [&](const Progress&) { source.request_stop(); }};
        QVERIFY(checkBySimulation(oneGroupOffered(8), {}, 1'000'000'000'000, control).simulation.stopped);
    }

    void refinedMeansCorrectTheModel() {
        Project project = tinyOverflowNetwork();
        for (Component& component : project.components)
            if (component.id != "link BD")
                component.failure.reset();
        findById(project.components, "link BD")->failure = Failure{0.3};
        Project cut = project;
        findById(cut.trunks, "BD")->bundles[0].circuits = 0;
        const double exact = 0.7 * exactBlocking(project)[0] + 0.3 * exactBlocking(cut)[0];
        const BlockingResult model = analyse(project);
        QVERIFY(!model.network.blocking.refined);
        project.study.simulateCalls = 2'000'000;
        const BlockingResult result = analyse(project);
        const Bounded& blocking = result.flows[0].blocking;
        QVERIFY(std::abs(blocking.refined->value - exact) < 2 * blocking.refined->halfWidth);
        QVERIFY(std::abs(blocking.mean - exact) > 5 * blocking.refined->halfWidth);
        QCOMPARE(blocking.mean, model.flows[0].blocking.mean);
        QCOMPARE(result.network.extraLostErlangs, model.network.extraLostErlangs);
        QCOMPARE(result.services->services[0].blocking.refined->value, result.flows[2].blocking.refined->value);
    }
};

TRUNKLINE_TEST(SimulationTest)
#include "simulation_test.moc"
