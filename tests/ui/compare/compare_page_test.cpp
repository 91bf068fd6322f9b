#include "core/blocking/state_solver.h"
#include "core/model/scenario.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/layer_map.h"
#include "ui/canvas/map_picture.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>
#include <QTest>
#include <QToolButton>

using namespace trunkline;
using testing::WindowDriver;

class ComparePageTest : public QObject {
    Q_OBJECT

    static void compareAll(WindowDriver& driver) {
        driver.press("F7");
        driver.waitUntilIdle();
    }

    static void showFigure(WindowDriver& driver, int figure) {
        auto* tabs = driver.find<QTabBar>("comparedFigure");
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(figure).center());
        QCoreApplication::processEvents();
    }

    static void clickRow(QTableView* grid, int row) {
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {},
                          grid->visualRect(grid->model()->index(row, 0)).center());
    }

    static void click(WindowDriver& driver, const QString& button) {
        driver.waitUntilIdle();
        QVERIFY(driver.find<QToolButton>(button)->isVisible());
        QTest::mouseClick(driver.find<QToolButton>(button), Qt::LeftButton);
    }

    static QString cellOf(const QTableView* grid, int row, int column) {
        return grid->model()->index(row, column).data().toString();
    }

private Q_SLOTS:
    void withoutScenariosItSaysWhatToDo() {
        WindowDriver driver(testing::loadCase("traffic-town"));
        compareAll(driver);
        QVERIFY(driver.visibleText().contains("nothing to compare yet"));
        QVERIFY(!driver.find<QPushButton>("runComparison")->isEnabled());
    }

    void onlyAnEditOutdatesTheVerdict() {
        WindowDriver driver(testing::loadCase("compare-town"));
        compareAll(driver);
        QVERIFY(driver.visibleText().contains("“Base network” does best"));
        driver.document().setScenario("No alternative routes");
        driver.waitUntilIdle();
        QVERIFY(!driver.find<QWidget>("comparisonStale")->isVisible());
        driver.document().edit("More traffic", [](Project& project) { project.flows[0].erlangs = 20; });
        QTRY_VERIFY(driver.find<QWidget>("comparisonStale")->isVisible());
    }

    void theUserChoosesAlternativesAndReference() {
        WindowDriver driver(testing::loadCase("compare-town"));
        driver.shell().showResultsPage("compare");
        auto* alternatives = driver.find<QListWidget>("comparedAlternatives");
        alternatives->setCurrentRow(0);
        QTest::keyClick(alternatives, Qt::Key_Space);
        QTest::keyClick(driver.find<QComboBox>("comparisonReference"), Qt::Key_Down);
        compareAll(driver);
        const QAbstractItemModel& table = *driver.find<QTableView>("comparison")->model();
        QCOMPARE(table.columnCount(), 4);
        QVERIFY(table.headerData(2, Qt::Horizontal).toString().startsWith("Traffic up"));
    }

    void theDifferenceInTrunkGroupsOpensFittedAndPairedMapsZoomTogether() {
        WindowDriver driver(testing::loadCase("compare-town"));
        compareAll(driver);
        driver.showView("Compare", "Winners and losers");
        auto* difference = driver.find<ui::LayerMap>("differenceMap");
        QTRY_VERIFY(difference->isVisible());
        QVERIFY(difference->picture().layer.diverging);
        QVERIFY(difference->picture().layer.values.at(0).first.list == ListKind::Trunks);
        for (const Point place : difference->picture().scene.places)
            QVERIFY(difference->rect().contains(difference->pixelOf(place)));

        showFigure(driver, 1);
        auto* left = driver.find<ui::LayerMap>("leftMap");
        auto* right = driver.find<ui::LayerMap>("rightMap");
        QVERIFY(left->isVisible() && !difference->isVisible());
        const auto span = [right] { return right->pixelOf({5, 0}).x() - right->pixelOf({-5, 0}).x(); };
        const int before = span();
        left->zoom(2);
        QVERIFY(span() > 1.5 * before);
        showFigure(driver, 2);
        QVERIFY(driver.visibleText().contains("Points above the dashed line get worse"));
        showFigure(driver, 3);
        QVERIFY(driver.find<QWidget>("change_matrix_flows_mean_blocking_No alternative routes")->isVisible());
    }

    void theSentenceFollowsTheTableAndTheFilterLeavesTheLosers() {
        WindowDriver driver(testing::loadCase("compare-town"));
        compareAll(driver);
        driver.showView("Compare", "Winners and losers");
        const auto* sentence = driver.find<QLabel>("winnersSentence");
        QVERIFY(sentence->text().startsWith("Flows: Mean blocking in “No alternative routes”"));
        for (int step = 0; step < 2; ++step)
            QTest::keyClick(driver.find<QComboBox>("comparedMeasure"), Qt::Key_Down);
        QTest::keyClick(driver.find<QComboBox>("exploredAlternative"), Qt::Key_Down);
        QVERIFY(sentence->text().startsWith("Trunk groups: Nominal blocking in “Traffic up"));

        const auto* grid = driver.find<QTableView>("comparison_trunks_nominal_blocking");
        const int all = grid->model()->rowCount();
        QTest::keyClick(driver.find<QCheckBox>("losersOnly"), Qt::Key_Space);
        const int losers = grid->model()->rowCount();
        QVERIFY(0 < losers && losers < all);
        QVERIFY(sentence->text().contains(QString("Worse: %1.").arg(losers)));
        for (int row = 0; row < losers; ++row)
            QVERIFY(cellOf(grid, row, 3).startsWith('+'));
        const auto colour = grid->model()->index(0, 3).data(Qt::ForegroundRole).value<QColor>();
        QVERIFY(colour.red() > 2 * colour.blue());
    }

    void whyLeadsFromTheWorstLoserToItsHopAndOnToAnotherFlow() {
        WindowDriver driver(testing::loadCase("compare-town"));
        compareAll(driver);
        click(driver, "explainWorstLoser1");
        QCOMPARE(driver.selection().ids(ListKind::Flows).size(), 1U);
        const std::string flow = driver.selection().ids(ListKind::Flows).at(0);
        const auto* why = driver.find<QLabel>("whySentences");
        QTRY_VERIFY(why->isVisible());
        QVERIFY(why->text().contains(QString::fromStdString(flow) + " gets worse"));
        QCOMPARE(driver.find<ui::LayerMap>("leftMap")->picture().focus.traces.size(),
                 findById(driver.document().base().flows, flow)->routes.size());
        QCOMPARE(driver.find<ui::LayerMap>("rightMap")->picture().focus.traces.size(), 1U);

        click(driver, "followBlame");
        QCOMPARE(driver.selection().ids(ListKind::Trunks).size(), 1U);
        const std::string hop = driver.selection().ids(ListKind::Trunks).at(0);
        QTRY_VERIFY(why->text().startsWith("Trunk group " + QString::fromStdString(hop)));
        auto* traffic = driver.find<QTableView>("why_traffic");
        const QString mover = cellOf(traffic, 0, 0);
        clickRow(traffic, 0);
        QTRY_VERIFY(why->text().startsWith("Flow " + mover));
    }

    void oneWhatIfIsPlayedOnBothAlternatives() {
        WindowDriver driver(testing::loadCase("compare-town"));
        compareAll(driver);
        driver.showView("Compare", "Winners and losers");
        click(driver, "pairedWhatIfButton");
        auto* adder = driver.find<QComboBox>("failByName");
        QTest::keyClicks(adder, "link-NE");
        QTest::keyClick(adder, Qt::Key_Return);
        QTRY_VERIFY(driver.visibleText().contains("under these failures"));
        driver.waitUntilIdle();

        auto* grid = driver.find<QTableView>("comparison_state_flows_blocking");
        const std::string flow = cellOf(grid, 0, 0).toStdString();
        for (int column = 1;
             const Project& network :
             {driver.document().base(), scenarioNamed(driver.document().base(), "No alternative routes")}) {
            const IdIndex ids(network);
            TRUNKLINE_NEAR(grid->model()->index(0, column).data(Qt::UserRole).toDouble(),
                           blocking::StateSolver(network)
                               .solve(ids.components({"link-NE"}))
                               .solution.flows[ids.flow(flow)]
                               .blocking,
                           1e-9);
            ++column;
        }
        clickRow(grid, 0);
        QTRY_VERIFY(driver.visibleText().contains("These are under the chosen failures."));
        click(driver, "pairedWhatIfButton");
        QVERIFY(driver.find<QTableView>("comparison_flows_mean_blocking")->isVisible());
    }

    void aWhatIfShowsWhichConnectionsEachAlternativeLoses() {
        Project network = testing::loadCase("sla-shared-backup");
        Project bare = network;
        Connection& connection = bare.connections.front();
        connection.backup.clear();
        connection.protection = Protection::None;
        network.scenarios = {difference(network, bare, "Bare")};
        WindowDriver driver(network);
        compareAll(driver);
        QVERIFY(driver.visibleText().contains("channel-kilometres"));
        click(driver, "explainWorstLoser1");
        QTRY_VERIFY(driver.find<QTableView>("why_paths")->isVisible());

        driver.selection().set({{ListKind::Components, connection.working.front()}});
        click(driver, "pairedWhatIfButton");
        QTRY_VERIFY(driver.visibleText().contains("Connections out under these failures"));
        const auto* grid = driver.find<QTableView>("comparison_state_channels_lost");
        QCOMPARE(grid->model()->rowCount(), 1);
        QCOMPARE(cellOf(grid, 0, 3), QString("+%1").arg(connection.channels));
    }

    void theUserReplacesTheWrittenDescription() {
        WindowDriver driver(testing::loadCase("compare-town"));
        compareAll(driver);
        QVERIFY(driver.visibleText().contains("with fewer routes."));
        testing::onNextDialog([](QWidget* dialog) {
            QTest::keyClicks(dialog->focusWidget(), "<b>Direct</b> only");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        click(driver, "describeAlternative1");
        QCOMPARE(driver.document().base().scenarios[0].description, "<b>Direct</b> only");
        QTRY_VERIFY(driver.visibleText().contains("<b>Direct</b> only"));
        driver.waitUntilIdle();
        QVERIFY(!driver.find<QWidget>("comparisonStale")->isVisible());
        driver.press("Ctrl+Z");
        QTRY_VERIFY(driver.find<QWidget>("comparisonStale")->isVisible());
    }
};

TRUNKLINE_TEST(ComparePageTest)
#include "compare_page_test.moc"
