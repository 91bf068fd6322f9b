#include "core/model/edits.h"
#include "core/model/validation.h"
#include "core/network/diversity_checks.h"
#include "tests/ui/canvas/map_driver.h"

#include <QComboBox>
#include <QSpinBox>

#include <random>

using namespace trunkline;
using testing::MapDriver;

class MapPathsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aBundleIsLaidByClickingCarriers() {
        MapDriver user(testing::loadCase("traffic-town"));
        user.pickAndChoose({ListKind::Trunks, "NT"}, "layBundle");
        user.find<QSpinBox>("mapCircuits")->setValue(12);
        user.click("link-NE");
        user.click("link-ES");
        user.pressKeys("Backspace");
        user.click("link-ES");
        QCOMPARE(user.document().undoStack().count(), 0);
        user.click("link-SC");
        QVERIFY(user.project().trunks[0].bundles.at(2) == (Bundle{12, {"link-NE", "link-ES", "link-SC"}}));
        QCOMPARE(user.document().undoStack().count(), 1);

        user.chooseMenu("layBundle");
        QTest::keyClick(user.find<QComboBox>("mapBundle"), Qt::Key_Down);
        user.click("East");
        user.pressKeys("Return");
        QVERIFY(user.project().trunks[0].bundles[0] == (Bundle{30, {"link-NE", "link-EC"}}));
    }

    void drawnPathsKeepOffForbiddenDucts() {
        Project triangle;
        triangle.components = {{.id = "A", .position = Point{0, 0}},
                               {.id = "B", .position = Point{8, 0}},
                               {.id = "C", .position = Point{4, 5}}};
        for (const auto& [from, to] : {std::pair("A", "B"), {"A", "C"}, {"C", "B"}})
            triangle.components.push_back(
                {.id = std::string(from) + to, .kind = ComponentKind::Duct, .ends = {from, to}});
        findById(triangle.components, "AB")->selection = DuctSelection::Forbidden;
        triangle.components.push_back(
            {.id = "old", .kind = ComponentKind::Cable, .dependsOn = {"AB"}, .ends = {"A", "B"}});
        MapDriver user(triangle);
        user.pressKeys("C");
        user.join("A", "B");
        QCOMPARE(user.component("C1").dependsOn, (Ids{"AC", "CB"}));
        user.pressKeys("K");
        user.join("A", "B");
        QCOMPARE(user.component("K1").dependsOn, Ids{"C1"});
    }

    void escapeAndDeletionEndTheLaying() {
        MapDriver user(testing::loadCase("traffic-town"));
        user.pickAndChoose({ListKind::Trunks, "NT"}, "layBundle");
        user.click("link-NE");
        user.pressKeys("Esc");
        QVERIFY(user.map->tool().pathTarget() == nullptr);
        QCOMPARE(user.document().undoStack().count(), 0);
        user.chooseMenu("layBundle");
        user.document().edit("", [](Project& project) { deleteElements(project, {{ListKind::Trunks, "NT"}}); });
        QVERIFY(user.map->tool().pathTarget() == nullptr);
        QVERIFY(!user.shell().action("layBundle")->isEnabled());
    }

    void diversePathsKeepTheCircuits() {
        Project town = testing::loadCase("traffic-town");
        town.trunks[0].bundles = {{45, {}}};
        MapDriver user(town);
        user.pickAndChoose({ListKind::Trunks, "NT"}, "layShortest");
        QVERIFY(user.project().trunks[0].bundles == (Bundles{{45, {"link-NC"}}}));
        user.pickAndChoose({ListKind::Trunks, "NT"}, "layDiverse");
        QVERIFY(user.project().trunks[0].bundles == (Bundles{{23, {"link-NC"}}, {22, {"link-NE", "link-EC"}}}));

        user.pickAndChoose({ListKind::Trunks, "WT"}, "layDiverse"); // West hangs on one duct.
        QVERIFY(user.visibleText().contains("no two paths that share no duct for WT"));
        QCOMPARE(user.document().undoStack().count(), 2);
    }

    void aRouteIsAddedByClickingExchanges() {
        MapDriver user(testing::loadCase("traffic-town"));
        user.pickAndChoose({ListKind::Flows, "N-E"}, "addRoute");
        user.click("E");
        QVERIFY(user.visibleText().contains("already has that route"));
        user.click("T");
        user.click("S");
        user.click("E"); // The group between them runs the other way.
        QVERIFY(user.visibleText().contains("No path leads on to E"));
        user.pressKeys("Esc");

        user.pickAndChoose({ListKind::Flows, "E-N"}, "addRoute");
        for (const char* exchange : {"S", "T", "N"})
            user.click(exchange);
        QCOMPARE(user.project().flows[1].routes.at(2), (Ids{"ES", "ST", "NT"}));
        QCOMPARE(user.map->picture().focus.traces.at(2).label, "Route 3: E – S – T – N");
    }

    void aConnectionKeepsItsEquipment() {
        MapDriver user(testing::loadCase("transport-campinas-protected"));
        user.pickAndChoose({ListKind::Connections, "CB-CL"}, "layBackup");
        user.click("CE");
        user.click("CL");
        const Connection& protectedNow = *findById(user.project().connections, "CB-CL");
        QCOMPARE(protectedNow.backup.size(), 2U);
        QCOMPARE(protectionOf(protectedNow), Protection::Dedicated);

        user.pickAndChoose({ListKind::Connections, "CB-CE"}, "layWorking");
        user.click("CB-CE cable P");
        QCOMPARE(user.project().connections[0].working, (Ids{"CB-CE cable P", "CB-CE system 1"}));
    }

    void aCarrierIsRelaid() {
        MapDriver user(testing::loadCase("traffic-town"));
        user.pickAndChoose(testing::componentNamed("link-NC"), "layUnder");
        user.click("cable-NE");
        user.click("cable-EC");
        QCOMPARE(user.component("link-NC").dependsOn, (Ids{"cable-NE", "cable-EC", "mux-N"}));
        user.chooseMenu("layOnNothing");
        QCOMPARE(user.component("link-NC").dependsOn, Ids{"mux-N"});
    }

    void anyClicksGiveAPathWithoutLoops() {
        const ui::MapScene scene(std::make_shared<const Project>(testing::loadCase("metro")));
        std::mt19937 random(5);
        int arrived = 0;
        for (int trial = 0; trial < 40; ++trial) {
            const ListKind list = trial % 2 == 0 ? ListKind::Trunks : ListKind::Flows;
            const ui::MapItem& owner = scene.items[scene.itemOfRow(list, static_cast<int>(random() % 600))];
            const ui::PathGraph graph(scene, owner.shape, owner.from, owner.to);
            std::vector<int> path;
            for (int click = 0; click < 6 && graph.nodesAlong(path).back() != graph.destination(); ++click)
                for (const int link : graph.extension(path, click == 5 ? owner.to : static_cast<int>(random() % 1400)))
                    path.push_back(link);
            const std::vector<int> nodes = graph.nodesAlong(path);
            QCOMPARE(std::set(nodes.begin(), nodes.end()).size(), nodes.size());
            QCOMPARE(std::ranges::count(nodes, -1), 0);
            arrived += nodes.back() == graph.destination() ? 1 : 0;
        }
        QVERIFY(arrived > 25);
    }

    void anyUseOfTheToolsKeepsTheProjectValidAndUndoable() {
        const Project town = testing::loadCase("traffic-town");
        MapDriver user(town);
        const QStringList actions{"toolSelect",  "toolSite",       "toolExchange", "toolDuct",       "toolCable",
                                  "toolCarrier", "toolTrunk",      "toolFlow",     "toolConnection", "layBundle",
                                  "layWorking",  "layBackup",      "layUnder",     "addRoute",       "layOnNothing",
                                  "planeBoth",   "planeFunctional"};
        std::mt19937 random(11);
        const auto somewhere = [&] {
            const ui::MapScene& scene = user.map->picture().scene;
            if (random() % 3 > 0)
                return user.map->pixelOf(scene.places[random() % scene.places.size()]);
            return user.at(scene.elementOf(static_cast<int>(random() % scene.items.size())));
        };
        for (int step = 0; step < 140; ++step) {
            user.shell().action(actions[static_cast<int>(random() % actions.size())])->trigger();
            user.map->fit();
            const QPoint from = somewhere();
            testing::dragOver(user.map, from, somewhere());
            user.click(somewhere());
            QTest::keyClick(user.map, random() % 2 == 0 ? Qt::Key_Return : Qt::Key_Backspace);
            if (step % 10 == 0)
                user.map->repaint();
        }
        QCOMPARE_GT(user.document().undoStack().count(), 40);
        for (const Problem& problem : validateWithDiversity(user.project()))
            QVERIFY2(problem.severity != Severity::Error, describe(problem).render().c_str());
        user.document().undoStack().setIndex(0);
        QVERIFY(user.project() == town);
    }
};

TRUNKLINE_TEST(MapPathsTest)
#include "map_paths_test.moc"
