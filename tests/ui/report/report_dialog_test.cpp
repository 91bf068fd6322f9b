#include "core/findings/table_building.h"
#include "tests/support/testing.h"
#include "tests/ui/report/pdf_reading.h"
#include "tests/ui/window_driver.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTemporaryDir>
#include <QTest>
#include <QTreeWidget>

#include <algorithm>
#include <thread>

using namespace trunkline;
using namespace trunkline::testing;

class ReportDialogTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;
    const QString pdf_ = folder_.filePath("report.pdf");

    static QTreeWidgetItem* partNamed(QWidget* dialog, const QString& title) {
        return dialog->findChild<QTreeWidget*>("reportParts")->findItems(title, Qt::MatchExactly).value(0);
    }

    static void chooseFull(QWidget* dialog) {
        QTest::keyClick(dialog->findChild<QComboBox*>("reportPreset"), Qt::Key_Down);
    }

    /// Opens the dialog, lets `choose` use it, and saves the PDF.
    void saveReport(WindowDriver& driver, const std::function<void(QWidget*)>& choose) {
        onNextDialog([&](QWidget* dialog) {
            choose(dialog);
            driver.waitUntilIdle();
            answerNextFileDialog(pdf_);
            clickButton(dialog, "Save PDF…");
            QTRY_VERIFY_WITH_TIMEOUT(!dialog->isVisible(), 60'000);
        });
        driver.press("Ctrl+P");
        driver.waitUntilIdle();
    }

private Q_SLOTS:
    void init() { QFile::remove(pdf_); }

    void theBriefComesFirstAndTheProjectKeepsItsWords() {
        WindowDriver driver(loadCase("traffic-town"));
        saveReport(driver, [](QWidget* dialog) {
            QTest::keyClicks(dialog->findChild<QLineEdit*>("reportTitle"), "Plan for ");
            QTest::keyClicks(dialog->findChild<QLineEdit*>("reportAuthor"), "Planning office");
            QTest::keyClicks(dialog->findChild<QPlainTextEdit*>("reportRecommendation"), "Lay a second duct.");
        });
        QVERIFY(pdfPages(pdf_).size() <= 4);
        QVERIFY(pdfPages(pdf_).front().contains("Recommendation Lay a second duct."));
        QVERIFY(pdfPages(pdf_).front().contains("Plan for ") && driver.document().base().name.starts_with("Plan for "));
        QCOMPARE(driver.document().base().author, "Planning office");
        QCOMPARE(driver.document().base().recommendation, "Lay a second duct.");
        QVERIFY(!driver.shell().published().at("blocking").stale);
        driver.press("Ctrl+Z");
        QVERIFY(driver.document().base().recommendation.empty());
    }

    void theChosenPartsGoOnTheChosenPaper() {
        WindowDriver driver(loadCase("traffic-town"));
        saveReport(driver, [&](QWidget* dialog) {
            chooseFull(dialog);
            driver.waitUntilIdle();
            auto* parts = dialog->findChild<QTreeWidget*>("reportParts");
            parts->setCurrentItem(partNamed(dialog, "Assumptions and method"));
            QTest::keyClick(parts, Qt::Key_Space);
            QTest::keyClick(dialog->findChild<QComboBox*>("reportPaper"), Qt::Key_Down);
        });
        const QString text = pdfText(pdf_);
        QVERIFY(text.contains("0.4863%"));
        QVERIFY(text.contains("Chance of more")); // An axis, which the window's thread recorded for the worker.
        QVERIFY(!text.contains("Assumptions and method") && !text.contains("Survivability"));
        QVERIFY(outputOf("pdfinfo", {pdf_}).contains("(letter)"));
    }

    void afterAnEditItStillComparesOnlyWhatWasTicked() {
        WindowDriver driver(loadCase("compare-town"));
        driver.shell().showResultsPage("compare");
        auto* alternatives = driver.find<QListWidget>("comparedAlternatives");
        alternatives->setCurrentRow(2);
        QTest::keyClick(alternatives, Qt::Key_Space);
        driver.press("F7");
        driver.waitUntilIdle();
        driver.document().edit("More traffic", [](Project& project) { project.flows[0].erlangs = 20; });
        driver.waitUntilIdle();
        saveReport(driver, chooseFull);
        const QString text = pdfText(pdf_);
        QVERIFY(text.contains("Comparison: Blocking") && text.contains("No alternative routes"));
        QVERIFY(!text.contains("Traffic up") && !text.contains("Survivability"));
    }

    void afterAComparisonTheBriefAddsNoAdviceUnasked() {
        Project town = loadCase("compare-town");
        town.currency = "EUR";
        WindowDriver driver(town);
        driver.shell().showResultsPage("compare");
        driver.press("F7");
        driver.waitUntilIdle();
        saveReport(driver, [](QWidget*) {});
        QVERIFY(pdfText(pdf_).contains("What was compared"));
        QVERIFY(!driver.shell().published().contains("advice") && driver.shell().published().contains("economics"));
    }

    void theBriefHasTheMapThatIsOnShow() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.press("F5");
        driver.waitUntilIdle();
        const auto tables = tablesOf(*driver.shell().published().at("blocking").findings);
        Q_EMIT driver.shell().layerRequested(
            columnLayer(**std::ranges::find(tables, "trunks", &Table::key), "carried"));
        saveReport(driver, [](QWidget*) {});
        QVERIFY(pdfText(pdf_).contains("Trunk groups: Carried Carried (E) is highest for"));
    }

    void stopGivesUpThePartUnderWay() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.shell().results().setAnalyser("blocking", [](const ui::Snapshot&, const RunControl& control) {
            while (!control.stopped())
                std::this_thread::yield();
            return ui::Published{std::make_shared<const Findings>()};
        });
        saveReport(driver, [](QWidget* dialog) {
            chooseFull(dialog);
            clickButton(dialog, "Stop");
            QCOMPARE(partNamed(dialog, "Blocking")->checkState(0), Qt::Unchecked);
        });
        QVERIFY(pdfText(pdf_).contains("Components by kind") && !pdfText(pdf_).contains("Mean blocking"));
    }

    void aResultSurvivesAMoveAndIsNamedOnceItIsLeftOut() {
        WindowDriver driver(loadCase("traffic-town"));
        Q_EMIT driver.shell().whatIfRequested({"link-NE"});
        QTRY_VERIFY(driver.shell().published().contains("what-if"));
        driver.shell().showResultsPage("blocking"); // Out of sight, What If does not follow edits.
        const auto reportAfter = [&](const ui::Document::Change& change) {
            driver.document().edit("Edit", change);
            driver.waitUntilIdle();
            std::pair<bool, bool> listedAndWarned;
            onNextDialog([&](QWidget* dialog) {
                listedAndWarned = {partNamed(dialog, "What If") != nullptr,
                                   driver.visibleText().contains("Left out, as older than the last change: What If.")};
                clickButton(dialog, "Close");
            });
            driver.press("Ctrl+P");
            return listedAndWarned;
        };
        QVERIFY(reportAfter([](Project& project) {
                    project.components[0].position = Point{7, 7};
                }) == std::pair(true, false));
        QVERIFY(reportAfter([](Project& project) { project.flows[0].erlangs = 300; }) == std::pair(false, true));
    }
};

TRUNKLINE_TEST(ReportDialogTest)
#include "report_dialog_test.moc"
