#include "core/failure/state_evaluator.h"
#include "core/model/validation.h"
#include "core/planning/protection/detours.h"
#include "core/planning/routing/connection_routing.h"
#include "tests/core/planning/ducts/duct_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

class ConnectionRoutingTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void eachDiversityCostsALongerBackup() {
        Project project =
            ductNetwork({{"A", "M"}, {"M", "B"}, {"A", "M", 2}, {"M", "B", 2}, {"A", "B", 6}, {"A", "B", 9}});
        project.components.push_back({"bridge", ComponentKind::Risk});
        project.components.push_back({"power", ComponentKind::Risk});
        findById(project.components, "A")->dependsOn = {"power"};
        for (const char* duct : {"AM", "AM'", "AB"})
            findById(project.components, duct)->dependsOn = {"bridge"};
        const PhysicalPaths paths(project);
        QCOMPARE(paths.shortest("A", "B")->links, (Ids{"AM", "MB"}));
        QCOMPARE(paths.disjointPair("A", "B", Diversity::Ducts)->backup.links, (Ids{"AM'", "MB'"}));
        QCOMPARE(paths.disjointPair("A", "B", Diversity::Sites)->backup.links, Ids{"AB"});
        QCOMPARE(paths.disjointPair("A", "B", Diversity::Causes)->backup.links, Ids{"AB'"});
        QVERIFY(!paths.shortest("A", "nowhere"));
    }

    void fullLinksAreGoneRoundAndWhatIsLeftOverIsNamed() {
        Project project = ductNetwork({{"A", "B"}, {"A", "M"}, {"M", "B"}});
        for (const char* duct : {"AB", "AM"})
            findById(project.components, duct)->capacity = 4;
        project.connections = {{"first", "A", "B", 3}, {"second", "A", "B", 3}, {"urgent", "A", "B", 3}};
        project.connections[2].priority = 1;
        RoutedConnections routed = routeConnections(project, {});
        QCOMPARE(routed.project.connections[2].working, Ids{"AB"});
        QCOMPARE(routed.project.connections[0].working, (Ids{"AM", "MB"}));
        QCOMPARE(routed.unplaced, Ids{"second"});

        findById(project.components, "AB")->capacity = 9;
        routed = routeConnections(project, {ProtectionScheme::Dedicated});
        QCOMPARE(routed.noRoomForBackup, (Ids{"first", "second"}));
    }

    void sharedBackupsFitWhereDedicatedOnesDoNot() {
        Project project = ductNetwork({{"A", "B"}, {"B", "C"}, {"C", "D"}, {"D", "A"}});
        for (Component& duct : project.components)
            duct.capacity = duct.id == "BC" ? 5 : 10;
        project.connections = {{"south", "A", "B", 5}, {"north", "C", "D", 5}};
        QVERIFY(routeConnections(project, {ProtectionScheme::Shared}).notes.empty());
        QCOMPARE(routeConnections(project, {ProtectionScheme::Dedicated}).noRoomForBackup, Ids{"north"});
    }

    void routingKeepsToAProtectedSpan() {
        Project project = ductNetwork({{"A", "B"}, {"B", "C"}, {"B", "M"}, {"M", "C"}});
        project.connections = {{"long", "A", "C", 1, {"AB", "BC"}}, {"short", "B", "C", 1, {"BC"}}};
        project = protectSpan(project, "BC").project;
        QVERIFY(routeConnections(project, {}).project == project);
    }

    void carriersInOneDuctAreNotDiverse() {
        Project project = ductNetwork({{"A", "B"}, {"A", "B", 5}});
        for (const auto& [carrier, duct] : {std::pair{"one", "AB"}, {"two", "AB"}, {"far", "AB'"}})
            project.components.push_back({carrier, ComponentKind::Carrier, {duct}, {"A", "B"}});
        const PhysicalPair pair = *PhysicalPaths(project).disjointPair("A", "B", Diversity::Ducts);
        QCOMPARE(pair.backup.links, Ids{"far"});
        QCOMPARE(pair.backup.lengthKm, 5);
    }

    void sharedSparesAreFewerThanDedicated() {
        Project project = ductNetwork({{"A", "B"}, {"B", "C"}, {"C", "D"}, {"D", "A"}});
        project.connections = {{"ab", "A", "B", 10}, {"cd", "C", "D", 4}};
        const CapacityTotals dedicated =
            capacityTotals(routeConnections(project, {ProtectionScheme::Dedicated}).project);
        const CapacityTotals shared = capacityTotals(routeConnections(project, {ProtectionScheme::Shared}).project);
        QCOMPARE(dedicated.workingChannelKm, 14);
        QCOMPARE(dedicated.spareChannelKm, 42);
        QCOMPARE(shared.spareChannelKm, 34);
    }

    void whatCannotBeRoutedIsListed() {
        Project project = ductNetwork({{"A", "B"}, {"C", "D"}});
        project.connections = {{"spur", "A", "B"}, {"island", "A", "D"}};
        const RoutedConnections routed = routeConnections(project, {ProtectionScheme::Dedicated});
        QCOMPARE(routed.unprotected, Ids{"spur"});
        QCOMPARE(routed.unjoined, Ids{"island"});
        QCOMPARE(routed.project.connections[0].working, Ids{"AB"});
        QCOMPARE(routed.notes.size(), 2);
        QVERIFY_THROWS_EXCEPTION(InputError, routeConnections(project, {.connections = {"unknown"}}));
    }

    void aBackupOnTheSameRouteDoublesTheEquipment() {
        Project project = ductNetwork({{"A", "B"}});
        project.components.push_back({"mux", ComponentKind::Interface, {"A"}});
        project.components.push_back({"link", ComponentKind::Carrier, {"mux", "AB"}, {"A", "B"}});
        project.connections = {{"ab", "A", "B"}};
        const ConnectionRouting routing{ProtectionScheme::Dedicated, std::nullopt};
        const Project routed = routeConnections(project, routing).project;
        QCOMPARE(routed.connections[0].backup, Ids{"link spare"});
        QCOMPARE(findById(routed.components, "link spare")->dependsOn, (Ids{"mux spare", "AB"}));
        QVERIFY(routeConnections(routed, routing).project == routed);
    }

    void oneSpareServesOneOfEachGroup() {
        Project project = ductNetwork({{"A", "B"}, {"A", "B", 2}});
        for (const char* id : {"1", "2", "3", "4", "5"})
            project.connections.push_back({id, "A", "B", 2});
        const ConnectionRouting routing{.scheme = ProtectionScheme::OneForN, .groupSize = 3};
        const Project routed = routeConnections(project, routing).project;
        QVERIFY(!hasErrors(validate(routed)));
        QCOMPARE(capacityTotals(routed).spareChannels, 4);
        const failure::FailureModel model = failure::compileFailureModel(routed);
        const std::vector<int> cut = IdIndex(routed).components({"AB"});
        QCOMPARE(failure::StateEvaluator(model).setFailed(cut).connections().lostInOrder(cut).size(), 3);
        QVERIFY(routeConnections(routed, routing).project == routed);
    }
};

TRUNKLINE_TEST(ConnectionRoutingTest)
#include "connection_routing_test.moc"
