#include "core/failure/path_cuts.h"
#include "core/failure/state_evaluator.h"
#include "core/network/single_causes.h"
#include "tests/support/random_network.h"
#include "tests/support/testing.h"
#include "tests/support/transport_networks.h"

#include <QTest>

#include <numeric>

using namespace trunkline;

/// Holds everything that stands in for the StateEvaluator to what the evaluator says.
class FastPathsTest : public QObject {
    Q_OBJECT

    static Project withAmpleSpares(Project project) {
        for (Component& component : project.components)
            component.spareChannels = 1000;
        return project;
    }

    /// Adds a trunk group on the first connection, and one with a bundle on each of the first two.
    static Project withTrunks(Project project) {
        project.components.push_back({.id = "X", .kind = ComponentKind::Exchange, .dependsOn = {"A"}});
        project.components.push_back({.id = "Y", .kind = ComponentKind::Exchange, .dependsOn = {"B"}});
        const Ids first{project.connections[0].id};
        const Ids second{project.connections[1].id};
        project.trunks = {{.id = "one", .from = "X", .to = "Y", .bundles = {{30, first}}},
                          {.id = "two", .from = "X", .to = "Y", .bundles = {{30, first}, {10, second}}}};
        return project;
    }

private Q_SLOTS:
    void closedFormsAgree() {
        for (unsigned seed = 1; seed <= 30; ++seed) {
            const Project project = withAmpleSpares(testing::randomTransport(seed, 5));
            std::vector<int> all(project.connections.size());
            std::iota(all.begin(), all.end(), 0);
            const failure::RepairableNetwork network = failure::compileRepairable(project, all);
            failure::StateEvaluator state(network.failures);
            for (const int connection : all) {
                const auto isOut = [&](unsigned bits) {
                    return std::ranges::count(state.setFailed(testing::rowsOfBits(bits)).connections().lost(),
                                              connection) > 0;
                };
                double out = 0;
                double outagesPerHour = 0;
                for (unsigned bits = 0; bits < 32; ++bits) {
                    const double chance =
                        failure::stateProbability(network.failures.unavailabilities, testing::rowsOfBits(bits));
                    out += isOut(bits) ? chance : 0;
                    for (unsigned duct = 0; duct < 5; ++duct)
                        if (!isOut(bits) && isOut(bits | 1U << duct))
                            outagesPerHour += chance * network.rates[duct].failuresPerHour;
                }
                const failure::PathCuts cuts =
                    pathCuts(network.failures.protection.connections[connection], network.rates);
                TRUNKLINE_NEAR(cuts.cut(), out, 1e-12);
                TRUNKLINE_NEAR(cuts.cutsPerHour(), outagesPerHour, 1e-12);
            }
        }
    }

    void singleCausesAgree() {
        for (unsigned seed = 1; seed <= 30; ++seed) {
            for (const Project& project :
                 {testing::randomNetwork(seed), withTrunks(withAmpleSpares(testing::randomTransport(seed, 5)))}) {
                const IdIndex ids(project);
                const SingleCauses causes(project, ids, Dependencies(project, ids));
                const failure::FailureModel model = failure::compileFailureModel(project);
                failure::StateEvaluator state(model);
                for (int failed = 0; failed < std::ssize(project.components); ++failed) {
                    state.setFailed({&failed, 1});
                    for (int row = 0; row < std::ssize(project.components); ++row) {
                        QCOMPARE(contains(causes.ofComponent(row), failed), state.isDown(row));
                        QCOMPARE(contains(state.down(), row), state.isDown(row));
                    }
                    for (int row = 0; row < std::ssize(project.connections); ++row)
                        QCOMPARE(contains(causes.ofConnection(row), failed),
                                 std::ranges::count(state.connections().lost(), row) > 0);
                    for (int row = 0; row < std::ssize(project.trunks); ++row)
                        if (model.nominalCircuits[row] > 0)
                            QCOMPARE(contains(causes.ofTrunk(project.trunks[row]), failed),
                                     state.network().circuits[row] == 0);
                }
            }
        }
    }

    void mergedComponentsLeaveTheSameNetwork() {
        for (unsigned seed = 1; seed <= 60; ++seed) {
            const failure::FailureModel model =
                failure::compileFailureModel(withTrunks(testing::randomTransport(seed, 6)));
            const failure::FailureClasses classes = failure::mergeComponents(model);
            failure::StateEvaluator state(model);
            failure::StateEvaluator merged(model);
            for (unsigned bits = 0; bits < 64; ++bits) {
                SortedSet failedClasses;
                for (const int row : testing::rowsOfBits(bits))
                    if (classes.classOf[row] >= 0)
                        failedClasses.push_back(classes.classOf[row]);
                sortUnique(failedClasses);
                QVERIFY(state.setFailed(testing::rowsOfBits(bits)).network() ==
                        merged.setFailed(classes.representatives(failedClasses)).network());
            }
        }
    }

    void aSubmodelServesItsConnectionsAsTheWholeDoes() {
        for (unsigned seed = 1; seed <= 60; ++seed) {
            const failure::FailureModel model = failure::compileFailureModel(testing::randomTransport(seed, 6));
            const failure::Submodel part = failure::submodelFor(model, std::vector{1});
            failure::StateEvaluator whole(model);
            failure::StateEvaluator own(part.model);
            std::mt19937 random(seed);
            for (unsigned bits = 0; bits < 64; ++bits) {
                std::vector<int> failed = testing::rowsOfBits(bits);
                std::ranges::shuffle(failed, random);
                std::vector<int> renumbered;
                for (const int row : failed)
                    if (contains(part.components, row))
                        renumbered.push_back(placeIn(part.components, row));
                QCOMPARE(std::ranges::count(own.setFailed(renumbered).connections().lostInOrder(renumbered),
                                            placeIn(part.connections, 1)),
                         std::ranges::count(whole.setFailed(failed).connections().lostInOrder(failed), 1));
            }
        }
    }
};

TRUNKLINE_TEST(FastPathsTest)
#include "fast_paths_test.moc"
