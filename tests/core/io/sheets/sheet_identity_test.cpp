#include "core/io/files.h"
#include "core/io/sheets/table_export.h"
#include "tests/support/sheet_tables.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;
using enum ComponentKind;

class SheetIdentityTest : public QObject {
    Q_OBJECT

    static constexpr const char* numberedSites = "id,latitude,longitude\n1,38.7,-9.1\n2,41.1,-8.6\n3,37.0,-7.9\n";
    static constexpr const char* namedSites = "id,name,lat,lon\n1,Alfa,38.7,-9.1\n2,Beta,41.1,-8.6\n3,Gama,37.0,-7.9\n";
    static constexpr const char* numberedLinks = "id,from,to,length_km\n1,1,2,310\n2,2,3,550\n";

    static Ids endsOf(const Project& project, const char* id) {
        const Component* link = findById(project.components, id);
        return link == nullptr ? Ids() : link->ends;
    }

private Q_SLOTS:
    void endsHaveManyHeaders() {
        for (const std::string header : {"Node A,Node Z", "A-End,Z-End", "A end site,B end site", "site_1,site_2",
                                         "source,target", "From city,To city", "Start point,End point", "A,Z"})
            QVERIFY2(endsOf(importText(header + ",km\nAlfa,Beta,3\n").project, "Alfa-Beta") == (Ids{"Alfa", "Beta"}),
                     header.c_str());
        const Project ports = importText("Source port,Source,Origin,Destination,km\nxe0,survey,Alfa,Beta,3\n").project;
        QCOMPARE(idsOfKind(ports, Duct), Ids{"Alfa-Beta"});
    }

    void aWordIsAFieldOnlyIfItsValuesFit() {
        const io::Imported sites = importText("name,lat,lon,source,Type,Location\nA,38.7,-9.1,survey,Hut,Main St\n");
        QCOMPARE(idsOfKind(sites.project, Site), Ids{"A"});
        TRUNKLINE_SAYS(warningsOf(sites), "left out: source, Type and Location.");
        QCOMPARE(idsOfKind(importText("id,from,to,Fibre type\nd,A,B,G.652\n").project, Duct), Ids{"d"});
        QCOMPARE(idsOfKind(importText("id,from,to,km,Type\nd,A,B,3,Cable\n").project, Cable), Ids{"d"});
        QCOMPARE(idsOfKind(importText("name,Type,x,y\na,Exchange,0,0\nb,PoP,1,0\nc,Hut,0,1\n").project, Site).size(),
                 3U);
        QCOMPARE(idsOfKind(importText("from,to,km,Capacity (Gbps),Route\nA,B,3,100,N1\n").project, Duct).size(), 1U);
        QCOMPARE(totalErlangs(importText("from,to,erlangs,distance\nA,B,3,100\n").project), 3);
        TRUNKLINE_SAYS(importErrors("Source,Target,Weight\nA,B,3\nB,C,4\n"), "No network or table was recognised");
        TRUNKLINE_SAYS(importErrors("nodes/0/id,id\n1,2\n"), "no lines or points");
        TRUNKLINE_SAYS(importErrors("id,Type\na,site\nb,exchange\nc,stie\n"), "cell B4");
        QCOMPARE(importText("name,lat,lon,Start,End\nA,38.7,-9.1,2020-01-01,2030-01-01\n").project.components.size(),
                 1U);
    }

    void sitesAndLinksMayBeNumberedAlike() {
        for (const io::Imported& imported :
             {importInTurn({numberedSites, numberedLinks}), importInTurn({numberedLinks, numberedSites}),
              importInTurn({numberedSites, numberedLinks, numberedLinks})}) {
            QCOMPARE(idsOfKind(imported.project, Site), (Ids{"1", "2", "3"}));
            QCOMPARE(idsOfKind(imported.project, Duct), (Ids{"duct 1", "duct 2"}));
            QCOMPARE(endsOf(imported.project, "duct 2"), (Ids{"2", "3"}));
        }
        for (const std::string path : {"1 > 2 > 3", "1; 2"})
            QCOMPARE(importInTurn({numberedSites, numberedLinks, "id,from,to,channels,working\nc,1,3,1," + path + "\n"})
                         .project.connections.at(0)
                         .working,
                     (Ids{"duct 1", "duct 2"}));
    }

