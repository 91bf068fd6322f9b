#include "core/blocking/blocking_topic.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"

#include <QTableView>
#include <QTest>
#include <QTreeWidget>

#include <atomic>

using namespace trunkline;
using namespace trunkline::testing;

class ResultStoreTest : public QObject {
    Q_OBJECT
    static constexpr const char* withoutRoutes = "No alternative routes";

    static void pressAndWait(WindowDriver& driver, const QString& keys) {
        driver.press(keys);
        driver.waitUntilIdle();
        driver.waitUntilIdle();
    }

    static bool isStaleIn(WindowDriver& driver, const std::string& scenario) {
        driver.document().setScenario(scenario);
        driver.waitUntilIdle();
        return driver.visibleText().contains("older than the last change");
    }

private Q_SLOTS:
    void eachScenarioShowsItsOwnResult() {
        WindowDriver driver(loadCase("compare-town"));
        pressAndWait(driver, "F5");
        driver.document().setScenario(withoutRoutes);
        QVERIFY(driver.visibleText().contains("Press Run (F5)"));
        pressAndWait(driver, "F5");
        QVERIFY(driver.visibleText().contains("Mean blocking") && !driver.visibleText().contains("0.4863%"));
        QVERIFY(!isStaleIn(driver, {}));
        QVERIFY(driver.visibleText().contains("0.4863%"));
    }

    void aRunBelongsToTheScenarioThatItStartedIn() {
        WindowDriver driver(loadCase("compare-town"));
        driver.duringJob("Blocking", [&] { driver.document().setScenario(withoutRoutes); });
        pressAndWait(driver, "F5");
        QVERIFY(driver.shell().published().empty());
        QVERIFY(!isStaleIn(driver, {}));
        QVERIFY(driver.visibleText().contains("0.4863%"));
    }

    void onlyWhatAnAnalysisReadsMakesItStale() {
        WindowDriver driver(loadCase("compare-town"));
        pressAndWait(driver, "F7");
        driver.showView("Blocking");
        driver.document().edit("Harmless", [](Project& project) {
            project.name = "Another";
            project.components[0].position = Point{7, 7};
            project.study.sla.fee = 7;
        });
        QVERIFY(!isStaleIn(driver, {}) && !isStaleIn(driver, withoutRoutes));
        driver.document().edit("In the scenario", [](Project& project) { project.flows[0].erlangs = 20; });
        QVERIFY(isStaleIn(driver, withoutRoutes) && !isStaleIn(driver, {}));
        driver.document().undoStack().undo();
        QVERIFY(!isStaleIn(driver, withoutRoutes));
        driver.document().edit("Study", [](Project& project) { project.study.model = BlockingModel::Erlang; });
        QVERIFY(isStaleIn(driver, withoutRoutes) && isStaleIn(driver, {}));
    }

    void aResultFollowsItsScenarioToANewName() {
        WindowDriver driver(loadCase("compare-town"));
        driver.document().setScenario(withoutRoutes);
        pressAndWait(driver, "F5");
        const auto findings = driver.shell().published().at("blocking").findings;
        driver.document().editBase("Rename", [](Project& base) {
            std::ranges::find(base.scenarios, withoutRoutes, &Scenario::name)->name = "Direct";
        });
        QVERIFY(!isStaleIn(driver, "Direct"));
        QVERIFY(driver.shell().published().at("blocking").findings == findings);
    }

    void thePagesCompareAndTheReportAnalyseEachScenarioOnce() {
        std::atomic<int> runs = 0;
        WindowDriver driver(loadCase("compare-town"));
        const ui::Analyst plain = driver.shell().results().analyst();
        driver.shell().results().setAnalyser("blocking", [&](const ui::Snapshot& project, const RunControl& control) {
            ++runs;
            return plain.run(blocking::blockingTopic(), project, control);
        });
        driver.press("F5"); // The page runs the base itself, and Compare waits for it.
        pressAndWait(driver, "F7");
        QCOMPARE(runs, 2);

        driver.document().setScenario(withoutRoutes);
        driver.showView("Blocking", "Components");
        QTRY_VERIFY(driver.find<QTableView>("components")->isVisible());
        driver.document().edit("More traffic", [](Project& project) { project.flows[0].erlangs = 20; });
        driver.waitUntilIdle();
        onNextDialog([&](QWidget* dialog) {
            driver.waitUntilIdle();
            const auto listed = dialog->findChild<QTreeWidget*>()->findItems("Comparison", Qt::MatchStartsWith);
            QStringList ticked;
            for (const QTreeWidgetItem* item : listed)
                if (item->checkState(0) == Qt::Checked)
                    ticked << item->text(0);
            clickButton(dialog, "Close");
            QCOMPARE(ticked, QStringList{"Comparison: Blocking"});
        });
        pressAndWait(driver, "Ctrl+P");
        QCOMPARE(runs, 3);
        QVERIFY(!isStaleIn(driver, withoutRoutes));
    }

    void aStoppedRunIsNotReused() {
        int runs = 0;
        const Topic topic{"count", {}, {}, {}, [&runs](const Project&, const RunControl&) {
                              ++runs;
                              return Findings();
                          }};
        const auto project = std::make_shared<const Project>();
        std::stop_source stop;
        stop.request_stop();
        ui::Analyst analyst;
        for (const RunControl& control : {RunControl{stop.get_token()}, RunControl(), RunControl()})
            analyst.resultFor(topic, {}, project, control);
        QCOMPARE(runs, 2);
    }
};

TRUNKLINE_TEST(ResultStoreTest)
#include "result_store_test.moc"
