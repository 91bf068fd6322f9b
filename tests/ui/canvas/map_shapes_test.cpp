#include "core/base/geometry.h"
#include "core/model/validation.h"
#include "core/network/lengths.h"
#include "tests/benchmarks/national_network.h"
#include "tests/ui/canvas/map_driver.h"
#include "ui/canvas/lines/line_tree.h"

#include <QAction>

#include <random>

using namespace trunkline;
using namespace trunkline::testing;

class MapShapesTest : public QObject {
    Q_OBJECT

    static Component linkOf(const std::string& id, ComponentKind kind, const Ids& ends, const Ids& under = {}) {
        return {.id = id, .kind = kind, .dependsOn = under, .ends = ends};
    }

    /// A to B by way of (0, 3) and (4, 3), 10 km; C to B straight, 4 km; a cable and a carrier through both.
    static Project detour() {
        Project project;
        project.components = {{.id = "A", .position = Point{0, 0}},
                              {.id = "B", .position = Point{4, 0}},
                              {.id = "C", .position = Point{8, 0}},
                              linkOf("AB", ComponentKind::Duct, {"A", "B"}),
                              linkOf("CB", ComponentKind::Duct, {"C", "B"}),
                              linkOf("cable", ComponentKind::Cable, {"C", "A"}, {"CB", "AB"}),
                              linkOf("carrier", ComponentKind::Carrier, {"A", "C"}, {"cable"})};
        project.components[3].shape = Shape({{0, 3}, {4, 3}});
        project.components[3].lengthKm = 10;
        project.components[5].lengthKm = 14;
        return project;
    }

    static Line shapeOf(MapDriver& user, const std::string& id) {
        const auto points = user.component(id).shape.points();
        return {points.begin(), points.end()};
    }

    static bool isNear(const Line& got, const Line& want, double within = 0.03) {
        return std::ranges::equal(got, want, [&](Point a, Point b) { return planeDistance(a, b) <= within; });
    }

    static void drag(MapDriver& user, Point from, Point to) {
        dragOver(user.map, user.map->pixelOf(from), user.map->pixelOf(to));
    }

private Q_SLOTS:
    void aTracedLineIsTrueInSightAtAnyZoom() {
        std::mt19937 random(5);
        std::normal_distribution step;
        Line line{Point()};
        while (line.size() < 400)
            line.push_back({line.back().x + 0.3 + step(random), line.back().y + step(random)});
        const ui::LineTree tree(Shape(line), false);
        const QRectF area(0, 0, 200, 200);
        for (const double scale : {0.05, 1.0, 8.0, 300.0}) {
            const ui::Viewport view{line[200], scale, -scale, area.center()};
            QPolygonF traced;
            tree.trace(view, area, 0.5, traced);
            const ui::LinkCurve curve = ui::LinkCurve::along(traced);
            for (const Point point : line)
                QVERIFY(!area.contains(view.pixelOf(point)) || curve.distanceTo(view.pixelOf(point)) <= 0.501);
            QVERIFY(traced.size() < (scale < 1 || scale > 100 ? 60 : 400));
        }
    }

    void linksArePickedAndFittedAlongTheirLines() {
        MapDriver user(detour());
        QVERIFY(user.map->rect().contains(user.map->pixelOf({2, 3})));
        QVERIFY(user.map->elementsAt(user.map->pixelOf({2, 0})).empty());
        for (const Point point : {Point{2, 3}, Point{6, 0}})
            QVERIFY(user.map->elementsAt(user.map->pixelOf(point)).at(0) == componentNamed("cable"));
        user.click(user.map->pixelOf({2, 3}) - QPoint(0, 9));
        QVERIFY(user.selection().contains(componentNamed("carrier")));

        user.selection().clear();
        drag(user, {-0.3, -0.3}, {4.3, 1});
        QCOMPARE(user.selection().ids(ListKind::Components), (Ids{"A", "B"}));
        user.selection().clear();
        drag(user, {-0.3, -0.3}, {4.3, 3.3});
        QCOMPARE(user.selection().ids(ListKind::Components), (Ids{"A", "B", "AB"}));
    }