    void laterTablesMayUseTheNumberOrTheName() {
        for (const std::string number : {"Site No", "Site #", "#", "Node ID"}) {
            const std::string sites = number + ",Site Name,x,y\n1,Alfa,0,0\n2,Beta,0,300\n3,Gama,0,800\n";
            QVERIFY2(endsOf(importInTurn({sites, numberedLinks}).project, "duct 1") == (Ids{"Alfa", "Beta"}),
                     number.c_str());
        }
        QCOMPARE(endsOf(importInTurn({namedSites, numberedLinks}).project, "duct 2"), (Ids{"Beta", "Gama"}));
        QCOMPARE(endsOf(importInTurn({namedSites, "id,from,to\nd,Alfa,3\n"}).project, "d"), (Ids{"Alfa", "Gama"}));
        QCOMPARE(endsOf(importInTurn({"code,name,x,y\nLIS,Lisboa,0,0\nOPO,Porto,0,270\n", "id,from,to\nd,Lisboa,OPO\n"})
                            .project,
                        "d"),
                 (Ids{"Lisboa", "Porto"}));
        QCOMPARE(idsOfKind(importInTurn({namedSites, "id,name,lat,lon\n1,Delta,40.2,-8.4\n"}).project, Site).size(),
                 4U);
        QCOMPARE(idsOfKind(importText("id,name,x,y\n1,Vila,0,0\n2,Vila,1,1\n").project, Site),
                 (Ids{"Vila (1)", "Vila (2)"}));
        QCOMPARE(endsOf(importSample("numbered.xlsx").project, "duct 1"), (Ids{"Alfa", "Beta"}));
        const Project sites = importSample("inventory-sites.csv").project;
        const Project network = importSample("inventory-cables.csv", {.into = &sites}).project;
        QCOMPARE(findById(network.components, "F2")->lengthKm, 0.85);
        QCOMPARE(endsOf(network, "F2"), (Ids{"Alfa", "Gama"}));
    }

    void anExchangeMayHaveItsSitesName() {
        const Project project = importInTurn({siteTable, "Exchange,Site\nAlfa,alfa\n"}).project;
        QCOMPARE(idsOfKind(project, Exchange), Ids{"Alfa exchange"});
        QCOMPARE(project.components.back().dependsOn, Ids{"Alfa"});
    }

    void oppositeRowsAreOneDuct() {
        for (const char* table :
             {"from,to,km\nA,B,310\nB,A,312\nA,C,280\nC,A,280\n", "from,to,km\nA,B,310\nA,C,280\nB,A,312\n",
              "id,from,to,km\na,A,B,310\nb,B,A,312\nc,A,C,280\nd,C,A,280\n",
              "id,from,to,km\na,A,B,200\nc,A,C,280\na,B,A,312\n"}) {
            const io::Imported imported = importText(table);
            QVERIFY2(idsOfKind(imported.project, Duct).size() == 2 && imported.project.components[0].lengthKm == 312,
                     table);
            TRUNKLINE_SAYS(warningsOf(imported), "became one link");
        }
        const io::Imported ring = importText("id,from,to,km\nnorth,A,B,310\nsouth,B,A,450\n");
        QCOMPARE(idsOfKind(ring.project, Duct).size(), 2U);
        TRUNKLINE_SAYS(warningsOf(ring), "can protect each other. If they are one, remove a row: 2+3.");
        TRUNKLINE_SAYS(warningsOf(importText("from,to,circuits\nA,B,30\nB,A,30\n")), "two two-way groups");
    }

    void aSecondTrafficFileUpdatesTheFirstByItsEnds() {
        const char* first = "id,from,to,erlangs\n1,A,B,500\n2,B,A,400\n";
        for (const char* second : {"id,from,to,erlangs\nx,A,B,5\ny,B,A,4\n", "id,from,to,erlangs\n1,B,A,4\n2,A,B,5\n",
                                   "from,to,erlangs\nB,A,4\nA,B,5\n", ",A,B\nA,0,5\nB,4,0\n"}) {
            const Project project = importInTurn({first, second}).project;
            QVERIFY2(project.flows.size() == 2 && project.flows[0].id == "1" && project.flows[0].from == "A" &&
                         project.flows[0].erlangs == 5 && project.flows[1].erlangs == 4,
                     second);
        }
        QCOMPARE(totalErlangs(
                     importInTurn({"id,from,to,erlangs\n1,A,B,5\n2,B,C,4\n", "id,from,to,erlangs\n1,C,A,1\n"}).project),
                 10);
        QCOMPARE(importInTurn({"id,from,to,erlangs\nday,A,B,5\n", "id,from,to,erlangs\nday,A,B,5\nfax,A,B,1\n"})
                     .project.flows.size(),
                 2U);
    }

