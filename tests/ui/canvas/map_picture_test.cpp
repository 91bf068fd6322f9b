#include "tests/support/testing.h"
#include "ui/canvas/link_strokes.h"
#include "ui/canvas/map_descriptions.h"
#include "ui/canvas/map_legend.h"
#include "ui/canvas/map_painter.h"

#include <QPainter>
#include <QTest>

#include <random>

using namespace trunkline;
using namespace trunkline::ui;

namespace {

MapPicture pictureOf(Project project) {
    MapPicture picture{.scene = MapScene(std::make_shared<const Project>(std::move(project))), .size = {800, 520}};
    picture.font.setPixelSize(11);
    picture.viewport = fittedViewport(picture);
    return picture;
}

Ids litAs(const MapScene& scene, const MapFocus& focus, MapLight light) {
    Ids ids;
    for (int item = 0; item < std::ssize(scene.items); ++item)
        if (focus.of(item) == light)
            ids.push_back(scene.idOf(item));
    std::ranges::sort(ids);
    return ids;
}

/// A few elements that refer to one another at random, validly or not.
Project tangledProject(std::mt19937& random) {
    const auto name = [&] { return std::to_string(random() % 14); };
    Project project;
    project.coordinates = static_cast<Coordinates>(random() % 3);
    for (std::size_t count = random() % 16; count > 0; --count) {
        Component component{.id = name(), .kind = static_cast<ComponentKind>(random() % 7)};
        component.dependsOn.resize(random() % 3);
        component.ends.resize(random() % 2 * 2 + random() % 8 / 7);
        std::ranges::generate(component.dependsOn, name);
        std::ranges::generate(component.ends, name);
        constexpr std::array coordinates{0.0, 1.0, -7.5, 200.0, 1e300, 1e-300};
        if (random() % 2 == 0)
            component.position = Point{coordinates[random() % 6], coordinates[random() % 6]};
        project.components.push_back(component);
        project.trunks.push_back({.id = name(), .from = name(), .to = name(), .bundles = {{5, {name(), name()}}}});
        project.flows.push_back({.id = name(), .from = name(), .to = name(), .routes = {{name()}, {}}});
        project.connections.push_back({.id = name(), .from = name(), .to = name(), .working = {name()}});
    }
    return project;
}

} // namespace

class MapPictureTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void everyElementOfEveryCaseHasAPlace() {
        for (const auto& file : std::filesystem::directory_iterator(testing::sourcePath("tests/data/cases"))) {
            if (file.path().extension() != ".trunkline")
                continue;
            const MapPicture picture = pictureOf(testing::loadCase(file.path().stem()));
            QCOMPARE(picture.scene.counts[MapShape::Nothing], 0);
            for (const Point& place : picture.scene.places)
                QVERIFY(picture.frame().contains(picture.viewport.pixelOf(place)));
        }
    }

    void aClickPrefersWhatIsPlainToSee() {
        MapPicture picture = pictureOf(testing::loadCase("metro"));
        const LinkStrokes strokes(picture);
        int crossed = 0;
        for (const auto& [item, curve] : strokes.links()) {
            if (picture.scene.items[item].shape != MapShape::Duct)
                continue;
            const std::vector<int> hits = picture.itemsAt(curve.at(0.5) + curve.right * 3);
            crossed += std::ranges::all_of(hits, [&](int hit) { return strokes.standsOut(hit); }) ? 0 : 1;
            QVERIFY(!isLink(picture.scene.items[hits.at(0)].shape) || strokes.standsOut(hits.front()));
        }
        QVERIFY(crossed > 50);

        // A failed duct is wider and brighter than the cable that it takes down.
        picture = pictureOf(testing::loadCase("traffic-town"));
        const int duct = picture.scene.ids().component("duct-WC");
        QCOMPARE(picture.scene.idOf(picture.itemsAt(picture.middleOf(duct)).at(0)), "cable-WC");
        picture.layer.marks = {{{}, {{ListKind::Components, "duct-WC"}}}, {{}, {{ListKind::Components, "cable-WC"}}}};
        picture.tint = tintFor(picture.scene, picture.layer, false);
        QCOMPARE(picture.itemsAt(picture.middleOf(duct)).at(0), duct);
    }

    void hundredsOfConnectionsShowOnlyWhenPicked() {
        MapPicture picture = pictureOf(testing::loadCase("ducts"));
        const Connection& connection = picture.scene.project().connections.front();
        const auto shown = [&] { return LinkStrokes(picture).crowd(MapShape::Connection); };
        QCOMPARE(shown(), 0);
        picture.focus = focusOn(picture.scene, {{ListKind::Connections, connection.id}});
        QCOMPARE(shown(), 1);
        picture.focus = focusOn(picture.scene, {{ListKind::Components, connection.working.front()}});
        QVERIFY(shown() >= 1 && shown() < 100);
        picture.allConnections = true;
        QCOMPARE(shown(), 114);
    }

    void parallelLinksAndExchangesAtOneSiteCanEachBePicked() {
        Project town = testing::loadCase("traffic-town");
        for (const std::string id : {"a", "b", "c"}) {
            town.components.push_back({.id = id, .kind = ComponentKind::Exchange, .dependsOn = {"West"}});
            town.trunks.push_back({.id = id, .from = id == "b" ? "N" : "T", .to = id == "b" ? "T" : "N"});
        }
        town.trunks.push_back({.id = "within a site", .from = "a", .to = "b"});
        const MapPicture picture = pictureOf(town);
        for (int item = 0; item < std::ssize(picture.scene.items); ++item) {
            const MapShape shape = picture.scene.items[item].shape;
            if (isExchange(shape))
                QCOMPARE(picture.itemsAt(picture.nodePixel(item)).at(0), item);
            else if (isLink(shape) && shape != MapShape::Duct && shape != MapShape::Flow)
                QCOMPARE(itemTitle(picture.scene, picture.itemsAt(picture.curveOf(item).at(0.5)).at(0)),
                         itemTitle(picture.scene, item));
        }
    }

    void focusLightsSupportsAndRiders() {
        const MapScene scene = pictureOf(testing::loadCase("traffic-town")).scene;
        const MapFocus duct = focusOn(scene, {{ListKind::Components, "duct-WC"}});
        QCOMPARE(litAs(scene, duct, MapLight::Support), (Ids{"Centre", "West"}));
        QCOMPARE(litAs(scene, duct, MapLight::Rider), (Ids{"WT", "cable-WC", "link-WC"}));
        const MapFocus trunk = focusOn(scene, {{ListKind::Trunks, "WT"}});
        QCOMPARE(litAs(scene, trunk, MapLight::Support),
                 (Ids{"Centre", "T", "W", "West", "cable-WC", "duct-WC", "link-WC"}));
        QVERIFY(focusOn(scene, {{ListKind::Study, ""}, {ListKind::Trunks, "gone"}}).lights.empty());
    }

    void coordinatesKeepTheirSense() {
        const std::array corners{Point{10, 59}, Point{12, 61}};
        const QRectF area(0, 0, 400, 400);
        const auto span = [&](Coordinates coordinates) {
            const Viewport viewport = fitViewport(corners, coordinates, area);
            return (viewport.pixelOf(corners[1]) - viewport.pixelOf(corners[0])).toPoint();
        };
        QCOMPARE(span(Coordinates::Km), QPoint(400, -400));
        QCOMPARE(span(Coordinates::Pixels), QPoint(400, 400));
        QCOMPARE(span(Coordinates::Degrees), QPoint(200, -400)); // The cosine of 60 degrees.

        Project town = testing::loadCase("traffic-town");
        QVERIFY(!scaleBarBox(pictureOf(town)).isEmpty());
        town.coordinates = Coordinates::Pixels;
        QVERIFY(scaleBarBox(pictureOf(town)).isEmpty());
        QVERIFY(scaleBarBox(pictureOf(testing::loadCase("transport-campinas-bare"))).isEmpty());
    }

    void scalesSpanTheirValues() {
        const MapScene scene = pictureOf(testing::loadCase("traffic-town")).scene;
        const auto strengths = [&](MapLayer layer, const Numbers& values) {
            for (std::size_t row = 0; row < values.size(); ++row)
                layer.values.emplace_back(scene.elementOf(static_cast<int>(row)), values[row]);
            const MapTint tint = tintFor(scene, layer, false);
            Numbers found;
            for (int row = 0; row < std::ssize(values); ++row)
                found.push_back(tint.colours(row) ? std::round(tint.entries[row].strength * 100) : -1);
            return found;
        };
        QCOMPARE(strengths({}, {1, 2, 4, NAN}), (Numbers{25, 50, 100, -1}));
        QCOMPARE(strengths({}, {0, 0}), (Numbers{0, 0}));
        QCOMPARE(strengths({}, {3, 3}), (Numbers{100, 100}));
        QCOMPARE(strengths({.sharedScale = {8}}, {1, 2}), (Numbers{13, 25}));
        QCOMPARE(strengths({.measure = {.logarithmic = true}}, {1e-4, 1e-2, 1, 0}), (Numbers{0, 50, 100, -1}));
        QCOMPARE(strengths({.diverging = true}, {-4, 0, 2}), (Numbers{100, 0, 50}));
    }

    void aBrokenProjectIsStillDrawn() {
        std::mt19937 random(2);
        QImage image(400, 260, QImage::Format_RGB32);
        for (int trial = 0; trial < 200; ++trial) {
            MapPicture picture = pictureOf(tangledProject(random));
            const MapScene& scene = picture.scene;
            for (int item = 0; item < std::ssize(scene.project().components); ++item) {
                const bool link = isLink(scene.items[item].shape);
                QVERIFY(scene.items[item].shape != MapShape::Nothing);
                QVERIFY(
                    std::isfinite((link ? picture.curveOf(item).at(0.5) : picture.nodePixel(item)).manhattanLength()));
            }
            if (!scene.items.empty())
                picture.focus = focusOn(scene, {scene.elementOf(static_cast<int>(random() % scene.items.size()))});
            QPainter painter(&image);
            paintScaled(painter, image.rect(), picture);
        }
    }
};

TRUNKLINE_TEST(MapPictureTest)
#include "map_picture_test.moc"