    void pointsAreAddedDraggedAndRemoved() {
        MapDriver user(detour());
        user.selection().set({componentNamed("AB")});
        QVERIFY(user.visibleText().contains("Drag a point, or the line to add one."));
        drag(user, {2, 3}, {2, 1.5});
        QVERIFY(isNear(shapeOf(user, "AB"), {{0, 3}, {2, 1.5}, {4, 3}}));
        TRUNKLINE_NEAR(*user.component("AB").lengthKm, 11, 0.005);
        TRUNKLINE_NEAR(*user.component("cable").lengthKm, 15, 0.005);
        drag(user, {0, 3}, {1, 2});
        QVERIFY(isNear(shapeOf(user, "AB"), {{1, 2}, {2, 1.5}, {4, 3}}));

        // Delete goes on removing points, and leaves the duct.
        user.click(user.map->pixelOf({4, 3}));
        user.pressKeys("Del");
        user.pressKeys("Del");
        QVERIFY(isNear(shapeOf(user, "AB"), {{1, 2}}));
        QVERIFY(clickEntry(openMenuAt(user, user.map->pixelOf({0.5, 1})), "Add a point here"));
        QVERIFY(isNear(shapeOf(user, "AB"), {{0.5, 1}, {1, 2}}));
        QVERIFY(clickEntry(openMenuAt(user, user.map->pixelOf({1, 2})), "Remove this point"));
        QVERIFY(isNear(shapeOf(user, "AB"), {{0.5, 1}}));
        user.chooseMenu("straighten");
        QVERIFY(user.component("AB").shape.empty());
        QCOMPARE(*user.component("AB").lengthKm, 4);

        QCOMPARE(user.document().undoStack().count(), 7);
        user.document().undoStack().setIndex(0);
        QVERIFY(user.project() == detour());
        QTest::mousePress(user.map, Qt::LeftButton, {}, user.map->pixelOf({0, 3}));
        QTest::mouseMove(user.map, user.map->pixelOf({1, 1}));
        QTest::keyClick(user.map, Qt::Key_Escape);
        QTest::mouseRelease(user.map, Qt::LeftButton, {}, user.map->pixelOf({1, 1}));
        QVERIFY(user.project() == detour());
    }

    void aTypedLengthStaysUntilItIsMeasured() {
        Project project = detour();
        project.components[4].lengthKm = 7;
        MapDriver user(project);
        user.selection().set({componentNamed("CB")});
        QVERIFY(user.visibleText().contains("Drag its line to bend it."));
        drag(user, {6, 0}, {6, 1.5});
        QCOMPARE(*user.component("CB").lengthKm, 7);
        QVERIFY(user.visibleText().contains("The length stays 7"));
        user.chooseMenu("measureLine");
        TRUNKLINE_NEAR(*user.component("CB").lengthKm, 5, 0.005);
        QVERIFY(!user.shell().action("measureLine")->isEnabled());
    }

    void aLineOfThousandsOfPointsIsEditedAsItIsSeen() {
        Project project = detour();
        Line dense;
        for (int point = 1; point < 4000; ++point)
            dense.push_back({8 - point / 1000.0, 0});
        project.components[4].shape = Shape(dense);
        MapDriver user(project);
        user.selection().set({componentNamed("CB")});
        QVERIFY(user.visibleText().contains("Zoom in for all 3,999 points."));
        drag(user, {6, 0}, {6, 1});
        const Line bent = shapeOf(user, "CB");
        TRUNKLINE_NEAR(std::ranges::max(bent, {}, &Point::y).y, 1, 0.03);
        for (std::size_t point = 1; point < bent.size(); ++point)
            QVERIFY(planeDistance(bent[point - 1], bent[point]) < 0.1);
        QVERIFY(bent[1000] == dense[1000]);
    }

    void aShapeGoesAlongOnlyWithBothItsEnds() {
        MapDriver user(detour());
        drag(user, {0, 0}, {0, 1});
        QVERIFY(shapeOf(user, "AB") == (Line{{0, 3}, {4, 3}}));
        TRUNKLINE_NEAR(*user.component("AB").lengthKm, 9, 0.005);
        user.selection().set({componentNamed("A"), componentNamed("B")});
        drag(user, {4, 0}, {5, 0});
        QVERIFY(isNear(shapeOf(user, "AB"), {{1, 3}, {5, 3}}));
        TRUNKLINE_NEAR(*user.component("AB").lengthKm, 9, 0.005);

        const Component surveyed = user.component("A");
        user.selection().clear();
        user.chooseMenu("autoLayout");
        user.waitUntilIdle();
        QVERIFY(user.component("A") == surveyed && user.component("C").position != (Point{8, 0}));
    }

