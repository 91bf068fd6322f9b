#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/map_picture.h"
#include "ui/canvas/map_view.h"
#include "ui/language/language.h"
#include "ui/views/topic_page.h"

#include <QAction>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QTableView>
#include <QTest>
#include <QToolBar>
#include <QToolButton>

using namespace trunkline;
using namespace trunkline::testing;

class LayoutTest : public QObject {
    Q_OBJECT

    static QStringList pagesOffered(WindowDriver& driver) {
        const auto* pages = driver.find<QTabBar>("pages");
        QStringList titles;
        for (int tab = 0; tab < pages->count(); ++tab)
            if (pages->isTabVisible(tab))
                titles << pages->tabText(tab);
        return titles;
    }

    /// What is wrong with the window as it stands, or nothing.
    static QString clipping(WindowDriver& driver) {
        QTest::qWait(20);
        if (driver.window()->size() != QSize(1366, 768) || driver.window()->minimumSizeHint().height() > 720)
            return "the window is too large";
        const auto maps = driver.window()->findChildren<ui::MapView*>();
        if (std::ranges::none_of(maps, [](const QWidget* map) { return map->isVisible() && map->width() >= 300; }))
            return "no map is in sight";
        for (const QTabBar* bar : {driver.find<QTabBar>("pages"), driver.find<QTabBar>("views")})
            if (bar->isVisible() && bar->sizeHint().width() > bar->width())
                return "tabs do not fit";
        for (const QScrollArea* area : driver.find<QWidget>("centre")->findChildren<QScrollArea*>())
            if (area->isVisible() && area->horizontalScrollBar()->maximum() > 0)
                return "a view is wider than its page";
        return {};
    }

private Q_SLOTS:
    void everyViewFitsBesideAMap_data() {
        QTest::addColumn<QString>("locale");
        QTest::addColumn<QString>("example");
        for (const char* locale : {"en_GB", "pt_PT"})
            for (const char* example : {"compare-town", "shared-backup"})
                QTest::addRow("%s %s", locale, example) << locale << example;
    }

    void everyViewFitsBesideAMap() {
        QFETCH(QString, locale);
        QFETCH(QString, example);
        const auto restore = qScopeGuard([] { ui::installLanguage(); });
        ui::installLanguage(locale);
        Project project = loadCase(example.toStdString());
        project.study.sla.periodHours = 100; // Much quicker than a year.
        WindowDriver driver(project);
        for (const QString& page : pagesOffered(driver).mid(2)) {
            driver.showView(page);
            driver.press("F5");
            driver.waitUntilIdle();
            const auto* views = driver.find<QTabBar>("views");
            for (int view = 0; view < views->count(); ++view) {
                if (views->isVisible()) // A page with one view shows no tabs.
                    driver.showView(page, views->tabText(view));
                const QString fault = clipping(driver);
                QVERIFY2(fault.isEmpty(), qPrintable(page + ", " + views->tabText(view) + ": " + fault));
            }
        }
    }