    void aColumnOfSharedRisksMakesThem() {
        const Project project =
            importText("id,from,to,km,SRLG\na,1,2,3,bridge\nb,2,3,3,\"bridge, 7\"\nc,1,3,3,1 7\nd,3,4,3,\n").project;
        QCOMPARE(idsOfKind(project, Risk), (Ids{"bridge", "7", "risk 1"}));
        QCOMPARE(findById(project.components, "b")->dependsOn, (Ids{"bridge", "7"}));
        QCOMPARE(findById(project.components, "c")->dependsOn, (Ids{"risk 1", "7"}));
        QVERIFY(unavailability(*findById(project.components, "bridge")) > 0);
        QVERIFY(idsOfKind(importText("id,from,to,km,Risk\na,A,B,3,High\nb,B,C,3,Low\n").project, Risk).empty());
    }

    void anErrorNamesTheCellAtFault() {
        const Project sites = importText(siteTable).project;
        TRUNKLINE_SAYS(importErrors("id,from,to,km\nd,Alfa,Beta,300\ne,Beta,Gamma,500\n", {.into = &sites}), "cell C3");
        const Project town = loadCase("traffic-town");
        TRUNKLINE_SAYS(importErrors("id,Route 1,Route 2\nN-E,direct,N-S-E\n", {.into = &town}), "cell C2");
        const std::string path = town.trunks[0].bundles[0].via.at(0);
        TRUNKLINE_SAYS(
            importErrors("id,from,to,circuits,via\nt,N,E,30," + path + "\nt,N,E,30,nowhere\n", {.into = &town}),
            "cell E3");
        TRUNKLINE_SAYS(importErrors("id,from,to,km,mttf_h,mttr_h\nd,A,B,3,9000,\n"), "cell F2");
    }

    void aMatrixWithoutLabelsIsNumberedOrRefused() {
        const char* bare = "0,12,7\n11,0,3\n6,4,0\n";
        QCOMPARE(totalErlangs(importText(bare).project), 43);
        QCOMPARE(totalErlangs(importText(",12,7\n11,,3\n6,4,\n").project), 43);
        QCOMPARE(totalErlangs(importText("0,1,2\n1,0,5\n2,7,0\n").project), 12);
        const Project town = loadCase("traffic-town");
        TRUNKLINE_SAYS(importErrors(bare, {.into = &town}), "has no labels");
    }

    void gnpysSheetsOfEquipmentAreNotLinks() {
        const auto table = [](const char* name, const Ids& headers, const Ids& cells) {
            Table made{name, verbatim(name)};
            made.rows.emplace_back();
            for (std::size_t column = 0; column < headers.size(); ++column) {
                made.columns.push_back({headers[column], verbatim(headers[column])});
                made.rows[0].cells.emplace_back(cells[column]);
            }
            return made;
        };
        const Table links =
            table("Links", {"Node A", "Node Z", "Distance (km)", "Fiber type"}, {"a", "b", "80", "SSMF"});
        const Table amplifiers = table("Eqpt", {"Node A", "Node Z", "amp type"}, {"a", "b", "std"});
        const Table requests =
            table("Service", {"route id", "Source", "Destination", "TRX type"}, {"0", "a", "b", "x"});
        const io::Imported imported = importText(io::workbookBytes({&links, &amplifiers, &requests}));
        QCOMPARE(idsOfKind(imported.project, Duct), Ids{"a-b"});
        TRUNKLINE_SAYS(warningsOf(imported), "left out: Eqpt and Service.");
    }

    void aStoppedImportGivesNothing() {
        std::stop_source stop;
        const io::ImportSource source = io::parseSource(siteTable, "sites");
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(InputError, io::importSource(source, {}, {.stop = stop.get_token()}));
        QVERIFY_THROWS_EXCEPTION(InputError, io::sheetOfText(siteTable, "sites", stop.get_token()));
        QVERIFY_THROWS_EXCEPTION(
            InputError,
            io::sheetsOfWorkbook(io::readFile(sourcePath("tests/data/import/numbered.xlsx")), stop.get_token()));
    }
};

TRUNKLINE_TEST(SheetIdentityTest)
#include "sheet_identity_test.moc"
