#include "core/model/validation.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

#include <cmath>

using namespace trunkline;
using namespace trunkline::testing;

class GraphFormatsTest : public QObject {
    Q_OBJECT

    /// A GML graph of the nodes A, B and C, numbered from 1.
    static std::string gml(const std::string& rest) {
        return R"(graph [ node [ id 1 label "A" ] node [ id 2 label "B" ] node [ id 3 label "C" ] )" + rest + " ]";
    }

    static std::string edge(int from, int to, const std::string& attributes = {}) {
        return "edge [ source " + std::to_string(from) + " target " + std::to_string(to) + " " + attributes + " ] ";
    }

    static Numbers lengths(const io::Imported& imported) {
        Numbers lengths;
        for (const Component& component : imported.project.components)
            if (component.lengthKm)
                lengths.push_back(std::round(*component.lengthKm * 1e6) / 1e6);
        return lengths;
    }

    static Ids risksOf(const io::Imported& imported, const std::string& duct) {
        return findById(imported.project.components, duct)->dependsOn;
    }

private Q_SLOTS:
    void gmlIntegersHaveManyForms() {
        const io::Imported imported =
            importText(R"(graph [ directed +1 node [ id +1 label "A" ] node [ id 02 label "007" ]
            edge [ source 1 target 2 length 3 ] edge [ source +002 target 1.0 length 3 ] ])");
        QCOMPARE(lengths(imported), Numbers{3});
        QCOMPARE(imported.project.components.back().id, "A-007");
    }

    void gmlEntitiesAreCharacters() {
        const Project project = importSample("entities.gml").project;
        QCOMPARE(project.components[0].id, "1º de Maio");
        QCOMPARE(project.components[1].id, "Zona 2ª · Sul");
        QCOMPARE(project.components[2].id, "São João");
        QCOMPARE(importText(R"(graph [ node [ id 1 label "&iexcl;&yuml;&#x141;&ndash;&amp;lt; AT&T; &#1z;" ] ])")
                     .project.components[0]
                     .id,
                 "¡ÿŁ–&lt; AT&T; &#1z;");
    }

    void yedLabelsAreReadAsShown() {
        const io::Imported imported = importSample("drawn-labels.graphml");
        QCOMPARE(imported.project.components[0].id, "Porto");
        QCOMPARE(lengths(imported), Numbers{1200});
        TRUNKLINE_SAYS(warningsOf(imported, "ambiguous-lengths"), "1,200 km = 1200 km");
        QCOMPARE(importText(R"(graph [ node [ id 1 label "<HTML><style>b {}</style>Vila<br/>R<i>eal</i>&nbsp;1" ] ])")
                     .project.components[0]
                     .id,
                 "Vila Real 1");
    }

    void lengthsHaveUnits_data() {
        QTest::addColumn<double>("km");
        QTest::newRow("length 273.930") << 273.93;
        QTest::newRow("length_m 850") << 0.85;
        QTest::newRow("lengthInMiles 10") << 16.09344;
        QTest::newRow("distance_ft 1000") << 0.3048;
        QTest::newRow("weight_km 7") << 7.0;
        QTest::newRow("length 4 km 5") << 5.0;
        QTest::newRow("length \"850 metres\"") << 0.85;
        QTest::newRow("length_km \"850m\"") << 0.85;
        QTest::newRow("length \"12,5\"") << 12.5;
        QTest::newRow("length \"1,200.5 km\"") << 1200.5;
        QTest::newRow("length 850 length_unit \"m\"") << 0.85;
        QTest::newRow("label \"850 m\"") << 0.85;
        QTest::newRow("label \"L7 (1 200 Km), 10 Gbit/s\"") << 1200.0;
        QTest::newRow("label \"<html>STM-4<br><b>35,5</b> km\"") << 35.5;
        QTest::newRow("label \"155M\"") << 100.0;
        QTest::newRow("label \"10 km or 20 km\"") << 100.0;
    }

    void lengthsHaveUnits() {
        QFETCH(double, km);
        const io::Imported imported = importText(gml(edge(1, 2, QTest::currentDataTag())));
        QCOMPARE(lengths(imported), Numbers{km});
        QVERIFY(!hasNote(imported, "ambiguous-lengths"));
    }

    void otherLengthsShowTheDecimalMark() {
        QCOMPARE(lengths(importText(gml(edge(1, 2, "label \"1,200 km\"") + edge(2, 3, "label \"0,5 km\"")))),
                 (Numbers{1.2, 0.5}));
        QCOMPARE(lengths(importText(gml(edge(1, 2, "label \"1.200 km\"") + edge(2, 3, "label \"0,5 km\"")))),
                 (Numbers{1200, 0.5}));
        TRUNKLINE_SAYS(importErrors(gml(edge(1, 2, "length \"5 ms\""))), "has “5 ms” for a length");
    }

    void osmnxMeasuresInMetres() {
        const io::Imported projected = importSample("streets.graphml");
        QCOMPARE(lengths(projected), (Numbers{0.52, 0.505}));
        QCOMPARE(projected.project.coordinates, Coordinates::Km);
        TRUNKLINE_NEAR(projected.project.components[1].position->y, 4556.3005, 1e-9);
        // Winding streets, whose lengths the positions would not show to be metres.
        const io::Imported winding = importText(R"(graph [ directed 1 created_with "OSMnx 1.9" crs "epsg:4326"
            node [ id 1 x -8.6 y 41.1 ] node [ id 2 x -8.6 y 41.1001 ] )" +
                                                edge(1, 2, "length 90") + edge(1, 2, "length 400") +
                                                edge(2, 1, "length 400") + edge(2, 1, "length 90") + "]");
        QCOMPARE(lengths(winding), (Numbers{0.09, 0.4}));
        QCOMPARE(winding.project.coordinates, Coordinates::Degrees);
    }

    void projectedPositionsAreMetres() {
        const auto withEdge = [](const std::string& length) {
            return importText("graph [ node [ id 1 x 530000 y 4556000 ] node [ id 2 x 533000 y 4560000 ] " +
                              edge(1, 2, length) + "]");
        };
        QCOMPARE(lengths(withEdge("")), Numbers{5});
        TRUNKLINE_SAYS(warningsOf(withEdge(""), "positions-in-metres"), "metres");
        QCOMPARE(lengths(withEdge("length 6")), Numbers{6});
        QCOMPARE(lengths(withEdge("length 6000")), Numbers{6});
        QCOMPARE(lengths(withEdge("length_km 6000")), Numbers{6000});
    }

    void oppositeEdgesAreOneDuct() {
        const io::Imported all =
            importText(gml(edge(1, 2, "km 10") + edge(2, 1, "km 20") + edge(2, 3, "km 5") + edge(3, 2, "km 5")));
        QCOMPARE(lengths(all), (Numbers{20, 5}));
        TRUNKLINE_SAYS(warningsOf(all, "opposite-links"), "A-B and B-C");
        TRUNKLINE_SAYS(warningsOf(all, "uneven-lengths"), ": A-B.");
        const std::string some = edge(1, 2, "km 10") + edge(2, 3, "km 5");
        QCOMPARE(lengths(importText(gml(some + edge(2, 1, "km 10")))), (Numbers{10, 5}));
        QCOMPARE(lengths(importText(gml("multigraph 1 " + some + edge(2, 1, "km 10")))), (Numbers{10, 5, 10}));
        TRUNKLINE_SAYS(warningsOf(importText(gml(some + edge(2, 1, "km 20"))), "parallel-links"), "B-A");
    }

    void aSharedRiskAttributeMakesRisks() {
        for (const std::string both :
             {R"(srlg "Bridge; 7")", R"(SRLG "Bridge" SRLG 7)", R"(shared_risks "['Bridge', 7]")",
              R"(srg [ name "Bridge" id 07 ])", R"(risk "Bridge,7")"}) {
            const io::Imported imported =
                importText(gml(edge(1, 2, both) + edge(2, 3, R"(srlg_ids "_networkx_list_start" srlg_ids 7)") +
                               edge(1, 3, R"(srlg "[]")")));
            QCOMPARE(risksOf(imported, "A-B"), (Ids{"Bridge", "SRLG 7"}));
            QCOMPARE(risksOf(imported, "B-C"), Ids{"SRLG 7"});
            QCOMPARE(risksOf(imported, "A-C"), Ids{});
            QVERIFY(imported.project.components.back().failure == catalogueFailure({}, ComponentKind::Risk));
        }
        QCOMPARE(risksOf(importText(R"(<graphml><key id="k" attr.name="SRLGs"/><graph><node id="A"/><node id="B"/>
            <edge source="A" target="B"><data key="k">1 2</data></edge></graph></graphml>)"),
                         "A-B"),
                 (Ids{"SRLG 1", "SRLG 2"}));
    }

    void aRiskScoreIsNoGroup() {
        const io::Imported imported = importText(gml(edge(1, 2, "risk 1 capacity 40") + edge(2, 3, "risk 0.3")));
        QCOMPARE(risksOf(imported, "A-B"), Ids{});
        TRUNKLINE_SAYS(warningsOf(imported, "left-out"), ": capacity and risk.");
    }

    void coordinatesThatAreNoNumbersAreTold() {
        TRUNKLINE_SAYS(warningsOf(importText(R"(graph [ node [ id 1 lon "west" lat 4 x NAN y NAN ] ])"), "left-out"),
                       ": lat and lon.");
    }

    void aLatitudeOver90IsTold() {
        const std::string nodes =
            R"(graph [ node [ id 1 label "A" lon 47.6 lat -122.3 ] node [ id 2 label "B" lon 37.4 lat )";
        const io::Imported one = importText(nodes + "-12.1 ] node [ id 3 lon 36.5 lat -12.4 ] ]");
        QCOMPARE(one.project.coordinates, Coordinates::Degrees);
        QVERIFY(!one.project.components[0].position);
        TRUNKLINE_SAYS(warningsOf(one, "off-globe"), "left out: A.");
        TRUNKLINE_SAYS(warningsOf(importText(nodes + "-122.1 ] ]"), "off-globe"), "swapped coordinates: A and B.");
    }
};

TRUNKLINE_TEST(GraphFormatsTest)
#include "graph_formats_test.moc"
