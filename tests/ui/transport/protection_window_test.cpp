#include "tests/core/planning/ducts/duct_networks.h"
#include "tests/support/testing.h"
#include "tests/ui/editors/editor_driver.h"
#include "ui/canvas/layer_map.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_picture.h"

#include <QAction>
#include <QComboBox>
#include <QMenu>
#include <QTableView>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class ProtectionWindowTest : public QObject {
    Q_OBJECT

    /// A square of ducts with room for ten channels, and three connections over the duct from A to B.
    static Project square() {
        Project project = ductNetwork({{"A", "B", 10}, {"B", "C", 10}, {"C", "D", 10}, {"D", "A", 10}});
        for (const auto& [site, place] : {std::pair{"A", Point{0, 0}}, {"B", {10, 0}}, {"C", {10, 10}}, {"D", {0, 10}}})
            findById(project.components, site)->position = place;
        for (Component& duct : project.components) {
            if (duct.kind == ComponentKind::Duct) {
                duct.failure = Failure{.mttfHours = 5000, .mttrHours = 12};
                duct.capacity = 10;
            }
        }
        project.connections = {
            {"bank", "A", "B", 2, {"AB"}}, {"school", "A", "B", 3, {"AB"}}, {"shop", "A", "C", 1, {"AB", "BC"}}};
        return project;
    }

    static void protect(EditorDriver& driver, ListKind list, const Ids& ids, const char* entry) {
        driver.pick(list, ids);
        driver.chooseMenu(entry);
        driver.waitUntilIdle();
        letViewsRefresh();
    }

    static Ids marked(const ui::MapView& map, const std::string& label) {
        Ids ids;
        for (const MapLayer::Mark& mark : map.picture().layer.marks)
            if (mark.label.render() == label)
                for (const ElementRef& element : mark.elements)
                    ids.push_back(element.id);
        return ids;
    }

private Q_SLOTS:
    void aProtectedSpanNeedsOneOfTwoAndIsUndone() {
        EditorDriver driver(square());
        QVERIFY(!driver.find<QAction>("protectSpan")->isEnabled());
        protect(driver, ListKind::Components, {"AB"}, "protectSpan");
        QCOMPARE(driver.selection().ids(ListKind::Components), Ids{"AB protected"});
        QCOMPARE(driver.find<QComboBox>("needs")->currentText(), "1 of these 2");
        QVERIFY(driver.shell().check().problems().empty());
        driver.choose("needs", "all of these");
        QVERIFY(!findById(driver.project().components, "AB protected")->needs);
        driver.chooseMenu("undo");
        driver.chooseMenu("undo");
        QVERIFY(driver.project() == square());
    }

    void aGeneratorSaysWhatItAssumes() {
        EditorDriver driver(square());
        answerNextDialog("Close");
        protect(driver, ListKind::Components, {"A"}, "addGenerator");
        QCOMPARE(driver.find<QComboBox>("needs")->currentText(), "1 of these 2");
        protect(driver, ListKind::Components, {"A generator"}, "addStandby");
        QCOMPARE(driver.find<QComboBox>("needs")->currentText(), "1 of these 3");
    }

    void aSegmentIsChosenBetweenSitesOfThePath() {
        EditorDriver driver(square());
        onNextDialog([](QWidget* dialog) {
            QTest::keyClick(dialog->findChild<QComboBox*>("segmentFrom"), Qt::Key_End);
            clickButton(dialog, "OK");
        });
        protect(driver, ListKind::Connections, {"shop"}, "protectSegment");
        QCOMPARE(driver.project().connections[2].working, (Ids{"AB", "shop B–C protected"}));
    }

    void theInspectorUnfoldsAsAConnectionGainsSettings() {
        EditorDriver driver(square());
        driver.pick(ListKind::Connections, {"bank"});
        QVERIFY(!driver.find<QWidget>("sla.fee")->isVisible());
        driver.type("sla.target", "0.999");
        driver.type("sla.fee", "250");
        driver.choose("restoration", "By span");
        for (QWidget* more : driver.find<QWidget>("inspectorPanel")->findChildren<QWidget*>("moreFields"))
            if (more->isVisible())
                QTest::mouseClick(more, Qt::LeftButton);
        driver.type("priority", "2");
        driver.type("switch_s", "0.05");
        driver.type("more_backupsLine", "DA, CD, BC");
        const Connection& bank = driver.project().connections[0];
        QVERIFY(bank.sla == (Contract{0.999, 250}));
        QCOMPARE(bank.restoration, Restoration::Span);
        QCOMPARE(bank.priority, 2);
        QCOMPARE(bank.switchSeconds, 0.05);
        QCOMPARE(bank.moreBackups, (IdLists{{"DA", "CD", "BC"}}));
    }

    void cuttingADuctShowsWhereConnectionsGo() {
        EditorDriver driver(square());
        protect(driver, ListKind::Connections, {"bank"}, "addBackup");
        protect(driver, ListKind::Connections, {"shop"}, "addRestoration");
        driver.selection().clear();
        driver.chooseMenu("whatIf");
        driver.waitUntilIdle();
        auto* map = driver.find<ui::LayerMap>("whatIfMap");
        QTest::mouseClick(map, Qt::LeftButton, {}, *map->pixelOfElement({ListKind::Components, "AB"}));
        driver.waitUntilIdle();
        QVERIFY(driver.visibleText().contains("Channels lost: 3."));
        QVERIFY(!driver.visibleText().contains("exchange"));
        QCOMPARE(marked(*map, "Out of service"), Ids{"school"});

        const auto* table = driver.find<QTableView>("state_connections");
        QStringList statuses;
        for (int row = 0; row < 3; ++row)
            statuses << table->model()->index(row, 1).data().toString();
        QCOMPARE(statuses, (QStringList{"Out of service", "Restored", "On backup"}));
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(1, 1)).center());
        QCOMPARE(marked(*map, "New path"), (Ids{"CD", "DA"}));
        QCOMPARE(marked(*map, "Old path"), (Ids{"AB", "BC"}));
    }

    void linksAreSizedForRestoration() {
        EditorDriver driver(square());
        protect(driver, ListKind::Connections, {"bank", "school"}, "addRestoration");
        onNextDialog([](QWidget* dialog) {
            answerNextDialog("Change in place");
            clickButton(dialog, "Preview");
        });
        driver.chooseMenu("sizeLinks");
        QTRY_COMPARE(findById(driver.project().components, "CD")->capacity, 5);
        QCOMPARE(findById(driver.project().components, "BC")->capacity, 6);
    }

    void fillFollowsAnEditOfCapacity() {
        EditorDriver driver(square());
        driver.chooseMenu("colourMap");
        QMenu* measures = driver.find<QAction>("colourMap")->menu();
        QTRY_VERIFY(measures->isVisible());
        QTest::mouseClick(measures, Qt::LeftButton, {},
                          measures->actionGeometry(driver.find<QAction>("colourByFill")).center());
        const auto fullest = [&] { return driver.find<ui::MapEditor>("map")->picture().layer.values.front().second; };
        QCOMPARE(fullest(), 0.6);
        driver.pick(ListKind::Components, {"AB"});
        driver.type("capacity", "4");
        QTRY_COMPARE(fullest(), 1.5);
        driver.showTable("Components");
        QCOMPARE(driver.cell(2, "Fill").data().toString(), "150");
    }
};

TRUNKLINE_TEST(ProtectionWindowTest)
#include "protection_window_test.moc"
