#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/layer_map.h"
#include "ui/views/findings_view.h"
#include "ui/views/table_view.h"
#include "ui/views/topic_page.h"

#include <QComboBox>
#include <QLineEdit>
#include <QTableWidget>
#include <QTest>
#include <QToolButton>

using namespace trunkline;

namespace {

void runTransportTopic(testing::WindowDriver& driver, const QString& key, const std::string& section = "summary") {
    driver.chooseMenu(key);
    driver.waitUntilIdle();
    driver.find<ui::TopicPage>(key + "Page")->findingsView()->showSection(section);
    QTest::qWait(10);
}

void clickTransportCell(QTableView* grid, int row, int column = 0) {
    QTest::mouseClick(grid->viewport(), Qt::LeftButton, {},
                      grid->visualRect(grid->model()->index(row, column)).center());
}

void typeCredit(QTableView* grid, int row, int column, const QString& typed) {
    clickTransportCell(grid, row, column);
    QTest::keyClicks(grid, typed.left(1));
    auto* editor = grid->findChildren<QLineEdit*>().back();
    QTest::keyClicks(editor, typed.mid(1));
    QTest::keyClick(editor, Qt::Key_Return);
    QTest::qWait(10);
}

} // namespace

class TransportPagesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void pickingAConnectionShowsItsCausesAndLeadsToItsRisk() {
        testing::WindowDriver driver(testing::loadCase("shared-backup"));
        runTransportTopic(driver, "availability", "connections");
        QVERIFY(driver.visibleText().contains("Minimal cut sets of gold (A–B)"));
        clickTransportCell(driver.find<ui::TableView>("connectionAvailability")->grid(), 1);
        QVERIFY(driver.visibleText().contains("Minimal cut sets of silver (C–D)"));
        QCOMPARE(driver.find<ui::TableView>("downtimeCauses")->grid()->model()->index(0, 0).data().toString(),
                 "CD and spare (C–D)");

        testing::clickButton(driver.window(), "SLA risk of this connection");
        driver.waitUntilIdle();
        QTRY_VERIFY(driver.visibleText().contains("For silver (C–D), measured over a year"));
    }

    void thePeriodAndTheCreditsAreEditedAndUndone() {
        testing::WindowDriver driver(testing::loadCase("shared-backup"));
        runTransportTopic(driver, "sla", "settings");
        const auto settings = [&] { return driver.document().base().study.sla; };
        QTest::keyClick(driver.find<QComboBox>("slaPeriod"), Qt::Key_Home);
        QCOMPARE(settings().periodHours, 730.0);

        auto* credits = driver.find<QTableWidget>("credits");
        typeCredit(credits, 0, 0, "99,95");
        QCOMPARE(settings().creditBelow[0], 0.9995);
        typeCredit(credits, 0, 0, "101");
        QVERIFY(driver.visibleText().contains("is not a percentage"));
        QCOMPARE(credits->item(0, 0)->text(), "99.95");
        QTest::mouseClick(driver.find<QToolButton>("removeCredit"), Qt::LeftButton);
        QCOMPARE(settings().creditShare, (Numbers{0.25, 1}));
        QTest::mouseClick(driver.find<QToolButton>("addCredit"), Qt::LeftButton);
        QCOMPARE(settings().creditBelow, (Numbers{0.999, 0.99, 0.98}));
        driver.document().undoStack().setIndex(0);
        QCOMPARE(credits->item(0, 0)->text(), "99.99");
    }

    void aRegionDrawnOnTheMapLimitsTheDisaster() {
        testing::WindowDriver driver(testing::loadCase("twelve-centres"));
        runTransportTopic(driver, "survivability");
        QVERIFY(driver.visibleText().contains("Components exposed: 11,"));
        driver.chooseMenu("disasterRegion");
        auto* dialog = driver.find<QWidget>("regionDialog");
        QVERIFY(QTest::qWaitForWindowExposed(dialog));
        auto* map = dialog->findChild<ui::LayerMap*>();
        for (const Point corner : {Point{-1, -6}, Point{1, -6}, Point{1, -2}, Point{-1, -2}, Point{-1, -6}})
            QTest::mouseClick(map, Qt::LeftButton, {}, map->pixelOf(corner));
        testing::clickButton(dialog, "OK");
        QCOMPARE(driver.document().base().study.disaster.region.size(), 8U);
        runTransportTopic(driver, "survivability");
        QVERIFY(driver.visibleText().contains("Components exposed: 1,"));
    }

    void pickingAWorstFailureLightsIt() {
        testing::WindowDriver driver(testing::loadCase("twelve-centres"));
        runTransportTopic(driver, "survivability", "worst");
        auto* map = driver.find<ui::LayerMap>("worstFailuresMap");
        const QImage single = map->grab().toImage();
        clickTransportCell(driver.find<ui::TableView>("worstFailures")->grid(), 2);
        QCOMPARE(driver.selection().ids(ListKind::Components), (Ids{"1-4", "1-8", "8-12"}));
        QVERIFY(map->grab().toImage() != single);
    }
};

TRUNKLINE_TEST(TransportPagesTest)
#include "transport_pages_test.moc"
