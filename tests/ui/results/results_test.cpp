#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/layer_map.h"
#include "ui/canvas/map_picture.h"
#include "ui/views/findings_view.h"
#include "ui/views/topic_page.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QToolTip>

using namespace trunkline;
using testing::WindowDriver;

namespace {

double publishedFigure(WindowDriver& driver, const std::string& topic, const std::string& key) {
    const Findings& findings = *driver.shell().published().at(topic).findings;
    for (const Headline& headline : std::get<Headlines>(findings.sections.front().blocks.front()))
        if (headline.measure.key == key)
            return headline.value;
    return -1;
}

void runBlocking(WindowDriver& driver) {
    driver.press("F5");
    driver.waitUntilIdle();
}

void openResultSection(WindowDriver& driver, const std::string& key) {
    driver.find<ui::TopicPage>("blockingPage")->findingsView()->showSection(key);
    QCoreApplication::processEvents();
    driver.waitUntilIdle();
}

QPoint firstCellCentre(const QTableView& grid, int row) {
    return grid.visualRect(grid.model()->index(row, 0)).center();
}

void openWhatIf(WindowDriver& driver) {
    driver.press("F6");
    QTRY_VERIFY(driver.find<ui::LayerMap>("whatIfMap")->isVisible());
    driver.waitUntilIdle();
}

} // namespace

class ResultsWindowTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void whatIfSaysThatATypedNameIsUnknown() {
        WindowDriver driver(loadCase("one-trunk"));
        driver.press("F6");
        driver.waitUntilIdle();
        QLineEdit* line = driver.find<QComboBox>("failByName")->lineEdit();
        QTest::keyClicks(line, "zz9");
        QTest::keyClick(line, Qt::Key_Return);
        QTRY_VERIFY(QToolTip::text().contains("There is no component “zz9”"));
    }

    void runShowsTheSummaryUntilAnEditOutdatesIt() {
        WindowDriver driver(testing::loadCase("traffic-town"));
        runBlocking(driver);
        QVERIFY(driver.visibleText().contains("0.4863%"));
        QVERIFY(driver.visibleText().contains("The costliest components are"));
        driver.document().edit("More traffic", [](Project& project) { project.flows[0].erlangs = 20; });
        QTRY_VERIFY(driver.visibleText().contains("older than the last change"));
        QVERIFY(!driver.find<QAction>("goOn")->isEnabled());
    }

    void firstFiguresShowWhileTheRunGoesOn() {
        WindowDriver driver(testing::loadCase("traffic-town", 0.001));
        driver.press("F5");
        QTRY_VERIFY_WITH_TIMEOUT(driver.shell().published().contains("blocking"), 60'000);
        QVERIFY(driver.shell().runner().isRunning("blocking"));
        TRUNKLINE_NEAR(publishedFigure(driver, "blocking", "mean_blocking"), 0.01481, 0.05);
        driver.press("Shift+F5");
        driver.waitUntilIdle();
        TRUNKLINE_NEAR(publishedFigure(driver, "blocking", "mean_blocking"), 0.01481, 0.05);
    }

    void goingOnNarrowsCorrectedFigures() {
        WindowDriver driver(testing::loadCase("traffic-town", 0.2));
        const auto width = [&] {
            const Headline& mean = driver.shell().published().at("blocking").findings->headlines.front();
            return *mean.upper - *mean.lower;
        };
        runBlocking(driver);
        const double before = width();
        QTest::mouseClick(driver.find<QPushButton>("goOnButton"), Qt::LeftButton);
        driver.waitUntilIdle();
        QVERIFY(width() < 0.7 * before);
    }

    void goingOnWidensTheCoverage() {
        Project town = testing::loadCase("traffic-town");
        town.study.maxStates = 20;
        WindowDriver driver(town);
        runBlocking(driver);
        for (int step = 0; step < 4; ++step) { // Past the limit on states, and then past the coverage goal.
            const double before = publishedFigure(driver, "blocking", "coverage");
            QTest::mouseClick(driver.find<QPushButton>("goOnButton"), Qt::LeftButton);
            driver.waitUntilIdle();
            QVERIFY(publishedFigure(driver, "blocking", "coverage") > before);
        }
    }

    void aStoppedRunShowsWhatItHasAndCanGoOn() {
        Project metro = testing::loadCase("metro");
        metro.study.coverage = 1;
        WindowDriver driver(metro);
        for (const char* keys : {"F5", "Ctrl+F5"}) {
            driver.press(keys);
            QVERIFY(driver.shell().runner().isRunning("blocking"));
            driver.press("Shift+F5");
            driver.waitUntilIdle();
            QVERIFY(driver.visibleText().contains("The run was stopped before"));
        }
    }

    void liveFollowsEditsAndWaitsOutErrors() {
        WindowDriver driver(testing::loadCase("traffic-town"));
        driver.chooseMenu("live");
        QTRY_VERIFY(driver.shell().published().contains("blocking"));
        const double before = publishedFigure(driver, "blocking", "mean_blocking");
        driver.document().editBase("Break", [](Project& project) { project.flows[0].to = "nowhere"; });
        QTest::qWait(300);
        driver.waitUntilIdle();
        QCOMPARE(publishedFigure(driver, "blocking", "mean_blocking"), before);
        driver.document().undoStack().undo();
        driver.document().edit("More traffic", [](Project& project) { project.flows[0].erlangs = 30; });
        QTRY_VERIFY(publishedFigure(driver, "blocking", "mean_blocking") > 2 * before);
    }

    void detailsFollowTheSelectionFromComponentToFlow() {
        WindowDriver driver(testing::loadCase("traffic-town"));
        runBlocking(driver);
        driver.selection().set({{ListKind::Components, "link-WC"}});
        openResultSection(driver, "components");
        QVERIFY(driver.visibleText().contains("Flows that link-WC (West–Centre) hurts"));
        const auto* hurt = driver.find<QTableView>("flows_hurt");
        QTest::mouseClick(hurt->viewport(), Qt::LeftButton, {}, firstCellCentre(*hurt, 0));
        openResultSection(driver, "flows");
        const QList<QTabWidget*> panes = driver.window()->findChildren<QTabWidget*>("details");
        const auto shown = std::ranges::find_if(panes, &QWidget::isVisible);
        QVERIFY(shown != panes.end() && (*shown)->tabText(0).startsWith("What hurts W-N"));
        driver.selection().set({{ListKind::Trunks, "NT"}});
        openResultSection(driver, "trunks");
        QCOMPARE(driver.find<QTableView>("bundles")->model()->rowCount(), 2);
    }

    void anyMeasureColoursTheMainMap() {
        WindowDriver driver(testing::loadCase("traffic-town"));
        runBlocking(driver);
        QMenu* menu = driver.find<QAction>("colourMap")->menu();
        menu->popup({});
        driver.find<QAction>("colourBy_trunks_peakedness")->trigger();
        menu->close();
        const ui::MapPicture& picture = driver.find<ui::MapView>("map")->picture();
        QCOMPARE(picture.layer.values.size(), 6U);
        driver.document().edit("Poisson", [](Project& project) { project.study.model = BlockingModel::Erlang; });
        runBlocking(driver);
        for (const auto& entry : picture.layer.values)
            QCOMPARE(entry.second, 1.0);
    }

    void whatIfFailsAndRepairsOnAClick() {
        WindowDriver driver(testing::loadCase("traffic-town"));
        openWhatIf(driver);
        auto* map = driver.find<ui::LayerMap>("whatIfMap");
        QTest::mouseClick(map, Qt::LeftButton, {}, *map->pixelOfElement({ListKind::Components, "West"}));
        driver.waitUntilIdle();
        QCOMPARE(publishedFigure(driver, "what-if", "circuits_lost"), 30.0);
        QVERIFY(driver.visibleText().contains("Flows cut off: 3."));

        QTest::mouseClick(driver.find<QPushButton>("keepState"), Qt::LeftButton);
        QCOMPARE(driver.document().base().study.extraStates, IdLists{{"West"}});
        QVERIFY(!driver.find<QPushButton>("keepState")->isEnabled());

        auto* failed = driver.find<QListWidget>("failedComponents");
        failed->setCurrentRow(0);
        QTest::keyClick(failed, Qt::Key_Space);
        QTRY_VERIFY(driver.visibleText().contains("Nothing is failed."));
    }

    void whatIfTakesNamesAndFollowsEdits() {
        WindowDriver driver(testing::loadCase("traffic-town"));
        openWhatIf(driver);
        auto* names = driver.find<QComboBox>("failByName");
        QTest::keyClicks(names, "link-WC\r");
        QTRY_VERIFY(driver.visibleText().contains("Failed: carrier link-WC, West–Centre."));
        driver.document().edit("Grow",
                               [](Project& project) { findById(project.trunks, "WT")->bundles[0].circuits = 45; });
        QTRY_COMPARE(publishedFigure(driver, "what-if", "circuits_lost"), 45.0);
    }

    void aListedStateOpensInWhatIf() {
        WindowDriver driver(testing::loadCase("traffic-town"));
        runBlocking(driver);
        openResultSection(driver, "states");
        const auto* states = driver.find<QTableView>("worst_states");
        QCOMPARE(states->model()->index(0, 0).data().toString(), "link-NE (North–East), or 1 alike");
        QTest::mouseClick(states->viewport(), Qt::LeftButton, {}, firstCellCentre(*states, 0));
        QTest::mouseDClick(states->viewport(), Qt::LeftButton, {}, firstCellCentre(*states, 0));
        QTRY_VERIFY(driver.visibleText().contains("Failed: carrier link-NE, North–East."));
    }
};

TRUNKLINE_TEST(ResultsWindowTest)
#include "results_test.moc"
