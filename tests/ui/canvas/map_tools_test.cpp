#include "core/model/validation.h"
#include "tests/ui/canvas/map_driver.h"

#include <QLineEdit>

using namespace trunkline;
using testing::componentNamed;
using testing::MapDriver;

class MapToolsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void findingASiteThatOthersHideZoomsInOnIt() {
        Project project;
        project.components = {{.id = "Exchange", .position = Point{0, 0}},
                              {.id = "Tower", .position = Point{0.2, 0}},
                              {.id = "Port", .position = Point{400, 300}}};
        MapDriver user(project);
        user.press("Ctrl+F");
        QTest::keyClicks(user.find<QLineEdit>("mapSearch"), "Tower");
        QTest::keyClick(user.find<QLineEdit>("mapSearch"), Qt::Key_Return);
        QVERIFY(user.map->rect().contains(user.map->pixelOf({0.2, 0})));
        QVERIFY(user.map->pixelOf({0.2, 0}).x() - user.map->pixelOf({0, 0}).x() > 30);
    }

    void drawsBothPlanesFromNothing() {
        MapDriver user{Project()};
        user.chooseMenu("toolSite");
        for (const Point point : {Point{-4, 0}, Point{0, 3}, Point{4, 0}})
            user.click(user.map->pixelOf(point));
        user.click("S1"); // No second site on top of it.
        QCOMPARE(user.project().components.size(), 3U);
        QVERIFY(user.component("S2").failure == catalogueFailure(user.project(), ComponentKind::Site));
        user.pressKeys("E");
        user.click("S1");
        user.click("S3");
        QCOMPARE(user.component("E2").dependsOn, Ids{"S3"});
        QVERIFY(!user.component("E2").position);

        user.pressKeys("D");
        user.join("S1", "S2");
        user.click("S2"); // Two clicks do as a drag does, and an exchange stands for its site.
        user.click("E2");
        QCOMPARE(user.component("D2").ends, (Ids{"S2", "S3"}));
        TRUNKLINE_NEAR(*user.component("D1").lengthKm, 5, 0.01);
        user.pressKeys("C");
        user.join("S1", "S3");
        QCOMPARE(user.component("C1").dependsOn, (Ids{"D1", "D2"}));
        TRUNKLINE_NEAR(*user.component("C1").lengthKm, 10, 0.01);
        QVERIFY(user.visibleText().contains("C1 runs over D1 and D2."));
        user.pressKeys("K");
        user.join("S1", "S3");
        QCOMPARE(user.component("K1").dependsOn, Ids{"C1"});

        user.pressKeys("T");
        user.join("E1", "E2");
        user.join("E1", "E2", Qt::ShiftModifier);
        QVERIFY(user.project().trunks[0].bundles == (Bundles{{30, {"K1"}}}));
        QCOMPARE(user.project().trunks[1].id, "E1-E2 2");
        QVERIFY(user.project().trunks[0].twoWay && !user.project().trunks[1].twoWay);
        user.pressKeys("F");
        user.join("E2", "E1");
        QCOMPARE(user.project().flows.at(0).routes, IdLists{{"E1-E2"}});
        user.pressKeys("N");
        user.join("S1", "S3");
        QCOMPARE(user.project().connections.at(0).working, Ids{"K1"});

        QVERIFY(!hasErrors(validate(user.project())));
        QCOMPARE(user.document().undoStack().count(), 13);
        user.document().undoStack().setIndex(0);
        QVERIFY(user.project() == Project());
    }

    void aSiteTakesInTheExchangeUnderIt() {
        MapDriver user(testing::loadCase("traffic-one-trunk"));
        const auto position = user.component("A").position;
        user.chooseMenu("toolDuct");
        user.click("A");
        QVERIFY(user.visibleText().contains("has no site"));
        user.chooseMenu("toolSite");
        user.click("A");
        QCOMPARE(user.component("A").dependsOn, Ids{"S1"});
        QVERIFY(user.component("S1").position == position);
    }

    void clicksGoDownThroughWhatOverlaps() {
        MapDriver user(testing::loadCase("traffic-town"));
        const QPoint pixel = user.at("cable-NC");
        for (const char* id : {"cable-NC", "duct-NC", "cable-NC"}) {
            user.click(pixel);
            QCOMPARE(user.selection().ids(ListKind::Components), Ids{id});
        }
        user.click(user.at("E"), Qt::ControlModifier);
        QCOMPARE(user.selection().elements().size(), 2U);
        user.click(QPoint(5, 5));
        QVERIFY(user.selection().elements().empty());
    }

    void aBandSelectsAndADragMovesAll() {
        MapDriver user(testing::loadCase("traffic-town"));
        testing::dragOver(user.map, user.at("N") - QPoint(40, 25), user.at("T") + QPoint(40, 25));
        QVERIFY(user.selection().contains(componentNamed("duct-NC")));
        QVERIFY(user.selection().contains({ListKind::Trunks, "NT"}));
        QVERIFY(!user.selection().contains(componentNamed("duct-EC")));

        user.chooseMenu("snap");
        testing::dragOver(user.map, user.at("N"), user.map->pixelOf({-2.03, 3.04}));
        QVERIFY(user.component("North").position == (Point{-2, 3}));
        QVERIFY(user.component("Centre").position == (Point{-2, -1}));
        QVERIFY(!user.component("N").position);
        QCOMPARE(user.component("duct-NC").lengthKm, 4.4);
        QCOMPARE(user.document().undoStack().count(), 1);
        user.pressKeys("Shift+Up");
        QVERIFY(user.component("North").position->y > 3);
        QCOMPARE(user.component("North").position->x, -2);
    }

    void escapeOrAnUndoEndsADragHarmlessly() {
        MapDriver user(testing::loadCase("traffic-town"));
        const QPoint start = user.at("N");
        const auto grab = [&] {
            QTest::mousePress(user.map, Qt::LeftButton, {}, user.at("N"));
            QTest::mouseMove(user.map, start + QPoint(90, 40));
            user.map->repaint();
        };
        grab();
        QCOMPARE(user.document().undoStack().count(), 0);
        QTest::keyClick(user.map, Qt::Key_Escape);
        QTest::mouseRelease(user.map, Qt::LeftButton, {}, start + QPoint(90, 40));
        QCOMPARE(user.at("N"), start);

        testing::dragOver(user.map, start, start + QPoint(-50, 0));
        grab();
        user.document().undoStack().undo();
        QTest::mouseRelease(user.map, Qt::LeftButton, {}, start + QPoint(90, 40));
        QVERIFY(user.project() == testing::loadCase("traffic-town"));
        QCOMPARE(user.at("N"), start);
    }

    void movingOneSiteLeavesTheUnplacedOnesWhereTheyWere() {
        MapDriver user(testing::loadCase("transport-campinas-bare"));
        const QPoint other = user.at("BE");
        const QPoint goal = user.at("AM") + QPoint(-30, 40);
        testing::dragOver(user.map, user.at("AM"), goal);
        QCOMPARE(user.at("BE"), other);
        QVERIFY((user.at("AM") - goal).manhattanLength() <= 2);
    }

    void zoomsAboutThePointerPansFindsAndFits() {
        MapDriver user(testing::loadCase("traffic-town"));
        const ui::Viewport whole = user.map->viewport();
        const QPoint north = user.at("N");
        QWheelEvent wheel(north, north, {}, {0, 480}, Qt::NoButton, Qt::NoModifier, Qt::NoScrollPhase, false);
        QApplication::sendEvent(user.map, &wheel);
        QVERIFY(user.map->viewport().scaleX > 2 * whole.scaleX);
        QVERIFY((user.at("N") - north).manhattanLength() <= 3);
        const QPoint before = user.at("N");
        testing::dragOver(user.map, {100, 100}, {140, 120}, {}, Qt::MiddleButton);
        QCOMPARE(user.at("N"), before + QPoint(40, 20));

        QVERIFY(!user.map->rect().contains(user.at("South")));
        user.pressKeys("Ctrl+F");
        QTest::keyClicks(user.find<QLineEdit>("mapSearch"), "south");
        QTest::keyClick(user.find<QLineEdit>("mapSearch"), Qt::Key_Return);
        QCOMPARE(user.selection().ids(ListKind::Components), Ids{"South"});
        QVERIFY(user.map->rect().contains(user.at("South")));
        user.selection().clear();
        user.chooseMenu("fit");
        QVERIFY(user.map->viewport() == whole);
    }

    void automaticLayoutIsOneStep() {
        MapDriver user(testing::loadCase("traffic-town"));
        user.chooseMenu("autoLayout");
        user.waitUntilIdle();
        QCOMPARE(user.document().undoStack().count(), 1);
        for (const char* site : {"North", "East", "South", "West"})
            QVERIFY(user.map->rect().contains(user.at(site)));
    }

    void aLayerComesAgesAndGoes() {
        MapDriver user(testing::loadCase("traffic-town"));
        Q_EMIT user.shell().layerRequested(
            {.key = "load", .plane = Plane::Functional, .values = {{{ListKind::Trunks, "NT"}, 2}}});
        QVERIFY(user.map->picture().tint.active());
        QVERIFY(user.shell().action("planeFunctional")->isChecked());
        testing::dragOver(user.map, user.at("N"), user.at("N") + QPoint(30, 0));
        QVERIFY(user.visibleText().contains("older than the last edit"));
        user.chooseMenu("clearLayer");
        QVERIFY(!user.map->picture().tint.active());
        QVERIFY(!user.shell().action("clearLayer")->isEnabled());
    }
};

TRUNKLINE_TEST(MapToolsTest)
#include "map_tools_test.moc"
