#include "core/compare/comparison_findings.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/layer_map.h"
#include "ui/canvas/map_picture.h"
#include "ui/views/findings_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>
#include <QPushButton>
#include <QTableView>
#include <QTest>

using namespace trunkline;
using testing::WindowDriver;

class ComparePageTest : public QObject {
    Q_OBJECT

    static void compareAll(WindowDriver& driver) {
        driver.press("F7");
        driver.waitUntilIdle();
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

    void mapsZoomTogetherAndShowDifferences() {
        WindowDriver driver(testing::loadCase("compare-town"));
        compareAll(driver);
        driver.find<QWidget>("comparePage")->findChild<ui::FindingsView*>()->showSection(compare::comparisonMapsKey);
        QCoreApplication::processEvents();
        auto* left = driver.find<ui::LayerMap>("leftMap");
        auto* right = driver.find<ui::LayerMap>("rightMap");
        const auto span = [right] { return right->pixelOf({5, 0}).x() - right->pixelOf({-5, 0}).x(); };
        const int before = span();
        left->zoom(2);
        QVERIFY(span() > 1.5 * before);
        QTest::keyClick(driver.find<QCheckBox>("showDifferences"), Qt::Key_Space);
        QVERIFY(right->picture().layer.diverging);
        QVERIFY(!left->isVisible());
    }
};

TRUNKLINE_TEST(ComparePageTest)
#include "compare_page_test.moc"
