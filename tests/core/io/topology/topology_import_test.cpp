#include "core/io/files.h"
#include "core/io/topology/json_topology.h"
#include "core/model/validation.h"
#include "core/network/diversity_checks.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class TopologyImportTest : public QObject {
    Q_OBJECT

    static int count(const Project& project, ComponentKind kind) {
        return static_cast<int>(std::ranges::count(project.components, kind, &Component::kind));
    }

    static std::string sndlib(const std::string& links, const std::string& demands) {
        return "NODES (\n A ( 0 0 ) B ( 1 0 ) C ( 1 1 ) )\nLINKS ( " + links + " )\nDEMANDS ( " + demands + " )\n";
    }

private Q_SLOTS:
    void publicFilesHaveTheirCounts_data() {
        QTest::addColumn<int>("sites");
        QTest::addColumn<int>("ducts");
        QTest::addColumn<int>("demands");
        QTest::addColumn<int>("channels");
        QTest::newRow("sndlib-polska.txt") << 12 << 18 << 66 << 9943;
        QTest::newRow("sndlib-nobel-us.txt") << 14 << 21 << 91 << 5420;
        QTest::newRow("sndlib-germany50.txt") << 50 << 88 << 662 << 2365;
        QTest::newRow("sndlib-abilene.txt") << 12 << 15 << 132 << 3000002;
        QTest::newRow("sndlib-geant.xml") << 22 << 36 << 462 << 2999992;
        QTest::newRow("sndlib-atlanta.xml") << 15 << 22 << 210 << 136726;
        QTest::newRow("zoo-Abilene.gml") << 11 << 14 << 0 << 0;
        QTest::newRow("zoo-Abilene.graphml") << 11 << 14 << 0 << 0;
        QTest::newRow("zoo-Cogentco.gml") << 197 << 245 << 0 << 0;
        QTest::newRow("zoo-Kdl.gml") << 754 << 899 << 0 << 0;
        QTest::newRow("zoo-yed-Geant2012.graphml") << 40 << 62 << 0 << 0;
        QTest::newRow("topohub-cost266.gml") << 37 << 57 << 0 << 0;
        QTest::newRow("topohub-polska.json") << 12 << 18 << 66 << 9943;
        QTest::newRow("gnpy-mesh.json") << 5 << 6 << 0 << 0;
        QTest::newRow("net2plan-NSFNet_N14_E42_complete.n2p") << 14 << 21 << 182 << -1;
        QTest::newRow("net2plan-internet2_N9_E26_withTraffic.n2p") << 9 << 13 << 72 << -1;
    }

    void publicFilesHaveTheirCounts() {
        const std::filesystem::path path = sourcePath("../shared/real") / QTest::currentDataTag();
        if (!std::filesystem::exists(path))
            QSKIP("The folder of public network files is absent.");
        const Project project = importText(io::readFile(path)).project;
        QTEST(count(project, ComponentKind::Site), "sites");
        QTEST(count(project, ComponentKind::Duct), "ducts");
        QTEST(static_cast<int>(project.connections.size()), "demands");
        QFETCH(int, channels);
        int total = 0;
        for (const Connection& connection : project.connections)
            total += connection.channels;
        QVERIFY(channels < 0 || total == channels);
        // Some instances ask for more than the capacity that they have installed.
        for (const Problem& problem : validateWithDiversity(project))
            QCOMPARE(problem.code, "overbooked");
    }

    void bothSndlibFormsAgree() {
        const io::Imported text = importSample("ring.txt");
        const Project& project = text.project;
        QVERIFY(project.components == importSample("ring.xml").project.components);
        QVERIFY(project.connections == importSample("ring.xml").project.connections);
        QCOMPARE(project.coordinates, Coordinates::Degrees);
        TRUNKLINE_NEAR(*findById(project.components, "L1")->lengthKm, 274, 0.002);
        QVERIFY(findById(project.components, "L1")->failure == catalogueFailure({}, ComponentKind::Duct));
        QCOMPARE(project.connections[0].working, Ids{"L1"});
        QCOMPARE(project.connections[1].working, (Ids{"L2", "L3", "L4"}));
        QVERIFY(hasNote(text, "no-position") && hasNote(text, "assumed-length"));
    }

    void awkwardGraphsAreOrdinary() {
        const io::Imported imported = importSample("awkward.gml");
        Ids ids;
        for (const Component& component : imported.project.components)
            ids.push_back(component.id);
        QCOMPARE(ids, (Ids{"São José [1]", "Vitória", "Vitória (2)", "3", "Island", "São José [1]-Vitória",
                           "Vitória-São José [1]", "Vitória-3", "3-Vitória (2)"}));
        QCOMPARE(imported.project.components[5].lengthKm, 750);
        for (const char* code : {"repeated-label", "no-label", "self-loop", "parallel-links", "disconnected"})
            QVERIFY2(hasNote(imported, code), code);
        QVERIFY(validateWithDiversity(imported.project).empty());
    }

    void aDrawingGivesNamesPositionsAndDirections() {
        const Project project = importSample("drawing.graphml").project;
        QCOMPARE(project.coordinates, Coordinates::Pixels);
        QCOMPARE(count(project, ComponentKind::Site), 3);
        QCOMPARE(findById(project.components, "A & B")->position, (Point{115, 10}));
        QCOMPARE(count(project, ComponentKind::Duct), 3); // Arrows pair up, and plain lines do not.
        QCOMPARE(findById(project.components, "Orléans-A & B")->lengthKm, 35.5);
        QCOMPARE(findById(project.components, "Tours-A & B")->lengthKm, 20);
    }

    void net2planKeepsItsLowestLayerRoutesAndRisks() {
        const Project project = importSample("layers.n2p").project;
        QCOMPARE(count(project, ComponentKind::Duct), 3);
        QCOMPARE(findById(project.components, "León-Soria")->lengthKm, 310);
        QCOMPARE(findById(project.components, "León-Soria")->dependsOn, Ids{"Bridge"});
        QCOMPARE(findById(project.components, "Bridge")->failure->mttfHours, 8748);
        QVERIFY(
            project.connections ==
            (std::vector<Connection>{{"Gold", "León", "Soria", 40, {"León-Ávila", "Ávila-Soria"}, {"León-Soria"}}}));
    }

    void net2plansFirstVersionCountsByOrder() {
        const Project project = importText(R"(<network><physicalTopology><node name="A" xCoord="0" yCoord="0"/>
            <node name="B" xCoord="3" yCoord="4"/><link originNodeId="0" destinationNodeId="1" linkLengthInKm="5"/>
            <link originNodeId="0" destinationNodeId="1" linkLengthInKm="9"/></physicalTopology><demandSet>
            <demandEntry ingressNodeId="0" egressNodeId="1" offeredTrafficInErlangs="7"/></demandSet><routingInfo>
            <route demandId="0"><linkEntry id="1"/></route></routingInfo></network>)")
                                    .project;
        QCOMPARE(project.coordinates, Coordinates::Pixels); // As degrees, they would be 556 km apart.
        QCOMPARE(project.connections.at(0).working, Ids{"A-B (2)"});
    }

    void lengthsInMetresAreToldByThePositions() {
        const Project project =
            importText("graph [ node [ id 0 x 0 y 0 ] node [ id 1 x 1 y 0 ] edge [ source 0 target 1 length 130000 ] ]")
                .project;
        QCOMPARE(project.coordinates, Coordinates::Degrees);
        QCOMPARE(project.components.back().lengthKm, 130);
    }

    void plainPositionsAreDegreesOnlyIfTheyLookIt() {
        const auto withPositions = [](const std::string& first, const std::string& second) {
            return importText("graph [ node [ id 0 pos \"" + first + "\" ] node [ id 1 pos \"" + second +
                              "\" ] edge [ source 0 target 1 ] ]")
                .project;
        };
        QCOMPARE(withPositions("(-9.14, 38.72)", "(-8.61, 41.15)").coordinates, Coordinates::Degrees);
        const Project layout = withPositions("(-0.5, 0.25)", "(0.75, -1)");
        QCOMPARE(layout.coordinates, Coordinates::Pixels);
        QCOMPARE(layout.components[0].position, (Point{-0.5, -0.25}));
        QCOMPARE(layout.components[2].lengthKm, 100);
    }

    void demandsBecomeWholeChannels() {
        const auto channels = [](const std::string& first, const std::string& second) {
            const Project project =
                importText(sndlib("L ( A B )", "D ( A B ) 1 " + first + "\nE ( B A ) 1 " + second + "\n")).project;
            return std::pair(project.connections.at(0).channels, project.connections.at(1).channels);
        };
        QCOMPARE(channels("30.4", "0"), std::pair(30, 0));
        QCOMPARE(channels("0.0012", "0.0034"), std::pair(12, 34));
        QCOMPARE(channels("4e12", "5e12"), std::pair(400'000'000, 500'000'000));
    }

    void strandedDemandsAreLeftOutByName() {
        const io::Imported imported = importText(sndlib("L ( A B )", "D ( A C ) 1 5 UNLIMITED"));
        QVERIFY(imported.project.connections.empty());
        QVERIFY(hasNote(imported, "no-path"));
    }

    void demandsAloneRideOnAnotherFilesDucts() {
        const Project ducts = importText(sndlib("L ( A B ) M ( B C )", "")).project;
        const Project merged = importText(sndlib("", "D ( A C ) 1 5 UNLIMITED"), {.into = &ducts}).project;
        QVERIFY(merged.components == ducts.components);
        QCOMPARE(merged.connections.at(0).working, (Ids{"L", "M"}));
        TRUNKLINE_SAYS(importErrors(sndlib("L ( A C )", ""), {.into = &ducts}), "another component of this name");
    }

    void faultsAreNamed() {
        TRUNKLINE_SAYS(importErrors(sndlib("L ( A Z )", "")), "names the node “Z”");
        TRUNKLINE_SAYS(importErrors(sndlib("L ( A B )", "D ( A B ) 1 lots UNLIMITED")), "line 4, column 23");
        TRUNKLINE_SAYS(importErrors("graph [\n node [ id 1 ]\n node [ id 1 ] ]"), "Two nodes have the id “1”.");
        TRUNKLINE_SAYS(importErrors("<plan></plan>"), "“plan”");
        TRUNKLINE_SAYS(importErrors("?SNDlib native format; type: model; version: 1.0\n"), "model or solution");
    }

    void aFileCutShortIsRefused() {
        for (const std::string name :
             {"ring.txt", "ring.xml", "awkward.gml", "drawing.graphml", "layers.n2p", "node-link.json", "gnpy.json"}) {
            const std::string bytes = io::readFile(sourcePath("tests/data/import/" + name));
            QVERIFY2(!importErrors(bytes.substr(0, bytes.size() * 2 / 3)).isEmpty(), name.c_str());
        }
    }

    void everyReaderHeedsStop() {
        std::stop_source source;
        source.request_stop();
        for (const std::string name :
             {"ring.txt", "ring.xml", "awkward.gml", "drawing.graphml", "layers.n2p", "node-link.json", "gnpy.json"}) {
            const std::string text = io::readFile(sourcePath("tests/data/import/" + name));
            std::string code;
            try {
                Problems notes;
                if (const io::TopologyFormat* format = io::topologyFormatOf(text))
                    format->read(text, source.get_token());
                else if (const io::Json json = io::parseForeignJson(text, notes); io::jsonTopologyFormatOf(json))
                    io::jsonTopologyFormatOf(json)->read(json, source.get_token());
            } catch (const InputError& error) {
                code = error.problems().front().code;
            }
            QVERIFY2(code == "stopped", name.c_str());
        }
    }

    void nestingIsLimitedAndEntitiesStayText() {
        std::string gml = "graph [";
        std::string xml = "<graphml>";
        for (int depth = 0; depth < 100'000; ++depth) {
            gml += " a [";
            xml += "<a>";
        }
        for (int depth = 0; depth < 100'000; ++depth)
            xml += "</a>";
        TRUNKLINE_SAYS(importErrors(gml), "limit of 64 levels");
        TRUNKLINE_SAYS(importErrors(xml + "</graphml>"), "limit of 64 levels");
        const io::Imported imported = importText(R"(<!DOCTYPE graphml [<!ENTITY a "word"><!ENTITY b "&a;&a;">]>
            <graphml><graph><node id="&b;"/></graph></graphml>)");
        QCOMPARE(imported.project.components.at(0).id, "&b;");
        QVERIFY(hasNote(imported, "entities"));
    }
};

TRUNKLINE_TEST(TopologyImportTest)
#include "topology_import_test.moc"
