#include "tests/ui/canvas/map_driver.h"
#include "ui/canvas/layer_map.h"

using namespace trunkline;
using namespace trunkline::testing;

class MapLayoutTest : public QObject {
    Q_OBJECT

    /// Sites without positions. Each test takes another size, as layouts are remembered.
    static Project ring(int sites) {
        Project project;
        const auto site = [sites](int index) { return "S" + std::to_string(index % sites); };
        for (int index = 0; index < sites; ++index)
            project.components.push_back({.id = site(index)});
        for (int index = 0; index < sites; ++index)
            project.components.push_back({.id = "D" + std::to_string(index),
                                          .kind = ComponentKind::Duct,
                                          .ends = {site(index), site(index + 1)}});
        return project;
    }
    static std::vector<Point> laidOut(const Project& project) {
        const Placement placement = placeComponents(project, IdIndex(project));
        std::vector<Point> points;
        for (int row = 0; row < std::ssize(placement.home); ++row)
            if (placement.home[row] == row)
                points.push_back(placement.points[row]);
        return points;
    }

private Q_SLOTS:
    void aLargeNetworkIsLaidOutInTheBackgroundAndOnlyOnce() {
        MapDriver user{Project()};
        user.document().reset(ring(100));
        QVERIFY(user.map->isLayingOut());
        user.click(user.at("S0"));
        QVERIFY(user.selection().elements().empty());
        user.waitUntilIdle();
        QVERIFY(user.map->picture().scene.places == laidOut(user.project()));
        QVERIFY(user.map->rect().contains(user.at("S0")) && user.map->rect().contains(user.at("S50")));
        QVERIFY(!ui::LayerMap(user.document().shown()).isLayingOut());
    }

    void anOrdinaryEditMovesNothing() {
        MapDriver user(ring(101));
        const std::vector<Point> before = user.map->picture().scene.places;
        user.document().edit("Edit", [](Project& project) { project.components[3].connectivity = 2; });
        QVERIFY(!user.map->isLayingOut());
        QVERIFY(user.map->picture().scene.places == before);
    }

    void aNewSiteLeavesTheMapInUseUntilTheLayoutIsReady() {
        MapDriver user(ring(102));
        const std::vector<Point> before = user.map->picture().scene.places;
        user.document().edit("Add", [](Project& project) { project.components.push_back({.id = "New"}); });
        QVERIFY(user.map->isLayingOut());
        QVERIFY(std::equal(before.begin(), before.end(), user.map->picture().scene.places.begin()));
        user.click("S50");
        QCOMPARE(user.selection().ids(ListKind::Components), Ids{"S50"});
        user.waitUntilIdle();
        QVERIFY(user.map->picture().scene.places == laidOut(user.project()));
    }

    void automaticLayoutKeepsAnEditMadeMeanwhile() {
        MapDriver user(ring(103));
        user.duringJob("Automatic layout", [&] {
            user.document().edit("Edit", [](Project& project) { project.components[3].connectivity = 2; });
        });
        user.chooseMenu("autoLayout");
        user.waitUntilIdle();
        QCOMPARE(user.component("S3").connectivity, 2);
        QVERIFY(user.component("S3").position.has_value());
    }
};

TRUNKLINE_TEST(MapLayoutTest)
#include "map_layout_test.moc"
