#include "core/economics/headroom_findings.h"
#include "core/economics/prices.h"
#include "core/model/scenario.h"
#include "core/planning/advice/advice_findings.h"
#include "core/planning/advice/move_text.h"
#include "tests/support/importing.h"
#include "tests/support/metro_network.h"
#include "tests/support/testing.h"
#include "tests/ui/editors/editor_driver.h"
#include "ui/advice/advice_views.h"

#include <QMenu>
#include <QPushButton>
#include <QTableView>
#include <QTest>
#include <QUndoStack>

using namespace trunkline;
using testing::EditorDriver;

namespace {

Project pricedExchanges() {
    return testing::loadCase("money-three-exchanges");
}

void runPage(EditorDriver& user, const QString& page, const QString& view = {}) {
    user.showView(page, view);
    user.press("F5");
    user.waitUntilIdle();
}

const planning::Advice& adviceOnShow(EditorDriver& user) {
    return *planning::adviceIn(*user.shell().published().at("advice").findings);
}

void clickLine(QListWidget* list, int line) {
    list->scrollToItem(list->item(line));
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->item(line)).center());
}

/// Clicks the tick box of a line.
void tickLine(QListWidget* list, int line) {
    list->scrollToItem(list->item(line));
    const QRect place = list->visualItemRect(list->item(line));
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {place.left() + 10, place.center().y()});
}

} // namespace

class AdvicePageTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void linesShowOnTheMapAndTickedOnesBecomeAScenario() {
        EditorDriver user(pricedExchanges());
        runPage(user, "What to do");
        const planning::Advice advice = adviceOnShow(user);
        const Project before = user.project();
        const IdIndex ids(before);
        auto* list = user.find<QListWidget>("moveList");
        QVERIFY(advice.moves.size() > 2);
        QCOMPARE(list->count(), std::ssize(advice.moves));
        QCOMPARE(list->item(0)->text().toStdString(), planning::adviceSentence(before, ids, advice.moves[0]).render());

        clickLine(list, 0);
        QVERIFY(user.selection().elements() == planning::elementsOf(before, ids, advice.moves[0].move));
        QVERIFY(!user.find<QPushButton>("scenarioOfTicked")->isEnabled());
        QTest::keyClick(list, Qt::Key_Down);
        QVERIFY(user.selection().elements() == planning::elementsOf(before, ids, advice.moves[1].move));
        QTest::keyClick(list, Qt::Key_Space);
        tickLine(list, 0);
        user.click("scenarioOfTicked");
        user.waitUntilIdle();
        const Project made = scenarioNamed(user.document().base(), "2 advised moves");
        QVERIFY(made.trunks == planning::withMoves(before, {advice.moves[0].move, advice.moves[1].move}).trunks);
        QVERIFY(made.trunks != before.trunks);
        QVERIFY(list->isVisible() && user.find<QWidget>("compareAdvised")->isVisible());

