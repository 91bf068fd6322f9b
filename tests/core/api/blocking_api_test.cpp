#include "core/api/blocking.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

class BlockingApiTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void resultsComeById() {
        const Project project = testing::loadCase("traffic-one-trunk");
        const api::BlockingSummary summary = api::analyseBlocking(project);
        TRUNKLINE_NEAR(summary.flowBlocking.at("A-B").nominal, 0.00845749834, 1e-6);
        QVERIFY(summary.extraLostErlangs.at("east") > summary.extraLostErlangs.at("west"));
        QVERIFY(summary.json.find("\"revenue_loss\"") != std::string::npos);
        QCOMPARE(api::solveBlocking(project, {"east", "west"}).flowBlocking.at("A-B"), 1.0);
        TRUNKLINE_NEAR(api::solveBestBlocking(project).flowBlocking.at("A-B").value, 0.00845749834, 0.02);
    }

    void badInputThrows() {
        Project project = testing::loadCase("traffic-one-trunk");
        QVERIFY_THROWS_EXCEPTION(InputError, api::solveBlocking(project, {"north"}));
        project.flows[0].erlangs = -1;
        QVERIFY_THROWS_EXCEPTION(InputError, api::analyseBlocking(project));
    }
};

TRUNKLINE_TEST(BlockingApiTest)
#include "blocking_api_test.moc"
