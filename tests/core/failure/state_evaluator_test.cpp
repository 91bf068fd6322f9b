#include "core/failure/state_evaluator.h"
#include "core/model/validation.h"
#include "tests/support/metro_network.h"
#include "tests/support/plain_solver.h"
#include "tests/support/random_network.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

class StateEvaluatorTest : public QObject {
    Q_OBJECT

    enum Row { Working = 4, WorkingToo, Backup, RivalWorking, Unused };

    /// One group on a connection with a shared backup, whose one spare channel a rival may claim.
    static Project groupOnAConnection() {
        Project project;
        project.components = {{.id = "a"},
                              {.id = "b"},
                              {.id = "A", .kind = ComponentKind::Exchange, .dependsOn = {"a"}},
                              {.id = "B", .kind = ComponentKind::Exchange, .dependsOn = {"b"}}};
        for (const char* id : {"working", "working too", "backup", "rival's", "unused"})
            project.components.push_back(
                {.id = id, .kind = ComponentKind::Risk, .failure = Failure{.unavailability = 0.1}});
        project.connections = {{"ours", "a", "b", 1, {"working", "working too"}, {"backup"}, Protection::Shared},
                               {"rival", "a", "b", 1, {"rival's"}, {"backup"}, Protection::Shared}};
        project.trunks = {{.id = "AB", .from = "A", .to = "B", .bundles = {{30, {"ours"}}, {5, {}}}}};
        return project;
    }

private Q_SLOTS:
    void circuitsAgreeWithThePlainSolver() {
        for (int seed = 0; seed < 40; ++seed) {
            const Project project = testing::randomNetwork(seed);
            QVERIFY(!hasErrors(validate(project)));
            const failure::FailureModel failures = failure::compileFailureModel(project);
            const testing::PlainSolver plain(project);
            failure::StateEvaluator state(failures);
            for (int first = 0; first < std::ssize(project.components); ++first)
                for (int second = 0; second <= first; ++second)
                    QCOMPARE(state.setFailed(std::vector{first, second}).network().circuits,
                             plain.circuits(plain.down({first, second})));
        }
    }

    void aBundleOnAConnectionHasItsProtection() {
        const failure::FailureModel failures = failure::compileFailureModel(groupOnAConnection());
        failure::StateEvaluator state(failures);
        const auto circuits = [&](const std::vector<int>& failed) {
            return state.setFailed(failed).network().circuits[0];
        };
        QCOMPARE(circuits({Working}), 35);
        QCOMPARE(circuits({Working, Backup}), 5);
        QCOMPARE(circuits({Working, RivalWorking}), 5);
        QCOMPARE(circuits({Backup, RivalWorking}), 35);
        QCOMPARE(circuits({0}), 0);
        QCOMPARE(state.setFailed(std::vector{0}).network().exchangesDown, std::vector{2});
    }

    void componentsThatCutTheSameAreMerged() {
        const failure::FailureClasses classes =
            failure::mergeComponents(failure::compileFailureModel(groupOnAConnection()));
        QCOMPARE(classes.members[classes.classOf[Working]], (std::vector<int>{Working, WorkingToo}));
        TRUNKLINE_NEAR(classes.unavailabilities[classes.classOf[Working]], 0.19, 1e-14);
        QCOMPARE(classes.members[classes.classOf[RivalWorking]].size(), 1U);
        QCOMPARE(classes.classOf[Unused], -1);
    }

    void theSyntheticMetroHasThePublishedDimensions() {
        const Project metro = testing::metroNetwork();
        QVERIFY(!hasErrors(validate(metro)));
        QCOMPARE(metro.components.size(), 757U);
        QCOMPARE(metro.trunks.size(), 693U);
        QCOMPARE(metro.flows.size(), 1260U);
        TRUNKLINE_NEAR(failure::stateProbability(failure::compileFailureModel(metro).unavailabilities, {}), 0.987262,
                       1e-5);
    }
};

TRUNKLINE_TEST(StateEvaluatorTest)
#include "state_evaluator_test.moc"
