#include "core/blocking/state_solver.h"
#include "core/economics/economics.h"
#include "core/economics/headroom.h"
#include "core/model/validation.h"
#include "core/planning/advice/advice.h"
#include "core/planning/advice/move_text.h"
#include "core/planning/dimensioning/dimensioning.h"
#include "core/planning/protection/standby.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

namespace {

/// An office, A, shares its calls to C between two controllers, P and Q, that have 30 sessions each.
Project pairedControllers() {
    Project project = lettersNetwork({{"AP", 200}, {"PC", 200}, {"AQ", 200}, {"QC", 200}});
    project.study.coverage = 1;
    project.study.retryShare = 0.5;
    project.loadPeriods = {{"peak", 2000, 1}};
    addLettersFlow(project, "AC", 45, {{"AP", "PC"}, {"AQ", "QC"}}).shares = {1, 1};
    for (const char* id : {"P", "Q"}) {
        Component& controller = *findById(project.components, id);
        controller.maxCalls = 30;
        controller.failure = Failure{.unavailability = 0.002};
        controller.cost.capitalPerCircuit = 60;
    }
    return project;
}

int sessionsOf(const Project& project, const char* id) {
    return findById(project.components, id)->maxCalls.value_or(0);
}

} // namespace

class VoicePlanningTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void sessionsHaveAPrice() {
        const Project project = pairedControllers();
        Project more = project;
        findById(more.components, "P")->maxCalls = 80;
        QCOMPARE(economics::capitalOf(project), 3600.0);
        QCOMPARE(economics::capitalToChange(project, more), 3000.0);
        QCOMPARE(economics::capitalToChange(project, addStandby(project, "P").project), 1800.0);
    }

    void theAdviserBuysTheBestNumberOfSessions() {
        const Project project = pairedControllers();
        const auto totalOf = [](const Project& each) {
            return economics::analyseYear(each, {.threads = 1}).total().value;
        };
        double best = totalOf(project);
        for (int choice = 0; choice < 25; ++choice) {
            Project tried = project;
            findById(tried.components, "P")->maxCalls = 20 + 10 * (choice / 5);
            findById(tried.components, "Q")->maxCalls = 20 + 10 * (choice % 5);
            best = std::min(best, totalOf(tried));
        }
        AdviceRequest request;
        request.kinds = {MoveKind::Circuits, MoveKind::Trim};
        request.module = 10;
        const Advice advice = advise(project, request, {});
        QVERIFY(advice.plan && !advice.plan->moves.empty());
        QVERIFY(actionOf(project, IdIndex(project), advice.moves.front().move)
                    .render()
                    .starts_with("Buy 10 more sessions for "));
        TRUNKLINE_NEAR(totalOf(withMoves(project, movesOf(advice.plan.value_or(AdvicePlan()).moves))), best, 1e-4);
    }

    void dimensioningSizesSessionsForAFailure() {
        Project project = pairedControllers();
        dimension(project, {.blocking = 0.01, .failureBlocking = 0.05, .module = 1}, {}).applyTo(project);
        QVERIFY(!hasErrors(validate(project)));
        const std::vector<int> failed{IdIndex(project).component("link AP")};
        QVERIFY(blocking::StateSolver(project).solve(failed).totals.blocking <= 0.05);
        QVERIFY(sessionsOf(project, "P") > 45 && sessionsOf(project, "Q") > 45);
        --*findById(project.components, "Q")->maxCalls;
        QVERIFY(blocking::StateSolver(project).solve(failed).totals.blocking > 0.05);
    }

    void growthOrdersSessions() {
        const Project project = pairedControllers();
        const economics::Headroom room = economics::headroom(project, {.module = 10}, {});
        QVERIFY(!room.orders.empty());
        QVERIFY(CircuitGroups(project).isSessionLimit(room.orders.front().trunk));
    }
};

TRUNKLINE_TEST(VoicePlanningTest)
#include "voice_planning_test.moc"
