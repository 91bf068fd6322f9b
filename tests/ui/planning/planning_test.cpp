#include "core/model/scenario.h"
#include "core/planning/dimensioning/dimensioning.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/planning/design_pane.h"
#include "ui/views/findings_view.h"

#include <QAbstractButton>
#include <QDoubleSpinBox>
#include <QSlider>
#include <QTest>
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

void takePlanStep(WindowDriver& driver, const char* action, const QString& button = "Make scenario",
                  const std::function<void(QWidget*)>& fill = {}) {
    onNextDialog([&](QWidget* dialog) {
        if (fill)
            fill(dialog);
        clickButton(dialog, button);
    });
    driver.chooseMenu(action);
    driver.waitUntilIdle();
}

} // namespace

class PlanningWindowTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void anAlternativeForTheSelectedFlowIsOneUndoStep() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.selection().set({{ListKind::Flows, "N-E"}});
        onNextDialog([](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Return); });
        driver.chooseMenu("firstChoiceOnly");
        driver.waitUntilIdle();
        QCOMPARE(driver.document().scenario(), "First choice only: N-E");
        QCOMPARE(driver.document().base().scenarios.back().set.size(), 1);
        driver.document().undoStack().undo();
        QVERIFY(driver.document().base() == loadCase("traffic-town"));
    }

    void growthTakesEitherDecimalMark() {
        WindowDriver driver(loadCase("traffic-town"));
        takePlanStep(driver, "trafficGrowth", "Make scenario",
                     [](QWidget* dialog) { typeNumber(dialog, "setting", "12,5"); });
        QCOMPARE(driver.document().base().scenarios.back().trafficScale, 1.125);
    }

    void dimensioningShowsWhatItDid() {
        WindowDriver driver(loadCase("traffic-town"));
        takePlanStep(driver, "dimension", "Make scenario",
                     [](QWidget* dialog) { typeNumber(dialog, "blocking", "0.5"); });
        QCOMPARE(driver.document().scenario(), "Sized for 0.5%");
        QVERIFY(driver.document().project().trunks ==
                planning::dimension(driver.document().base(), {0.005}, {}).trunks);
        QVERIFY(driver.find<QDialog>("planSummary")->isVisible());
    }

    void connectionsCanBeProtectedInPlace() {
        WindowDriver driver(loadCase("transport-twelve-protected"));
        takePlanStep(driver, "routeConnections", "Change in place");
        QVERIFY(driver.document().base().scenarios.empty());
        QVERIFY(driver.document().base().connections != loadCase("transport-twelve-protected").connections);
        QVERIFY(driver.visibleText().contains("Spare capacity"));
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
        driver.chooseMenu("telephoneNetwork");
        driver.waitUntilIdle();
        QCOMPARE(driver.document().base().trunks.size(), 15);
        QVERIFY(driver.visibleText().contains("500"));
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
        clickButton(driver.find<ui::DesignPane>("leftDesign"), "Adopt as scenario");
        driver.waitUntilIdle();
        QCOMPARE(driver.document().scenario(), "Best: 69.50 km");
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