    void aDuctIsSplitWithoutChangingWhatRunsThroughIt() {
        Project project = detour();
        project.components[3].failure = Failure{.fit = 1000, .mttrHours = 12};
        project.connections = {{.id = "line", .from = "C", .to = "A", .working = {"CB", "AB"}}};
        MapDriver user(project);
        user.selection().set({componentNamed("AB")});
        QVERIFY(clickEntry(openMenuAt(user, user.map->pixelOf({1, 3})), "Split the duct here"));
        QVERIFY(isNear({*user.component("S1").position}, {{1, 3}}));
        QCOMPARE(user.component("AB 2").ends, (Ids{"S1", "B"}));
        QVERIFY(shapeOf(user, "AB") == Line{(Point{0, 3})} && shapeOf(user, "AB 2") == Line{(Point{4, 3})});
        TRUNKLINE_NEAR(*user.component("AB").lengthKm, 4, 0.005);
        TRUNKLINE_NEAR(*user.component("AB").lengthKm + *user.component("AB 2").lengthKm, 10, 1e-4);
        TRUNKLINE_NEAR(*user.component("AB").failure->fit + *user.component("AB 2").failure->fit, 1000, 1e-9);
        QCOMPARE(user.component("cable").dependsOn, (Ids{"CB", "AB 2", "AB"}));
        QCOMPARE(user.project().connections[0].working, (Ids{"CB", "AB 2", "AB"}));
        QVERIFY(!hasErrors(validate(user.project())));
    }

    void aNetworkAcrossTheDateLineIsOnePieceAndCanBeEdited() {
        Project project;
        project.coordinates = Coordinates::Degrees;
        project.components = {{.id = "East", .position = Point{-178, -16}},
                              {.id = "West", .position = Point{178, -18}},
                              linkOf("sea", ComponentKind::Duct, {"East", "West"})};
        project.components[2].shape = Shape({{-179, -18}, {179, -16}});
        MapDriver user(project);
        QVERIFY(user.at("West").x() < user.at("East").x() && user.map->viewport().scaleX > 50);
        user.click(user.map->pixelOf({180, -17}));
        drag(user, {180, -17}, {180.5, -16.2});
        QVERIFY(isNear(shapeOf(user, "sea"), {{-179, -18}, {-179.5, -16.2}, {179, -16}}));
        QVERIFY(*linkLengthKm(user.project(), user.document().ids(), 2) < 1000);

        const QPoint east = user.at("East");
        drag(user, {178, -18}, {180.3, -17.8});
        QVERIFY(isNear({*user.component("West").position}, {{-179.7, -17.8}}));
        QCOMPARE(user.at("East"), east);
    }

    void aLargeMapIsPaintedOnAWorkerAndKeepsWhatAnEditLeaves() {
        MapDriver user(nationalNetwork(8));
        const auto colourAt = [&](QPoint pixel) {
            user.map->repaint();
            user.waitUntilIdle();
            return user.map->grab().toImage().pixelColor(pixel);
        };
        const auto treeOf = [&](const char* id) {
            return user.map->picture().scene.items[user.document().ids().component(id)].line;
        };
        const auto untouched = treeOf("D40");
        const QPoint from = user.at("D20");
        const QPoint to = (user.at("S18") + user.at("S27")) / 2;
        const QColor ground = colourAt(to);
        QVERIFY(colourAt(from) != ground);
        user.click(from);
        dragOver(user.map, from, to);
        user.selection().clear();
        user.map->setHovered(-1);
        user.map->repaint();
        QVERIFY(user.map->isCatchingUp());
        QTRY_VERIFY(colourAt(to) != ground);
        QVERIFY(treeOf("D40") == untouched);
    }
};

TRUNKLINE_TEST(MapShapesTest)
#include "map_shapes_test.moc"
