#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class JsonTopologyTest : public QObject {
    Q_OBJECT

    static Ids ids(const io::Imported& imported) {
        Ids ids;
        for (const Component& component : imported.project.components)
            ids.push_back(component.id);
        return ids;
    }

    /// A GNPy network whose elements are connected in a row.
    static std::string gnpyLine(const std::string& fibre, const std::string& more = {}) {
        return R"({"elements": [{"uid": "A", "type": "Transceiver"}, {"uid": "B", "type": "Transceiver"},
            {"uid": "f", "type": "Fiber", "params": {)" +
               fibre + R"(}}], "connections": [
            {"from_node": "A", "to_node": "f"}, {"from_node": "f", "to_node": "B"})" +
               more + "]}";
    }

private Q_SLOTS:
    void nodeLinkHasLengthsRisksAndDemands() {
        const io::Imported imported = importSample("node-link.json");
        const Project& project = imported.project;
        QCOMPARE(project.name, "Synthetic triangle");
        QCOMPARE(project.coordinates, Coordinates::Degrees);
        QCOMPARE(project.components[0].position, (Point{-9.14, 38.72}));
        QCOMPARE(project.components[3].lengthKm, 312.5);
        QCOMPARE(project.components[4].lengthKm, 400);
        QCOMPARE(project.components[5].lengthKm, 131);
        QCOMPARE(project.components[3].dependsOn, (Ids{"Tejo, north bank", "SRLG 7"}));
        QCOMPARE(project.components[5].dependsOn, Ids{"SRLG 7"});
        QCOMPARE(project.connections.size(), 3U);
        QVERIFY(project.connections[1] == (Connection{"Lisboa to Évora", "Lisboa", "Évora", 30, {"Évora-Lisboa"}}));
        TRUNKLINE_SAYS(warningsOf(imported, "left-out"), ": owner.");
    }

    void linksNameNodesByIdNameOrPlace() {
        for (const char* file :
             {R"({"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"source": "A", "target": "B"}]})",
              R"({"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"source": 0, "target": 1}]})",
              R"({"nodes": [{"name": "A"}, {"name": "B"}], "links": [{"source": 0, "target": 1}]})",
              R"({"nodes": [{"name": "A"}, {"name": "B"}], "edges": [{"from": "A", "to": "B"}]})",
              R"({"nodes": [{"id": 1, "label": "A"}, {"id": 0, "label": "B"}], "edges": [{"source": 1, "target": 0}]})",
              R"({"nodes": [{"id": [0, 1], "name": "A"}, {"id": [1, 1], "name": "B"}], "links": [[[0, 1], [1, 1]]]})",
              R"({"nodes": ["A", "B"], "links": [{"source": {"id": "A"}, "target": {"id": "B"}}]})",
              R"({"nodes": ["A", "B"], "links": [["A", "B"], ["B", "A"]]})",
              R"({"graph": {"nodes": {"A": {}, "B": {}}, "edges": [{"source": "A", "target": "B"}]}})"})
            QVERIFY2(ids(importText(file)) == (Ids{"A", "B", "A-B"}), file);
    }

    void positionsGiveTheMissingLength() {
        const Project project = importText(R"({"nodes": [{"id": "A", "lon": -9.1, "lat": 38.7},
            {"id": "B", "location": {"longitude": -8.6, "latitude": 41.1}}],
            "links": [{"source": "A", "target": "B", "length": NaN}]})")
                                    .project;
        TRUNKLINE_NEAR(*project.components.back().lengthKm, 270.2, 0.001);
    }

    void nodeLinkFaultsAreNamed() {
        TRUNKLINE_SAYS(importErrors("// A ring\n{}"), "JSON allows no comments");
        TRUNKLINE_SAYS(importErrors(R"({"nodes": ["A"], "links": [{"source": "A"}]})"), "Entry 1 of “links”");
        TRUNKLINE_SAYS(importErrors(R"({"nodes": ["A"], "links": [["A", "Z"]]})"), "names the node “Z”");
        TRUNKLINE_SAYS(importErrors("{\"nodes\": [\"A\"],\n \"links\": [,]}"), "line 2");
        TRUNKLINE_SAYS(
            importErrors(R"({"nodes": ["A", "B"], "links": [], "graph": {"demands": {"A": {"A": null, "B": -1}}}})"),
            "“A > B”");
        TRUNKLINE_SAYS(warningsOf(importText(R"({"nodes": [{"id": 1, "id": 2}], "links": []})"), "repeated-key"),
                       ": id.");
    }

    void aGnpyLineIsOneDuct() {
        const io::Imported imported = importSample("gnpy.json");
        QCOMPARE(ids(imported), (Ids{"Leiria", "Aveiro", "Leiria-Aveiro"}));
        QCOMPARE(imported.project.components[2].lengthKm, 115.5);
        QCOMPARE(imported.project.coordinates, Coordinates::Degrees);
        QCOMPARE(imported.project.components[1].position, (Point{-8.65, 40.64}));
        TRUNKLINE_SAYS(warningsOf(imported, "loose-fibres"), ": spare.");
        TRUNKLINE_SAYS(warningsOf(imported, "line-equipment"), "trx A, hut and splice");
    }

    void transceiversAreSitesOnlyWhereAFibreEndsAtThem() {
        const io::Imported imported = importText(gnpyLine(R"("length": 80)"));
        QCOMPARE(ids(imported), (Ids{"A", "B", "A-B"}));
        QCOMPARE(imported.project.components[2].lengthKm, 80);
        TRUNKLINE_SAYS(warningsOf(imported, "assumed-unit"), ": f.");
    }

    void gnpyFaultsAreNamed() {
        TRUNKLINE_SAYS(importErrors(gnpyLine(R"("length": 8, "length_units": "dB")")), "“f” has “8 dB”");
        TRUNKLINE_SAYS(importErrors(gnpyLine(R"("length": 8)", R"(, {"from_node": "B", "to_node": "Z"})")),
                       "“Z” for its “to_node”");
        TRUNKLINE_SAYS(importErrors(gnpyLine(R"("length": 8)", R"(, {"from_node": "B", "to_node": "f"})")),
                       "several inputs");
    }
};

TRUNKLINE_TEST(JsonTopologyTest)
#include "json_topology_test.moc"
