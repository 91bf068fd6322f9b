#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"

#include <QAction>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class SimulationPageTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void simulatesTheSelectedFailure() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.showView("Blocking", "Simulation");
        driver.selection().set({{ListKind::Components, "link-NE"}});
        QTest::mouseClick(driver.find<QPushButton>("simulationSelection"), Qt::LeftButton);
        QCOMPARE(driver.find<QLineEdit>("simulationFailed")->text(), "link-NE");
        auto* calls = driver.find<QSpinBox>("simulationCalls");
        calls->selectAll();
        QTest::keyClicks(calls, "1");
        driver.chooseMenu("simulate");
        driver.waitUntilIdle();
        const Findings& findings = *driver.shell().published().at("simulation").findings;
        TRUNKLINE_NEAR(findings.headlines.front().value, 0.18838, 0.03);
        QCOMPARE(std::get<Chart>(findings.sections.front().blocks.back()).series.front().points.size(), 9U);
        QTRY_VERIFY(driver.visibleText().contains("State: carrier link-NE, North–East. Calls simulated: 1,000,000."));
    }

    void stopKeepsWhatThereIs() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.find<QSpinBox>("simulationCalls")->setValue(100000);
        driver.chooseMenu("simulate");
        QTest::mouseClick(driver.find<QPushButton>("simulationRun"), Qt::LeftButton);
        driver.waitUntilIdle();
        QTRY_VERIFY(driver.visibleText().contains("The run was stopped"));
    }

    void subscribersBecomeFlowsInOneUndoStep() {
        WindowDriver driver(loadCase("isdn"));
        driver.chooseMenu("subscribersToFlows");
        QVERIFY(driver.document().project().subscribers.empty());
        QVERIFY(driver.document().project().flows.front().erlangs > 10);
        QVERIFY(!driver.find<QAction>("subscribersToFlows")->isEnabled());
        driver.document().undoStack().undo();
        QVERIFY(driver.document().project() == loadCase("isdn"));
    }
};

TRUNKLINE_TEST(SimulationPageTest)
#include "simulation_page_test.moc"
