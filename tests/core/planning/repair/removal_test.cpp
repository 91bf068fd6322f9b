#include "core/model/validation.h"
#include "core/planning/repair/relaying.h"
#include "core/planning/repair/removal.h"
#include "tests/support/random_edits.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

class RemovalTest : public QObject {
    Q_OBJECT

    static std::vector<ElementRef> only(const std::string& component) { return {{ListKind::Components, component}}; }

    /// Whether every bundle, path and cable still leads all the way from end to end.
    static bool allPathsAreWhole(const Project& project) {
        const IdIndex ids(project);
        for (const ElementRef& element : everyElement(project)) {
            const ElementPaths laying = elementPathsOf(project, element.list, ids.find(element));
            for (const Ids* path : laying.paths)
                if (!joinsEnds(project, ids, *path, laying.from, laying.to))
                    return false;
        }
        return true;
    }

private Q_SLOTS:
    void theLoadOnADuctCountsBundlesOnItsCarriersAndConnections() {
        const RidingLoad load = loadOn(townWithEverything(), only("duct-NE"));
        QCOMPARE(load.circuits, 15 + 15 + 5);
        QCOMPARE(load.connections, 1U);
    }

    void circuitsMoveToOtherCarriers() {
        Project town = townWithEverything();
        const Removal removal = deleteAndRelay(town, only("duct-NC"));
        QVERIFY(!findById(town.components, "link-NC"));
        QVERIFY(findById(town.trunks, "NT")->bundles.front() == (Bundle{30, {"link-NE", "link-ES", "link-SC"}}));
        QCOMPARE(totalCircuits(*findById(town.trunks, "NE")), 30);
        QVERIFY(town.connections[0].backup.empty());
        QCOMPARE(removal.repairs.remarks.at(0).code, "unprotected-connections");
    }

    void lostDiversityIsReported() {
        Project town = loadCase("town");
        QCOMPARE(deleteAndRelay(town, only("duct-NE")).repairs.sharing, (Ids{"NT", "NE"}));
    }

    void aCableIsMovedWhereOnlyBareDuctsAreLeft() {
        Project town = loadCase("town");
        town.components.push_back({.id = "spare", .kind = ComponentKind::Duct, .ends = {"West", "Centre"}});
        deleteAndRelay(town, only("duct-WC"));
        QCOMPARE(findById(town.components, "cable-WC")->dependsOn, Ids{"spare"});
        QCOMPARE(findById(town.trunks, "WT")->bundles.at(0).via, Ids{"link-WC"});
    }

    void circuitsNeverDropToBareDucts() {
        Project town = loadCase("town");
        QCOMPARE(deleteAndRelay(town, only("link-WC")).repairs.stranded, Ids{"WT"});
        QVERIFY(findById(town.trunks, "WT")->bundles.empty());
    }

    void aFlowThatLosesItsLastRouteGetsAnother() {
        Project town = loadCase("town");
        const Repairs repairs = deleteAndRelay(town, {{ListKind::Trunks, "ET"}}).repairs;
        QCOMPARE(repairs.rerouted, Ids{"S-E"});
        QCOMPARE(findById(town.flows, "S-E")->routes, (IdLists{{"ST", "NT", "NE"}}));
    }

    /// A path with a gap in it would escape the failures of the missing stretch.
    void noDeletionLeavesAPathWithAGap() {
        const Project town = townWithEverything();
        QVERIFY(allPathsAreWhole(town));
        for (const ElementRef& element : everyElement(town)) {
            Project plain = town;
            Project relaid = town;
            deleteElements(plain, {element});
            deleteAndRelay(relaid, {element});
            QVERIFY2(allPathsAreWhole(plain) && allPathsAreWhole(relaid), element.id.c_str());
            QVERIFY2(!hasErrors(validate(relaid)), element.id.c_str());
        }
    }

    void theMetroKeepsItsCircuitsWithoutADuct() {
        const Project metro = loadCase("metro");
        Project after = metro;
        QVERIFY(deleteAndRelay(after, only("D01-02")).repairs.relaid.size() > 10);
        QVERIFY(allPathsAreWhole(after));
        QVERIFY(std::ranges::equal(metro.trunks, after.trunks, {}, totalCircuits, totalCircuits));
    }

    void layingAfreshPartsBundlesThatShareADuct() {
        Project town = loadCase("town");
        findById(town.trunks, "NT")->bundles[1].via = {"link-NC", "mux-N"};
        QCOMPARE(relay(town, {{ListKind::Trunks, "NT"}}).relaid, Ids{"NT"});
        QCOMPARE(findById(town.trunks, "NT")->bundles[1].via, (Ids{"link-NE", "link-EC", "mux-N"}));
    }
};

TRUNKLINE_TEST(RemovalTest)
#include "removal_test.moc"