        user.keys("Ctrl+Z");
        user.waitUntilIdle();
        QVERIFY(user.document().base() == before);
        QCOMPARE(user.find<QListWidget>("moveList")->item(1)->checkState(), Qt::Checked);
    }

    void thePlanKeepsToTheMovesModuleAndBudgetChosen() {
        EditorDriver user(pricedExchanges());
        user.showView("What to do");
        for (QAction* kind : user.find<QPushButton>("adviceMoves")->menu()->actions())
            kind->trigger();
        user.click("adviceRun");
        user.waitUntilIdle();
        QVERIFY(!user.shell().published().contains("advice"));
        user.find<QAction>("move:circuits")->trigger();
        QWidget* module = user.find<QWidget>("adviceModule");
        QTest::keyClick(module, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(module, "4");
        user.type("adviceBudget", "-5");
        user.waitUntilIdle();
        QVERIFY(!user.shell().published().contains("advice"));
        user.type("adviceBudget", "1000 EUR");
        user.waitUntilIdle();

        const planning::AdvicePlan plan = adviceOnShow(user).plan.value();
        QVERIFY(plan.capital > 0 && plan.capital <= 1000);
        for (const planning::AdvisedMove& advised : plan.moves)
            QVERIFY(advised.move.kind() == planning::MoveKind::Circuits && advised.move.circuits % 4 == 0);
        const ui::Published again =
            user.shell().results().analyst().run(planning::adviceTopic(), user.document().snapshot(), {});
        QCOMPARE(planning::adviceIn(*again.findings)->request.budget.value_or(0), 1000);
        const double capital = economics::capitalOf(user.project());
        user.showView("What to do", "Plan");
        user.click("scenarioOfPlan");
        const Project& base = user.document().base();
        QCOMPARE(economics::capitalOf(applyScenario(base, base.scenarios.at(0))) - capital, plan.capital);
        user.click("compareAdvised");
        user.waitUntilIdle();
        TRUNKLINE_SAYS(user.visibleText(), "“Advised plan within 1,000” does best");
        TRUNKLINE_SAYS(user.visibleText(), "Advised plan within 1,000 (best)");
        user.document().editBase("Add", [](Project& project) { project.scenarios.push_back({"Later"}); });
        user.waitUntilIdle();
        TRUNKLINE_SAYS(user.visibleText(), "This comparison is of other alternatives");
    }

    void theFirstListComesBeforeThePlanAndStopKeepsIt() {
        // With circuits this cheap, the plan takes many rounds more than the first list.
        Project project = testing::metroNetwork(0.3);
        project.catalogue = {{.id = "trunk", .cost = {.yearlyPerCircuit = 0.5}}};
        project.study.accuracy = 0;
        EditorDriver user(project);
        user.showView("What to do");
        user.press("F5");
        QTRY_VERIFY_WITH_TIMEOUT(user.shell().published().contains("advice"), 80'000);
        QVERIFY(user.shell().runner().isRunning("advice") && !user.shell().published().at("advice").complete);
        TRUNKLINE_SAYS(user.visibleText(), "The search for the best plan goes on.");
        const int lines = user.find<QListWidget>("moveList")->count();
        tickLine(user.find<QListWidget>("moveList"), 0);
        user.click("adviceRun");
        user.waitUntilIdle();
        TRUNKLINE_SAYS(user.visibleText(), "The search was stopped");
        const auto* list = user.find<QListWidget>("moveList");
        QCOMPARE(list->count(), lines);
        QCOMPARE(list->item(0)->checkState(), Qt::Checked);
    }

    void withoutPricesItLeadsToTheCatalogue() {
        EditorDriver user(testing::loadCase("traffic-town"));
        runPage(user, "What to do");
        TRUNKLINE_SAYS(user.visibleText(), "No element has a price");
        QVERIFY(user.find<QListWidget>("moveList")->count() > 0);
        QVERIFY(!user.find<QWidget>("adviceBudget")->isVisible());
        user.click("enterPrices");
        const auto* grid = qobject_cast<QTableView*>(QApplication::focusWidget());
        QVERIFY(grid != nullptr);
        const int first = grid->columnAt(0);
        QCOMPARE(grid->model()->headerData(first, Qt::Horizontal).toString(), "Capital");
        user.typeInCell("50");
        QCOMPARE(user.project().catalogue.at(0).cost.capitalPerCircuit, 50);
        user.showView("What to do");
        user.waitUntilIdle();
        TRUNKLINE_SAYS(user.visibleText(), "older than the last change");
        QVERIFY(user.find<QWidget>("adviceBudget")->isVisible());
    }

    void aMoveThatCanNoLongerBeMadeMakesNoScenario() {
        EditorDriver user(pricedExchanges());
        runPage(user, "What to do");
        tickLine(user.find<QListWidget>("moveList"), 0);
        user.document().editBase("Clear", [](Project& project) {
            project.flows.clear();
            project.trunks.clear();
        });
        user.waitUntilIdle();
        testing::onNextDialog([](QWidget* dialog) { dialog->close(); });
        user.click("scenarioOfTicked");
        user.waitUntilIdle();
        QVERIFY(user.document().base().scenarios.empty());
    }

    void moneyShowsTheYearAndGrowthFollowsItsTarget() {
        EditorDriver user(pricedExchanges());
        runPage(user, "Money");
        const Headlines year = user.shell().published().at("economics").findings->headlines;
        const auto cost = std::ranges::find(year, "yearly_cost", [](const Headline& each) { return each.measure.key; });
        QCOMPARE(cost->value, economics::yearlyCost(user.project()));
        TRUNKLINE_SAYS(user.visibleText(), QString::fromStdString(cost->measure.title.render()));

        const auto headroom = [&] { return user.shell().published().at("headroom").findings->headlines.at(0).value; };
        runPage(user, "Money", "Growth");
        const double strict = headroom();
        QWidget* target = user.find<QWidget>("growthTarget");
        QTest::keyClick(target, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(target, "10");
        user.click("headroomRun");
        user.waitUntilIdle();
        QVERIFY(headroom() > strict);
        const ui::Published again =
            user.shell().results().analyst().run(economics::headroomTopic(), user.document().snapshot(), {});
        QCOMPARE(again.findings->headlines.at(0).value, headroom());

        user.click("editGrowth");
        QCOMPARE(QApplication::focusWidget()->objectName(), "economics.growth_per_year");
    }
};

TRUNKLINE_TEST(AdvicePageTest)
#include "advice_page_test.moc"
