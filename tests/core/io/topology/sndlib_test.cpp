#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class SndlibTest : public QObject {
    Q_OBJECT

    static std::string network(const std::string& demands, const std::string& links = "L1 ( A B ) L2 ( B C )") {
        return "NODES ( A ( -8.6 41.1 ) B ( -8.4 40.2 ) C ( -9.1 38.7 ) )\nLINKS ( " + links + " )\nDEMANDS (\n" +
               demands + "\n)\n";
    }

    static std::string xml(const std::string& type, const std::string& demand = {}) {
        return "<network><networkStructure><nodes " + type + R"(>
            <node id="A"><coordinates><x>10</x><y>30</y></coordinates></node>
            <node id="B"><coordinates><x>11</x><y>30</y></coordinates></node></nodes>
            <links><link id="L"><source>A</source><target>B</target></link></links></networkStructure><demands>)" +
               demand + "</demands></network>";
    }

    static Ids sizes(const Project& project) {
        Ids sizes;
        for (const Connection& connection : project.connections)
            sizes.push_back(connection.id + "=" + std::to_string(connection.channels));
        return sizes;
    }

private Q_SLOTS:
    void aDemandCountsRoutingUnits() {
        QCOMPARE(sizes(importText(network("D ( A C ) 63 4 UNLIMITED")).project), Ids{"D=252"});
        QCOMPARE(sizes(importText(xml("", R"(<demand id="D"><source>A</source><target>B</target>
            <routingUnit>63</routingUnit><demandValue>4</demandValue></demand>)"))
                           .project),
                 Ids{"D=252"});
        TRUNKLINE_SAYS(importErrors(network("D ( A C ) none 4 UNLIMITED")), "routing_unit");
    }

    void aCommentStartsAnywhere() {
        QCOMPARE(sizes(importText(network("D#(\n( A C ) 1 4# )\nUNLIMITED# no limit\nE ( A B ) 1 2 #")).project),
                 (Ids{"D=4", "E=2"}));
    }

    void noBreakSpacesSeparateWords() {
        QCOMPARE(sizes(importText(network("D\u00A0(\u00A0A\u00A0C ) 1\u00A04")).project), Ids{"D=4"});
    }

    void metaTakesOneLineOrMany() {
        for (const std::string meta : {"META ( origin = us (2020) )\n", "META( # )\n origin = us (2020)\n) # end\n",
                                       "META\n(\n origin = us (2020))\n"}) {
            const Project project = importText(meta + network("")).project;
            QCOMPARE(project.description, "origin = us (2020)");
            QCOMPARE(project.components.size(), 5U);
        }
        TRUNKLINE_SAYS(warningsOf(importText("META ( unit = MBITPERSEC )\n" + network("D ( A B ) 1 4")), "demand-unit"),
                       "MBITPERSEC");
    }

    void nodeOptionsAndCostsAreToldOnlyIfPresent() {
        const io::Imported plain =
            importText("  NODES( A ( 1.5 2 ) () () B ( 3 4 ) ( ) )\nLINKS ( L ( A B ) 0 0 0 0 ( ) )");
        QCOMPARE(plain.project.components.size(), 3U);
        QVERIFY(!hasNote(plain, "left-out"));
        TRUNKLINE_SAYS(
            warningsOf(importText("NODES ( A ( 1.5 2 ) () ( hub ) B )\nLINKS ( L ( A B ) 0 0 0 9 )"), "left-out"),
            "node_options and setup_cost");
    }

    void aGridIsNotGeography() {
        for (const std::string nodes : {"A ( 0.00 30.00 ) B ( 25.00 20.00 )", "A ( 0.1 0.3 ) B ( 0.9 0.2 )"}) {
            const io::Imported grid = importText("NODES ( " + nodes + " )\nLINKS ( L ( A B ) )");
            QCOMPARE(grid.project.coordinates, Coordinates::Pixels);
            QCOMPARE(grid.project.components.back().lengthKm, 100);
            TRUNKLINE_SAYS(warningsOf(grid, "grid"), "drawing");
        }
        QCOMPARE(importText(xml("")).project.coordinates, Coordinates::Pixels);
        QCOMPARE(importText(xml(R"(coordinatesType="pixel")")).project.coordinates, Coordinates::Pixels);
        QCOMPARE(importText(xml(R"(coordinatesType="geographical")")).project.coordinates, Coordinates::Degrees);
    }

    void aSecondFileUpdatesDemandsByTheirEnds() {
        // The first import renames the demand that has a link's id.
        Project first = importText(network("L1 ( A B ) 1 500\nD ( B A ) 1 400\nE ( A C ) 1 7")).project;
        first.connections[0].tariff = 3;
        const io::Imported second =
            importText(network("D ( A B ) 1 5\nX ( B A ) 1 4\nE ( B C ) 1 2", ""), {.into = &first});
        QCOMPARE(sizes(second.project), (Ids{"L1 (2)=5", "D=4", "E=7", "E (2)=2"}));
        QCOMPARE(second.project.connections[0].tariff, 3);
        QCOMPARE(second.project.connections[3].working, Ids{"L2"});
        QVERIFY(second.project.components == first.components);
        TRUNKLINE_SAYS(warningsOf(second, "other-demands-kept"), ": E.");
        QVERIFY(!hasNote(second, "no-links"));
    }

    void nothingIsCountedTwice() {
        const Project first = importText(network("D ( A B ) 1 5\nE ( A B ) 1 6\nF ( A C ) 1 7")).project;
        const io::Imported second = importText(network("X ( A B ) 1 12\nY ( C A ) 1 8", "M ( B A )"), {.into = &first});
        QCOMPARE(sizes(second.project), (Ids{"D=12", "E=0", "F=8"}));
        QVERIFY(second.project.components == first.components);
        TRUNKLINE_SAYS(warningsOf(second, "emptied-demands"), ": E.");
        TRUNKLINE_SAYS(warningsOf(second, "matched-ducts"), "M = L1");
        QCOMPARE(sizes(importText(network("E ( A B ) 1 9", ""), {.into = &first}).project), (Ids{"D=5", "E=9", "F=7"}));
    }

    void demandsNeedNoNodesAndThoseWithoutAPathAreLeftOut() {
        const Project first = importText(network("")).project;
        const io::Imported second = importText("?SNDlib\nDEMANDS ( D ( A C ) 1 5\nE ( A Z ) 1 6 )", {.into = &first});
        QCOMPARE(sizes(second.project), Ids{"D=5"});
        TRUNKLINE_SAYS(warningsOf(second, "no-path"), ": E.");
    }
};

TRUNKLINE_TEST(SndlibTest)
#include "sndlib_test.moc"
