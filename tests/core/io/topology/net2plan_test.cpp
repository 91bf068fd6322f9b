#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class Net2planTest : public QObject {
    Q_OBJECT

    static std::string traffic(const Ids& names) {
        std::string text = R"(<network version="3">)";
        for (std::size_t node = 0; node < names.size(); ++node)
            text += "<node id=\"" + std::to_string(node) + "\" name=\"" + names[node] + "\"/>";
        return text +
               R"(<layer id="0"><demand ingressNodeId="0" egressNodeId="1" offeredTraffic="9"/></layer></network>)";
    }

private Q_SLOTS:
    void anycastNodesAreNotSites() {
        const io::Imported imported = importSample("anycast.n2p");
        QCOMPARE(imported.project.components.size(), 3U);
        QCOMPARE(imported.project.connections.at(0).working, Ids{"Aa-Bb"});
        TRUNKLINE_SAYS(warningsOf(imported, "virtual-nodes"), "links (4) and demands (0): ANYCASTORIGIN and");
    }

    void aCoupledLinkIsTheRouteOfItsDemand() {
        const io::Imported imported = importSample("virtual-link.n2p");
        QCOMPARE(imported.project.components.size(), 5U);
        QCOMPARE(findById(imported.project.connections, "client")->working, (Ids{"Aa-Bb", "Bb-Cc"}));
        TRUNKLINE_SAYS(warningsOf(imported, "coupled-links"), "Aa-Cc");
        TRUNKLINE_SAYS(warningsOf(importSample("layers.n2p"), "other-layers"), "IP");
    }

    void aLinkThatCarriesItselfIsRefused() {
        TRUNKLINE_SAYS(importErrors(R"(<network><node id="1"/><node id="2"/><layer id="0">
            <link id="3" originNodeId="1" destinationNodeId="2"/><route id="5" demandId="4" currentPath="3"/>
            <demand id="4" ingressNodeId="1" egressNodeId="2" offeredTraffic="1"/></layer>
            <sameLayerCouplingDemand layerDemandId="4" layerLinkId="3"/></network>)"),
                       "limit of 64 levels");
    }

    void aSegmentProtectsOnlyWhatItSpans() {
        const io::Imported imported = importSample("segments.n2p");
        const Connection& part = imported.project.connections.at(0);
        QCOMPARE(part.backup, (Ids{"A-B", "B-D", "D-C"}));
        QVERIFY(part.protection == Protection::Shared);
        QCOMPARE(imported.project.connections.at(1).backup, (Ids{"A-D", "D-C"}));
        QVERIFY(!imported.project.connections.at(1).protection);
        TRUNKLINE_SAYS(warningsOf(imported, "partial-backup"), ": part.");
        TRUNKLINE_SAYS(warningsOf(imported, "backups-left-out"), ": whole.");
    }

    void risksThatNeverFailOrHaveNoMembersAreTold() {
        const io::Imported imported = importSample("segments.n2p");
        QVERIFY(!findById(imported.project.components, "Never")->failure);
        QVERIFY(!findById(imported.project.components, "Unset")->failure);
        TRUNKLINE_SAYS(warningsOf(imported, "sound-risks"), "Never and Unset");
        TRUNKLINE_SAYS(warningsOf(imported, "empty-risks"), "Elsewhere");
        const io::Imported dynamic = importSample("dynamic-risk.n2p");
        QVERIFY(!findById(dynamic.project.components, "quake"));
        TRUNKLINE_SAYS(warningsOf(dynamic, "dynamic-risks"), "quake");
    }

    void parallelLinksPairAsTheFileSays() {
        const Project project = importText(R"(<network><node id="1" name="A"/><node id="2" name="B"/><layer id="0">
            <link id="3" originNodeId="1" destinationNodeId="2" bidirectionalPairId="6"/>
            <link id="4" originNodeId="1" destinationNodeId="2" bidirectionalPairId="5"/>
            <link id="5" originNodeId="2" destinationNodeId="1" bidirectionalPairId="4"/>
            <link id="6" originNodeId="2" destinationNodeId="1" bidirectionalPairId="3"/></layer>
            <srg name="Road" links="3 6"/></network>)")
                                    .project;
        QCOMPARE(findById(project.components, "A-B")->dependsOn, Ids{"Road"});
        QCOMPARE(findById(project.components, "A-B (2)")->dependsOn, Ids{});
    }

    void aTrafficFileIsMatchedByTheOrderOfItsNodes() {
        const Project base = importSample("layers.n2p").project;
        for (const std::string& file :
             {traffic({"Node 0", "Node 1", "Node 2"}), traffic({"", "", ""}), traffic({"Leon", "Soria", "Avila"}),
              std::string(R"(<network><demandSet><demandEntry ingressNodeId="0" egressNodeId="1"
                             offeredTrafficInErlangs="9"/></demandSet></network>)")}) {
            const io::Imported merged = importText(file, {.into = &base});
            Project expected = base;
            expected.connections.at(0).channels = 9;
            QVERIFY(merged.project == expected);
            TRUNKLINE_SAYS(warningsOf(merged, "matched-by-order"), "= León");
        }
        QCOMPARE(importText(traffic({"Ávila", "Soria", "León"}), {.into = &base}).project.connections.at(1).from,
                 "Ávila");
        TRUNKLINE_SAYS(importErrors(traffic({"Node 0", "Node 1"}), {.into = &base}), "it has 2, and the project has 3");
    }
};

TRUNKLINE_TEST(Net2planTest)
#include "net2plan_test.moc"
