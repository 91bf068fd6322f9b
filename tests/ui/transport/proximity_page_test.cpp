#include "core/io/files.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/layer_map.h"
#include "ui/canvas/map_picture.h"
#include "ui/views/table_view.h"

#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QTest>
#include <QToolButton>

using namespace trunkline;

class ProximityPageTest : public QObject {
    Q_OBJECT

    static QTableView* pairsOn(testing::WindowDriver& driver) {
        return driver.find<ui::TableView>("near_ducts")->grid();
    }

private Q_SLOTS:
    void aPairIsShownOnTheMapAndMadeASharedRiskInOneStep() {
        testing::WindowDriver driver(testing::loadCase("two-operators"));
        driver.chooseMenu("proximity");
        QTRY_VERIFY(driver.visibleText().contains("from 0.7638 to 37.60 min a year"));
        QVERIFY(!driver.find<QPushButton>("shareRisk")->isEnabled());
        auto* map = driver.find<ui::LayerMap>("sharedStretchesMap");
        const Point onStretch = map->picture().layer.marks.at(0).stretches.at(0).at(3);
        QTRY_COMPARE(map->grab().toImage().pixelColor(map->pixelOf(onStretch)),
                     ui::markColour(map->picture().layer, 0, false));

        const double scale = map->viewport().scaleX;
        QTableView* grid = pairsOn(driver);
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->visualRect(grid->model()->index(0, 0)).center());
        QVERIFY(map->viewport().scaleX > 5 * scale && map->rect().contains(map->pixelOf(onStretch)));
        testing::clickButton(driver.window(), "Make this pair a shared risk");
        QCOMPARE(driver.document().project().components.back().id, "Coast 3 / Inland 2");
        QTRY_VERIFY(driver.visibleText().contains("The other results allow for this"));
        QVERIFY(!driver.find<QPushButton>("shareAllRisks")->isVisible());

        driver.press("Ctrl+Z");
        QVERIFY(!driver.document().undoStack().canUndo());
        QTRY_VERIFY(driver.find<QPushButton>("shareAllRisks")->isVisible());
        QTest::mouseClick(driver.find<QPushButton>("shareAllRisks"), Qt::LeftButton);
        QCOMPARE(driver.document().project().components.back().kind, ComponentKind::Risk);
    }

    void longNamesLeaveEveryColumnInSight() {
        Project project = testing::loadCase("geo-shared-street");
        for (int copy = 0; copy < 9; ++copy) { // Too many pairs for the rows to wrap.
            project.components.push_back(project.components[2]);
            project.components.back().id =
                "Northern metropolitan backbone by way of the ring road, section " + std::to_string(copy);
        }
        testing::WindowDriver driver(project);
        driver.chooseMenu("proximity");
        QTRY_VERIFY(driver.visibleText().contains("within 50 m of each other: 55."));
        driver.waitUntilIdle();
        QTRY_COMPARE(pairsOn(driver)->horizontalScrollBar()->maximum(), 0);
    }

    void theResultFollowsANewDistance() {
        testing::WindowDriver driver(testing::loadCase("geo-shared-street"));
        driver.chooseMenu("proximity");
        QTRY_VERIFY(driver.visibleText().contains("within 50 m of each other: 1."));
        auto* distance = driver.find<QLineEdit>("proximity.within_m");
        distance->selectAll();
        QTest::keyClicks(distance, "10\r");
        QTRY_VERIFY(driver.visibleText().contains("No two ducts run within 10 m"));
    }

    void theInspectorCountsAShapesPointsAndStraightensIt() {
        testing::WindowDriver driver(testing::loadCase("geo-shared-street"));
        driver.selection().set({{ListKind::Components, "North"}});
        QTRY_VERIFY(driver.visibleText().contains("6 points"));
        QTest::mouseClick(driver.find<QToolButton>("shape"), Qt::LeftButton);
        QVERIFY(driver.document().project().components[2].shape.empty());
        QCOMPARE(driver.document().project().components[2].lengthKm.value_or(0), 12.0);
    }

    void theNetworkIsExportedFromTheFileMenu() {
        testing::WindowDriver driver(testing::loadCase("two-operators"));
        const QTemporaryDir folder;
        testing::answerNextFileDialog(folder.filePath("network.kml"));
        driver.chooseMenu("exportNetworkMap");
        TRUNKLINE_SAYS(QString::fromStdString(io::readFile(folder.filePath("network.kml").toStdString())),
                       "<name>Coast 3</name>");
    }
};

TRUNKLINE_TEST(ProximityPageTest)
#include "proximity_page_test.moc"
