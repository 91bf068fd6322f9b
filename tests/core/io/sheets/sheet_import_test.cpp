#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class SheetImportTest : public QObject {
    Q_OBJECT

    const Project town = loadCase("traffic-town");

    static std::string utf16(const QString& text) {
        return "\xFF\xFE" + std::string(reinterpret_cast<const char*>(text.utf16()), text.size() * 2);
    }

private Q_SLOTS:
    void filesAsPeopleSaveThemGiveTheSameProject() {
        const Project clean = importText("from,to,erlangs\nSé,Luz,1250.5\nLuz,Sé,0.25\n").project;
        QCOMPARE(clean.flows.size(), 2U);
        const std::string untidyList =
            "Traffic, March\n\n,FROM , To,Offered  traffic,Remarks\n,Sé,Luz,\"1,250.5\",ok\n,,,,\n, "
            "LUZ,se,.25\n,Total,,1250.75\n\nSource: our counters\n";
        const std::string untidyGrid =
            "Matrix\nFrom \\ "
            "To;SÉ;LUZ;Total;Remarks\nSé;0;1250,5;1250,5;high\nLuz;0,25;0;0,25;low\nTotal;0,25;1250,5;1250,"
            "75\n";
        for (const std::string& text :
             Ids{"\uFEFFfrom,to,erlangs\r\nSé,Luz,1250.5\r\nLuz,Sé,0.25",
                 utf16("From\tTo\tErlangs\r\nSé\tLuz\t1250.5\r\nLuz\tSé\t0.25\r\n"),
                 "Origem;Destino;Tr\341fego (Erl)\nS\351;Luz;1.250,5\n--;--;--\nLuz;S\351;0,25\n",
                 "sep=;\nfrom;to;erlangs\nSé;Luz;1 250,5\nLuz;Sé;25%\n", untidyList,
                 "Busy-hour traffic,Calling exchange,Called exchange\n1250.5,Sé,Luz\n0.25,Luz,Sé\n1250.75,,\n",
                 "from,to,traffic\n,,CCS\nSé,Luz,45018\nLuz,Sé,9\n", "Sé,Luz,1250.5\nLuz,Sé,0.25\n",
                 "from,to,erlangs\nSé,Sé,0\nSé,Luz,1250.5\nLuz,Sé,0.25\n", ",Sé,Luz\nSé,,1250.5\nLuz,0.25,-\n",
                 "Luz,Sé,\n1250.5,0,Sé\n0,0.25,Luz\n", untidyGrid}) {
            QVERIFY2(importErrors(text).isEmpty(), qPrintable(importErrors(text) + "\n" + text.c_str()));
            const Project project = importText(text).project;
            QVERIFY2(project.flows.size() == 2 && project.components.size() == 2, text.c_str());
            for (std::size_t flow = 0; flow < 2; ++flow) {
                QCOMPARE(QString::fromStdString(project.flows[flow].id).toUpper(),
                         QString::fromStdString(clean.flows[flow].id).toUpper());
                TRUNKLINE_NEAR(project.flows[flow].erlangs, clean.flows[flow].erlangs, 1e-15);
            }
        }
    }

    void oneTabDoesNotMakeAFileTabSeparated() {
        QCOMPARE(importText("from,to,erlangs\nA\t1,B,2\n").project.flows.at(0).erlangs, 2);
    }

    void numberedExchangesDoNotMakeAListAGrid() {
        QCOMPARE(importText("from,to,erlangs\n0,1,2\n1,2,3\n2,0,1\n").project.flows.size(), 3U);
        QCOMPARE(importText(",1,2\n1,0,5\n2,7,0\n").project.flows.at(1).erlangs, 7);
    }

    void anAmbiguousNumberNamesItsCell() {
        const std::string text = "from;to;erlangs\nA;B;1.234\n";
        TRUNKLINE_SAYS(importErrors(text), "cell C2: Traffic: “1.234” could mean 1.234 or 1234.");
        QCOMPARE(importText(text, {.decimalMark = ","}).project.flows[0].erlangs, 1234);
        QCOMPARE(importText(text + "B;A;2,5\n").project.flows[0].erlangs, 1234);
        QCOMPARE(importText(text + "B;A;2.5\n").project.flows[0].erlangs, 1.234);
        QCOMPARE(importText("from,to,erlangs\nA,B,1.234\n").project.flows[0].erlangs, 1.234);
        QCOMPARE(totalCircuits(importText("from;to;circuits\nA;B;1.200\n").project.trunks[0]), 1200);
    }

    void everyFaultyCellIsListed() {
        const QString errors =
            importErrors("id,from,to,erlangs\nf,A,B,many\ng,A,B,-1\nh,A,,3\ni,A,B,1\ni,A,B,2\nj,A,B,1,5\n");
        for (const char* part :
             {"cell D2: Traffic: “many” is not a number.", "cell D3: Traffic: It cannot be negative",
              "cell C4: To: It is missing.", "cell A6: “i” is also in row 5.", "cell E7: The row has more cells"})
            TRUNKLINE_SAYS(errors, part);
        TRUNKLINE_SAYS(importErrors("from,to,erlangs\nN,Nowhere,1\n", {.into = &town}), "cell B2");
        TRUNKLINE_SAYS(importErrors("from,to,erlangs,route\nN,E,1,N-S-E\n", {.into = &town}),
                       "cell D2: No trunk group leads");
        TRUNKLINE_SAYS(importErrors("colour,size\nred,4\n"), "No network or table was recognised");
    }

    void componentsTakeTheirPartsFromColumns() {
        const Project project = importSample("components.csv").project;
        QCOMPARE(project.coordinates, Coordinates::Degrees);
        QCOMPARE(project.components[0].position, (Point{-46.633, -23.55}));
        QVERIFY(!project.components[2].failure);
        QCOMPARE(project.components[3].ends, (Ids{"São Paulo", "Brasília"}));
        QVERIFY(project.components[3].failure == (Failure{.fitPerKm = 311.6, .mttrHours = 12}));
        const Component duct =
            importText("Duct,Ends,Length (m),Availability (%),MTTR (min)\nd,\"A, B\",2500,99.99,90\n")
                .project.components[0];
        QCOMPARE(duct.kind, ComponentKind::Duct);
        QCOMPARE(duct.lengthKm, 2.5);
        QVERIFY(duct.failure == (Failure{.unavailability = 0.0001, .mttrHours = 1.5}));
    }

    void aNetworkIsBuiltTableByTable() {
        Project project;
        const auto add = [&](const char* text) { project = importText(text, {.into = &project}).project; };
        add("Site,x,y\nA,0,0\nB,3,4\nC,3,0\n");
        add("from,to\nA,B\nB,C\nA,C\n");
        add("Exchange,Site\nXA,A\nXB,B\nXC,C\n");
        add("id,from,to,circuits,path\nab,XA,XB,30,A-B\nab,,,15,A > C > B\nac,A,C,30,A-C\ncb,XC,XB,30,B-C\n");
        add("from,to,erlangs\nXA,XB,20\n");
        add("from,to,channels\nA,B,4\n");
        QCOMPARE(findById(project.components, "A-B")->lengthKm, 5);
        QCOMPARE(findById(project.components, "XB")->dependsOn, Ids{"B"});
        QVERIFY(project.trunks[0].bundles == (Bundles{{30, {"A-B"}}, {15, {"A-C", "B-C"}}}));
        QCOMPARE(project.trunks[1].from, "XA");
        QCOMPARE(project.flows[0].routes, (IdLists{{"ab"}, {"ac", "cb"}}));
        QCOMPARE(project.connections[0].working, Ids{"A-B"});
    }

    void aMatrixUpdatesFlowsAndKeepsTheirRoutes() {
        const io::Imported imported = importText(",N,E\nN,55,99\nE,,0\n", {.into = &town});
        Project expected = town;
        findById(expected.flows, "N-E")->erlangs = 99;
        findById(expected.components, "N")->internalErlangs = 55;
        QVERIFY(imported.project == expected);
        QVERIFY(hasNote(imported, "kept-values"));
    }

    void rowsChangeOnlyWhatTheyGive() {
        Project expected = town;
        findById(expected.flows, "E-S")->erlangs = 1;
        QVERIFY(importText("id,erlangs\nE-S,1\n", {.into = &town}).project == expected);
        const Project repaired = importText("id,mttr\nS,5\n", {.into = &town}).project;
        QCOMPARE(findById(repaired.components, "S")->failure, (Failure{.mttfHours = 9000, .mttrHours = 5}));
        TRUNKLINE_SAYS(importErrors("id,circuits\nNT,60\n", {.into = &town}), "several bundles");
        const Project routed = importText("id,Route 1,Route 2\nN-E,N-T-E,direct\n", {.into = &town}).project;
        QCOMPARE(routed.flows[0].routes, (IdLists{{"NT", "ET"}, {"NE"}}));
    }

    void whatIsLeftOutIsSaid() {
        const io::Imported imported = importText("from,to,erlangs,tarif,owner\nA,B,1,2,me\nA,B,2,2,me\nTotal,,3\n");
        for (const char* code :
             {"misspelt-column", "unused-columns", "totals", "repeated-pair", "implied", "no-routes"})
            QVERIFY2(hasNote(imported, code), code);
    }
};

TRUNKLINE_TEST(SheetImportTest)
#include "sheet_import_test.moc"
