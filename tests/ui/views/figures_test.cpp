#include "core/io/files.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/views/findings_view.h"
#include "ui/views/plot.h"

#include <QAction>
#include <QChartView>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QValueAxis>

using namespace trunkline;
using namespace trunkline::testing;

class FiguresTest : public QObject {
    Q_OBJECT

    static ElementRef flow(const char* id) { return {ListKind::Flows, id}; }

    static QWidget* showBlock(WindowDriver& driver, const Block& block) {
        QWidget* view = ui::makeBlockView(driver.shell(), block, driver.document().snapshot());
        driver.shell().addResultsPage({"test", "Test", {}, view});
        driver.shell().showResultsPage("test");
        QTest::qWait(20);
        return view;
    }

    static Table someTable() {
        return {"some",
                verbatim("Some"),
                {{"id", verbatim("Flow")}, {"lost", verbatim("Lost"), verbatim("E"), verbatim("<b>")}},
                {{{"N-E", 9.0}, {flow("N-E")}},
                 {{"=1+1", {}}},
                 {{"E-S", 100.0}, {flow("E-S")}},
                 {{"S-E", 1e-7}, {flow("S-E")}}}};
    }

    static Chart someBars() {
        return {"bars",
                verbatim("Bars"),
                {},
                {verbatim("Lost")},
                {{{},
                  SeriesStyle::Bars,
                  {{.y = 3, .label = verbatim("<b>&é"), .elements = {flow("N-E")}},
                   {.y = 1, .label = verbatim("E-S"), .elements = {flow("E-S")}}}}}};
    }

private Q_SLOTS:
    void cleanup() { testing::failIfDialogsAreAwaited(); }

    void aTableSortsByValueAndSharesTheSelection() {
        WindowDriver driver(loadCase("traffic-town"));
        auto* grid = showBlock(driver, someTable())->findChild<QTableView*>();
        const QHeaderView* header = grid->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionViewportPosition(1) + 15, 8});
        QStringList order;
        for (int row = 0; row < grid->model()->rowCount(); ++row)
            order << grid->model()->index(row, 0).data().toString();
        QCOMPARE(order, (QStringList{"S-E", "N-E", "E-S", "=1+1"}));
        QCOMPARE(grid->model()->headerData(1, Qt::Horizontal, Qt::ToolTipRole).toString(), "<qt>&lt;b&gt;</qt>");

        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->visualRect(grid->model()->index(2, 0)).center());
        QCOMPARE(driver.selection().ids(ListKind::Flows), Ids{"E-S"});
        driver.selection().set({flow("N-E")});
        QCOMPARE(grid->selectionModel()->selectedRows().value(0).row(), 1);
        QTest::keyClick(grid, Qt::Key_C, Qt::ControlModifier);
        QVERIFY(QGuiApplication::clipboard()->text().contains("N-E\t9"));
    }

    void aFilteredTableExportsWhatItShows() {
        WindowDriver driver(loadCase("traffic-town"));
        QWidget* view = showBlock(driver, someTable());
        QTest::keyClicks(view->findChild<QLineEdit*>(), "1+");
        const QTemporaryDir folder;
        answerNextFileDialog(folder.filePath("t.csv"));
        QTest::mouseClick(view->findChild<QWidget*>("exportTable"), Qt::LeftButton);
        const QString csv = QString::fromStdString(io::readFile(folder.filePath("t.csv").toStdString()));
        QVERIFY2(csv.contains("'=1+1") && !csv.contains("N-E"), qPrintable(csv));
    }

    void aChartSelectsZoomsAndSaves() {
        WindowDriver driver(loadCase("traffic-town"));
        auto* view = qobject_cast<QChartView*>(showBlock(driver, someBars()));
        const QRectF area = view->chart()->plotArea();
        const QPoint lowerBar = QPointF(area.left() + 20, area.top() + 0.75 * area.height()).toPoint();
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, lowerBar);
        QCOMPARE(driver.selection().ids(ListKind::Flows), Ids{"E-S"});

        const auto* axis = qobject_cast<QValueAxis*>(view->chart()->axes(Qt::Horizontal).front());
        QTest::keyClick(view, Qt::Key_Plus);
        QVERIFY(axis->max() < 3);
        QTest::mouseDClick(view->viewport(), Qt::LeftButton, {}, lowerBar);
        QVERIFY(axis->max() > 3);

        const QTemporaryDir folder;
        answerNextFileDialog(folder.filePath("c.svg"));
        view->findChild<QAction*>("saveFigure")->trigger();
        QVERIFY(io::readFile(folder.filePath("c.svg").toStdString()).find("&lt;b&gt;&amp;é") != std::string::npos);
    }

    void aHeatMapSelectsTheCellThatIsClicked() {
        WindowDriver driver(loadCase("traffic-town"));
        QWidget* view = showBlock(driver, HeatMap{.rows = {"N", "E"},
                                                  .columns = {"E"},
                                                  .entries = {{0, 0, 1, {flow("N-E")}}, {1, 0, 2, {flow("S-E")}}}});
        QTest::mouseClick(view, Qt::LeftButton, {}, {view->width() / 2, view->height() / 5});
        QCOMPARE(driver.selection().ids(ListKind::Flows), Ids{"N-E"});
    }

    void eachOfARowsBarsHasItsOwnPlace() {
        Chart chart;
        chart.series = {{msg("Measured"), SeriesStyle::Bars, {{.y = 1, .label = verbatim("A")}}},
                        {msg("Model"), SeriesStyle::Bars, {{.y = 1, .label = verbatim("A")}}}};
        QChartView view(new ui::Plot(chart, QPalette(), QFont()));
        view.resize(500, 300);
        view.show();
        QVERIFY(QTest::qWaitForWindowExposed(&view));
        auto* plot = static_cast<ui::Plot*>(view.chart());
        const QPointF middle = plot->plotArea().center();
        QCOMPARE(plot->pointNear(middle + QPointF(0, 9)).first->name.render(), "Measured");
        QCOMPARE(plot->pointNear(middle - QPointF(0, 9)).first->name.render(), "Model");
    }

    void ticksAreRoundValues() {
        const auto labels = [](const Axis& axis, double low, double high) {
            ui::AxisScale scale(axis);
            scale.include(low);
            scale.include(high);
            scale.settle();
            QStringList found;
            for (const ui::Tick& tick : scale.ticks(scale.low(), scale.high(), 5))
                found << tick.label;
            return found.join(' ');
        };
        QCOMPARE(labels({}, 0, 0.7), "0 0.2 0.4 0.6");
        QCOMPARE(labels({{}, NumberFormat::Percent, true}, 1e-4, 0.5), "0.01% 0.1% 1% 10%");
        QCOMPARE(labels({{}, NumberFormat::Integer}, 0, 2), "0 1 2");
    }
};

TRUNKLINE_TEST(FiguresTest)
#include "figures_test.moc"