    void aPickInTheResultsLightsTheMapAndBack() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.press("F5");
        driver.waitUntilIdle();
        driver.showView("Blocking", "Components");
        auto* map = driver.find<ui::MapView>("map");
        auto* grid = driver.find<QTableView>("components");
        QVERIFY(map->isVisible() && grid->isVisible());
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->visualRect(grid->model()->index(0, 0)).center());
        const ui::MapPicture& picture = map->picture();
        QVERIFY(!picture.isFaded(picture.scene.find(driver.selection().elements().at(0))));
        QVERIFY(picture.isFaded(picture.scene.find({ListKind::Components, "West"})));

        QTest::mouseClick(map, Qt::LeftButton, {}, map->pixelOfElement({ListKind::Components, "S"}).value());
        const QModelIndex lit = grid->selectionModel()->selectedRows().value(0);
        QCOMPARE(lit.data().toString().section(' ', 0, 0), ui::qs(driver.selection().elements().at(0).id));
        QVERIFY(lit.row() > 0);
        QVERIFY(grid->viewport()->rect().contains(grid->visualRect(lit).center()));
    }

    void oneClickGivesThePageTheMapsRoom() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.showView("Tables");
        const auto* grid = driver.find<QWidget>("editGrid");
        const int beside = grid->width();
        clickButton(driver.window(), "Hide the map");
        QTRY_VERIFY(grid->width() > beside + 300);
        driver.showView("Map");
        QVERIFY(driver.find<QWidget>("map")->isVisible() && driver.find<QWidget>("map")->hasFocus());
        driver.showView("Tables");
        driver.chooseMenu("toolSite");
        QTRY_VERIFY(grid->width() <= beside);
        QVERIFY(grid->isVisible() && driver.find<QWidget>("map")->isVisible());
    }

    void questionsWithoutDataStayOutOfTheWay() {
        WindowDriver driver(Project{});
        QCOMPARE(pagesOffered(driver), (QStringList{"Map", "Tables"}));
        driver.chooseMenu("sla");
        QVERIFY(driver.visibleText().contains("Add connections between sites"));
        driver.document().reset(loadCase("compare-town"));
        QCOMPARE(pagesOffered(driver), (QStringList{"Map", "Tables", "Blocking", "What If", "Survivability", "Money",
                                                    "What to do", "Compare"}));
    }

    void oneCallAddsAQuestion() {
        WindowDriver driver(loadCase("traffic-town"));
        const auto count = [](const Project& project, const RunControl&) {
            return Findings{{{"summary", {}, {Paragraph{verbatim("Flows: " + std::to_string(project.flows.size()))}}}}};
        };
        ui::addQuestion(driver.shell(), {"count", verbatim("Count"), {}, [](const Project&) { return true; }, count},
                        verbatim("How many?"), {});
        driver.showView("Count");
        driver.press("F5");
        QTRY_VERIFY(driver.visibleText().contains("Flows: 9"));
    }

    void f5RunsWhatIsOnShowAndTurnsNoPage() {
        WindowDriver driver(loadCase("traffic-town"));
        const auto runOn = [&](const QString& page, const QString& view = {}) {
            driver.showView(page, view);
            driver.press("F5");
            driver.waitUntilIdle();
            QCOMPARE(driver.pageOnShow(), page);
        };
        runOn("Survivability");
        QCOMPARE(driver.shell().published().size(), 1U);
        const auto first = driver.shell().published().at("survivability").findings;
        runOn("Tables");
        QVERIFY(driver.shell().published().at("survivability").findings != first);
        runOn("Blocking", "Simulation");
        QVERIFY(driver.shell().published().contains("simulation") && !driver.shell().published().contains("blocking"));
    }

    void aBannerNamesTheScenarioAndLeadsBack() {
        WindowDriver driver(loadCase("compare-town"));
        QVERIFY(!driver.find<QWidget>("scenarioBanner")->isVisible());
        driver.document().setScenario("No alternative routes");
        QVERIFY(driver.visibleText().contains("Edits go into the scenario “No alternative routes”"));
        clickButton(driver.window(), "Back to the base");
        QVERIFY(driver.document().scenario().empty());
        QVERIFY(!driver.find<QWidget>("scenarioBanner")->isVisible());
    }

    void fiveAlternativesAreAllInSight() {
        Project town = loadCase("compare-town");
        town.scenarios.push_back({"Shortest routes"});
        town.scenarios.push_back({"Sized for failures"});
        WindowDriver driver(town);
        driver.press("F7");
        driver.waitUntilIdle();
        const auto* grid = driver.find<QTableView>("comparison");
        QCOMPARE(grid->model()->columnCount(), 7);
        QTRY_VERIFY(grid->columnViewportPosition(6) + grid->columnWidth(6) <= grid->viewport()->width());
        QCOMPARE(clipping(driver), "");
    }

    void theNamesOfRowsStayInSightInAWideTable() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.press("F5");
        driver.waitUntilIdle();
        driver.showView("Blocking", "Flows");
        auto* grid = driver.find<QTableView>("flows");
        grid->horizontalScrollBar()->triggerAction(QScrollBar::SliderToMaximum);
        const auto* names = grid->findChild<QTableView*>();
        QVERIFY(grid->columnAt(0) > 0 && names->isVisible() && names->columnAt(0) == 0);
        const QModelIndex second = grid->model()->index(1, 0);
        QTest::mouseClick(names->viewport(), Qt::LeftButton, {}, names->visualRect(second).center());
        QVERIFY(second.data().toString().startsWith(ui::qs(driver.selection().ids(ListKind::Flows).at(0))));
    }
};

TRUNKLINE_TEST(LayoutTest)
#include "layout_test.moc"
