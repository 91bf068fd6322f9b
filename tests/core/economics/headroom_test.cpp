#include "core/blocking/state_solver.h"
#include "core/economics/headroom_findings.h"
#include "core/economics/load_periods.h"
#include "core/model/scenario.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::economics;
using namespace trunkline::testing;

namespace {

double worstBlockingAt(const Project& project, double scale) {
    double worst = 0;
    for (const LoadPeriod& period : periodsOf(project)) {
        Project loaded = inPeriod(project, period);
        scaleTraffic(loaded, scale);
        for (const traffic::FlowSolution& flow : blocking::StateSolver(loaded).solve({}).solution.flows)
            worst = std::max(worst, flow.blocking);
    }
    return worst;
}

Project twoLoneGroups() {
    Project project = lettersNetwork({{"AB", 30}, {"BC", 30}});
    addLettersFlow(project, "AB", 12, {{"AB"}});
    addLettersFlow(project, "BC", 16, {{"BC"}});
    project.study.economics.growthPerYear = 0.07;
    return project;
}

} // namespace

class HeadroomTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void loneGroupsRunOutWhenErlangSays() {
        const Project project = twoLoneGroups();
        const Headroom result = headroom(project, {.module = 10}, {});
        TRUNKLINE_NEAR(referenceErlangB(30, 16 * result.trafficScale.value_or(0)), 0.01, 1e-3);
        QCOMPARE(result.limitingFlow, "BC");
        QCOMPARE(result.orders.size(), 3U);
        std::vector<int> circuits{30, 30};
        for (const Order& order : result.orders) {
            TRUNKLINE_NEAR(
                referenceErlangB(circuits[order.trunk], project.flows[order.trunk].erlangs * order.trafficScale), 0.01,
                0.03);
            circuits[order.trunk] += order.circuits;
        }
        QCOMPARE(circuits, (std::vector{40, 50}));
        TRUNKLINE_NEAR(yearsUntil(project.study.economics, 1.07 * 1.07).value_or(0), 2, 1e-12);
        QVERIFY(plainText(headroomFindings(project, result), {}, 0).find("leaves 3.5 years") != std::string::npos);
    }

    void theOrdersMeetTheTargetAtTheHorizon() {
        Project project = loadCase("money-three-exchanges");
        const Headroom result = headroom(project, {0.02, 5}, {});
        TRUNKLINE_NEAR(worstBlockingAt(project, result.trafficScale.value_or(0)), 0.02, 1e-3);
        QCOMPARE(result.limitingPeriod.id, "Evening");
        QVERIFY(std::ranges::is_sorted(result.orders, {}, &Order::trafficScale));
        for (const Order& order : result.orders)
            project.trunks[order.trunk].bundles.front().circuits += order.circuits;
        QVERIFY(worstBlockingAt(project, result.horizonScale) <= 0.02);
        QVERIFY(worstBlockingAt(project, 1.2 * result.horizonScale) > 0.02);
    }

    void namesFlowsWithoutARouteAndCopesWithNoTraffic() {
        Project project = twoLoneGroups();
        project.flows[0].routes.clear();
        const Headroom unrouted = headroom(project, {}, {});
        QCOMPARE(unrouted.trafficScale, 0);
        QCOMPARE(unrouted.unrouted, Ids{"AB"});
        scaleTraffic(project, 0);
        QVERIFY(!headroom(project, {}, {}).trafficScale);
    }

    void endsForAGroupThatIsFarTooSmall() {
        Project project = twoLoneGroups();
        project.flows[0].erlangs = 5000;
        const Headroom result = headroom(project, {.module = 1}, {});
        QVERIFY(result.converged);
        QVERIFY(result.orders.front().circuits > 4900);
    }
};

TRUNKLINE_TEST(HeadroomTest)
#include "headroom_test.moc"
