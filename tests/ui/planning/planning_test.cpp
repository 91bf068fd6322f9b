#include "core/model/edits.h"
#include "core/model/scenario.h"
#include "core/model/validation.h"
#include "core/planning/dimensioning/dimensioning.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/planning/design_pane.h"
#include "ui/views/findings_view.h"

#include <QAbstractButton>
#include <QAction>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QSlider>
#include <QTest>
#include <QTreeView>
#include <QWizard>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

void typeNumber(QWidget* dialog, const char* name, const QString& number) {
    auto* box = dialog->findChild<QDoubleSpinBox*>(name);
    box->selectAll();
    QTest::keyClicks(box, number);
    QTest::keyClick(box, Qt::Key_Tab);
}

/// Asks for the preview, and leaves the answer to it to the caller.
void startPlanStep(WindowDriver& driver, const char* action, const std::function<void(QWidget*)>& preview,
                   const std::function<void(QWidget*)>& fill = {}) {
    onNextDialog([&](QWidget* dialog) {
        if (fill)
            fill(dialog);
        clickButton(dialog, "Preview");
    });
    if (preview)
        onNextDialog(preview);
    driver.chooseMenu(action);
    driver.waitUntilIdle();
}

void takePlanStep(WindowDriver& driver, const char* action, const QString& button = "Make scenario",
                  const std::function<void(QWidget*)>& fill = {}) {
    startPlanStep(
        driver, action, [button](QWidget* dialog) { clickButton(dialog, button); }, fill);
}

QString labelsOf(const QWidget* dialog) {
    QString words;
    for (const QLabel* label : dialog->findChildren<QLabel*>())
        words += label->text() + "\n";
    return words;
}

void editTraffic(WindowDriver& driver) {
    driver.document().edit("Traffic", [](Project& project) { project.flows[0].erlangs = 300; });
}

/// Dimensions the town in place, edits its traffic meanwhile, and gives that answer to the question that follows.
void dimensionDuringTrafficEdit(WindowDriver& driver, const QString& answer) {
    driver.duringJob("Dimension", [&driver, answer] {
        editTraffic(driver);
        answerNextDialog(answer);
        if (answer != "Discard the result")
            answerNextDialog("Change in place");
    });
    startPlanStep(driver, "dimension", {});
}

} // namespace

class PlanningWindowTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void anAlternativeForTheSelectedFlowIsOneUndoStep() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.selection().set({{ListKind::Flows, "N-E"}});
        for (int dialogs = 0; dialogs < 2; ++dialogs)
            onNextDialog([](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Return); });
        driver.chooseMenu("firstChoiceOnly");
        driver.waitUntilIdle();
        QCOMPARE(driver.document().scenario(), "First choice only: N-E");
        QCOMPARE(driver.document().base().scenarios.back().set.size(), 1);
        driver.document().undoStack().undo();
        QVERIFY(driver.document().base() == loadCase("traffic-town"));
    }

    void aStepShowsWhatItWouldChangeAndCouldNotDoBeforeItIsApplied() {
        WindowDriver driver(loadCase("traffic-town"));
        QString said;
        QStringList firstChange;
        startPlanStep(driver, "diverseRoutes", [&](QWidget* dialog) {
            said = labelsOf(dialog);
            const QAbstractItemModel& model = *dialog->findChild<QTreeView*>("planChanges")->model();
            for (int column = 0; column < 3; ++column)
                firstChange << model.index(0, column, model.index(0, 0)).data().toString();
            clickButton(dialog, "Cancel");
        });
        QVERIFY2(said.contains("Left as they were") && said.contains("W-N"), qPrintable(said));
        QVERIFY2(firstChange[1].contains(" > ") && firstChange[1] != firstChange[2], qPrintable(firstChange.join('|')));
        QVERIFY(!driver.document().isModified());
    }

    void aStepThatFindsRoutesMendsBrokenOnes() {
        for (const char* step : {"shortestRoutes", "tandemOverflow", "diverseRoutes"}) {
            Project town = loadCase("traffic-town");
            town.flows[0].routes = {{"WT"}, {"gone"}};
            town.flows[3].to = "W";
            WindowDriver driver(town);
            startPlanStep(driver, step, [](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Return); });
            QVERIFY2(!hasErrors(validate(driver.document().base())), step);
            QVERIFY(!driver.document().base().flows[3].routes.empty());
        }
    }

    void aResultIsMendedWhereAnEditMadeMeanwhileBreaksIt() {
        Project start = loadCase("traffic-town");
        for (Flow& flow : start.flows)
            flow.routes.clear();
        start.scenarios.clear();
        WindowDriver driver(start);
        driver.duringJob("Shortest routes", [&] {
            driver.document().edit("Delete", [](Project& town) { deleteElements(town, {{ListKind::Trunks, "NE"}}); });
            answerNextDialog("Apply anyway");
            answerNextDialog("Change in place");
        });
        startPlanStep(driver, "shortestRoutes", {});
        QCOMPARE(driver.document().base().flows[0].routes, (IdLists{{"NT", "ET"}}));
        QVERIFY(!hasErrors(validate(driver.document().base())));
    }

    void growthTakesEitherDecimalMark() {
        WindowDriver driver(loadCase("traffic-town"));
        takePlanStep(driver, "trafficGrowth", "Make scenario",
                     [](QWidget* dialog) { typeNumber(dialog, "setting", "12,5"); });
        QCOMPARE(driver.document().base().scenarios.back().trafficScale, 1.125);
    }

    void dimensioningMakesAScenario() {
        WindowDriver driver(loadCase("traffic-town"));
        takePlanStep(driver, "dimension", "Make scenario",
                     [](QWidget* dialog) { typeNumber(dialog, "blocking", "0.5"); });
        QCOMPARE(driver.document().scenario(), "Sized for 0.5%");
        QVERIFY(driver.document().project().trunks ==
                planning::dimension(driver.document().base(), {0.005}, {}).trunks);
    }

    void dimensioningCanOnlyAdd() {
        Project town = loadCase("traffic-town");
        town.trunks[0].bundles[0].circuits = 300;
        WindowDriver driver(town);
        takePlanStep(driver, "dimension", "Make scenario",
                     [](QWidget* dialog) { dialog->findChild<QAbstractButton*>("addOnly")->setChecked(true); });
        QCOMPARE(driver.document().scenario(), "Sized for 1%");
        QCOMPARE(driver.document().project().trunks[0].bundles[0].circuits, 300);
    }

    void connectionsCanBeProtectedInPlace() {
        WindowDriver driver(loadCase("transport-twelve-protected"));
        QString said;
        startPlanStep(driver, "routeConnections", [&](QWidget* dialog) {
            said = labelsOf(dialog);
            clickButton(dialog, "Change in place");
        });
        QVERIFY(driver.document().base().scenarios.empty());
        QVERIFY(driver.document().base().connections != loadCase("transport-twelve-protected").connections);
        QVERIFY(said.contains("Spare capacity"));
    }

    void theWizardMakesATelephoneNetwork() {
        WindowDriver driver(loadCase("transport-twelve-protected"));
        onNextDialog([](QWidget* dialog) {
            auto* wizard = qobject_cast<QWizard*>(dialog);
            QTest::mouseClick(wizard->button(QWizard::NextButton), Qt::LeftButton);
            typeNumber(wizard, "totalErlangs", "500");
            QTest::mouseClick(wizard->button(QWizard::NextButton), Qt::LeftButton);
            QTest::mouseClick(wizard->button(QWizard::FinishButton), Qt::LeftButton);
        });
        QString said;
        onNextDialog([&](QWidget* dialog) {
            said = labelsOf(dialog);
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        driver.chooseMenu("telephoneNetwork");
        driver.waitUntilIdle();
        QCOMPARE(driver.document().base().trunks.size(), 15);
        QVERIFY(said.contains("500"));
    }

    void aDesignIsSteppedThroughAndAdopted() {
        WindowDriver driver(loadCase("transport-twelve-protected"));
        driver.chooseMenu("selectDucts");
        driver.waitUntilIdle();
        QVERIFY(driver.visibleText().contains("69.50"));
        driver.find<ui::FindingsView>()->showSection("maps");
        auto* pane = driver.find<ui::DesignPane>("rightDesign");
        QTest::keyClick(pane->findChild<QSlider*>(), Qt::Key_Home);
        QTRY_VERIFY(driver.visibleText().contains("Removal 0 of 3"));
        answerNextDialog("Make scenario");
        clickButton(driver.find<ui::DesignPane>("leftDesign"), "Adopt as scenario");
        driver.waitUntilIdle();
        QCOMPARE(driver.document().scenario(), "Best: 69.50 km");
    }

    void aMovedSiteAndAnotherScenarioDoNotCostTheResult() {
        const Project town = loadCase("traffic-town");
        WindowDriver driver(town);
        driver.duringJob("Dimension", [&] {
            driver.document().edit("Move", [](Project& project) { project.components[0].position = Point{7, 7}; });
            driver.document().addScenario({"Other"});
            editTraffic(driver);
        });
        takePlanStep(driver, "dimension", "Change in place");
        const Project& base = driver.document().base();
        QVERIFY(base.trunks == planning::dimension(town, {}, {}).trunks && base.trunks != town.trunks);
        QVERIFY(base.components[0].position == (Point{7, 7}));
        QCOMPARE(base.scenarios.back().set.size(), 1);
    }

    void anEditToWhatTheStepReadIsAskedAbout_data() {
        QTest::addColumn<QString>("answer");
        for (const char* answer : {"Run again", "Apply anyway", "Discard the result"})
            QTest::newRow(answer) << answer;
    }

    void anEditToWhatTheStepReadIsAskedAbout() {
        QFETCH(QString, answer);
        const Project town = loadCase("traffic-town");
        WindowDriver driver(town);
        dimensionDuringTrafficEdit(driver, answer);
        Project expected = town;
        expected.flows[0].erlangs = 300;
        if (answer != "Discard the result")
            expected.trunks = planning::dimension(answer == "Run again" ? expected : town, {}, {}).trunks;
        QVERIFY(driver.document().base() == expected);
    }

    void aResultFollowsARenamedScenarioAndOutlivesARemovedOne() {
        for (const bool removed : {false, true}) {
            WindowDriver driver(loadCase("traffic-town"));
            driver.document().addScenario({"Old"});
            driver.duringJob("First choice only", [&] {
                driver.document().editBase("Edit", [&](Project& project) {
                    project.scenarios.back().name = "New";
                    if (removed)
                        project.scenarios.pop_back();
                });
            });
            takePlanStep(driver, "firstChoiceOnly", removed ? "Make scenario" : "Change in place");
            QCOMPARE(driver.document().scenario(), removed ? "Old + First choice only" : "New");
            QCOMPARE(driver.document().project().flows[0].routes.size(), 1);
        }
    }

    void aSecondStepLeavesTheFirstRunning() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.duringJob("First choice only", [&] {
            for (const char* answer : {"Preview", "Make scenario", "Make scenario"})
                answerNextDialog(answer);
            driver.shell().action("trafficGrowth")->trigger();
        });
        startPlanStep(driver, "firstChoiceOnly", {});
        QCOMPARE(driver.document().base().scenarios.size(), loadCase("traffic-town").scenarios.size() + 2);
    }

    void closingDuringAStepAsksFirst() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.duringJob("First choice only", [&] {
            answerNextDialog("Cancel");
            answerNextDialog("Make scenario");
            driver.shell().action("close")->trigger();
        });
        startPlanStep(driver, "firstChoiceOnly", {});
        QCOMPARE(driver.document().scenario(), "First choice only");
    }

    void adoptingADesignOfAnEditedNetworkAsksFirst() {
        WindowDriver driver(loadCase("transport-twelve-protected"));
        driver.duringJob("Duct selection", [&] {
            driver.document().edit("Add", [](Project& project) { project.components.push_back({.id = "New site"}); });
        });
        driver.chooseMenu("selectDucts");
        driver.waitUntilIdle();
        driver.find<ui::FindingsView>()->showSection("maps");
        QTRY_VERIFY(driver.find<ui::DesignPane>("leftDesign")->isVisible());
        for (const QString answer : {"Cancel", "Adopt"}) {
            answerNextDialog(answer);
            if (answer == "Adopt")
                answerNextDialog("Make scenario");
            clickButton(driver.find<ui::DesignPane>("leftDesign"), "Adopt as scenario");
            driver.waitUntilIdle();
            QCOMPARE(driver.document().scenario(), answer == "Adopt" ? "Best: 69.50 km" : "");
        }
    }

    void marksGoOnlyOnTheirKind() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.selection().set({{ListKind::Components, "North"}, {ListKind::Components, "duct-NC"}});
        driver.chooseMenu("markSpecial");
        driver.chooseMenu("markForbidden");
        const auto& components = driver.document().project().components;
        QCOMPARE(findById(components, "North")->connectivity, 2);
        QCOMPARE(findById(components, "North")->selection, DuctSelection::Free);
        QCOMPARE(findById(components, "duct-NC")->selection, DuctSelection::Forbidden);
    }
};

TRUNKLINE_TEST(PlanningWindowTest)
#include "planning_test.moc"
