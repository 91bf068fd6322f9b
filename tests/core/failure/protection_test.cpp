#include "core/failure/state_evaluator.h"
#include "tests/support/testing.h"
#include "tests/support/transport_networks.h"

#include <QTest>

using namespace trunkline;

class ProtectionTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void oneSpareServesFiveSystems() {
        const auto model = failure::compileFailureModel(testing::loadCase("transport-one-for-five"));
        QCOMPARE(model.protection.sizedSpares, (std::vector<std::int64_t>{0, 0, 0, 0, 0, 0, 0, 1}));
        failure::StateEvaluator state(model);
        QVERIFY(state.setFailed(std::vector{3}).connections().lost().empty());
        QCOMPARE(state.setFailed(std::vector{3, 2}).connections().lost(), (std::vector{1, 0}));
        QCOMPARE(state.setFailed(std::vector{3, 2}).connections().lostInOrder(std::vector{3, 2}), std::vector{0});
        QCOMPARE(state.setFailed(std::vector{0}).connections().lost().size(), 5U);
    }

    void sizingCountsComponentsThatNeverFail() {
        Project project = testing::loadCase("transport-one-for-five");
        project.components.push_back({.id = "rack", .kind = ComponentKind::Risk});
        project.components[2].dependsOn = project.components[3].dependsOn = {"rack"};
        QCOMPARE(failure::compileProtection(project).spares[7], 2);
    }

    void competitorsOfCompetitorsMatterOnlyInOrder() {
        Project project;
        for (const char* id : {"a", "b", "c", "x", "y"})
            project.components.push_back({.id = id});
        project.connections = {{"1", "", "", 1, {"a"}, {"x"}, Protection::Shared},
                               {"2", "", "", 1, {"b"}, {"x", "y"}, Protection::Shared},
                               {"3", "", "", 1, {"c"}, {"y"}, Protection::Shared}};
        const auto network = failure::compileProtection(project);
        QCOMPARE(relevantComponents(network, std::vector{0}, failure::ClaimOrder::Ignored), (std::vector{0, 1, 3, 4}));
        QCOMPARE(sharingGroup(network, std::vector{0}, failure::ClaimOrder::Modelled), (std::vector{0, 1, 2}));
    }

    void agreesWithThePlainRules() {
        for (unsigned seed = 1; seed <= 60; ++seed) {
            const Project project = testing::randomTransport(seed, 5);
            const testing::PlainProtection plain(project);
            const auto model = failure::compileFailureModel(project);
            failure::StateEvaluator state(model);
            std::mt19937 random(seed);
            for (unsigned bits = 0; bits < 64; ++bits) {
                std::vector<int> failed = testing::rowsOfBits(bits);
                std::ranges::shuffle(failed, random);
                for (const bool ordered : {false, true}) {
                    std::vector<bool> down(project.connections.size());
                    for (const int lost : ordered ? state.setFailed(failed).connections().lostInOrder(failed)
                                                  : state.setFailed(failed).connections().lost())
                        down[lost] = true;
                    QVERIFY2(down == plain.down(failed, ordered), qPrintable(QString("seed %1").arg(seed)));
                }
            }
        }
    }
};

TRUNKLINE_TEST(ProtectionTest)
#include "protection_test.moc"
