#include "tests/support/sheet_tables.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class SheetUnitsTest : public QObject {
    Q_OBJECT

    /// A duct with these further columns.
    static std::string ductTable(const std::string& headers, const std::string& cells) {
        return "id,from,to," + headers + "\nd,Alfa,Beta," + cells + "\n";
    }
    static Component ductWith(const std::string& headers, const std::string& cells) {
        return importText(ductTable(headers, cells)).project.components.at(0);
    }

private Q_SLOTS:
    void aLengthHasItsUnitAnywhere() {
        for (const auto& [headers, cells] : {std::pair{"length_m", "850"},
                                             {"Length [m]", "850"},
                                             {"LengthInMeters", "850"},
                                             {"Metres", "850"},
                                             {"length", "850 m"},
                                             {"length_km", "850m"},
                                             {"length,length_unit", "850,m"},
                                             {"Unit of length,owner,distance", "Meters,us,850"},
                                             {"length,UOM", "85000,cm"},
                                             {"weight,unit,length", "3,m,0.85"}})
            QVERIFY2(ductWith(headers, cells).lengthKm == 0.85, headers);
        QCOMPARE(ductWith("length_ft", "5280").lengthKm, 1.609344);
        QCOMPARE(importText("ends;length\nA, B;1,5 km\nB, C;1,250 km\n").project.components.at(1).lengthKm, 1.25);
        TRUNKLINE_SAYS(importErrors(ductTable("length,length_unit", "3,furlong")),
                       "cell E2: Length: “furlong” is not a unit");
        TRUNKLINE_SAYS(warningsOf(importText(ductTable("length", "850 m") + "e,Beta,Gama,12\n")),
                       "cell D3: Other numbers");
        TRUNKLINE_SAYS(warningsOf(importText(ductTable("Length (1000 km)", "2"))),
                       "unit of “Length (1000 km)” is not known");
    }

    void failureDataHaveTheirUnitsAnywhere() {
        for (const auto& [headers, cells] : {std::pair{"mtbf_months,mttr_h", "24,1.5"},
                                             {"MTBF,MTTR", "2 years,90 min"},
                                             {"MTBF (days),Repair time", "730,1:30"},
                                             {"mtbf,mtbf unit,mttr,mttr unit", "2,years,90,minutes"},
                                             {"mtbf,mttr,Time unit", "730,0.0625,days"}})
            QVERIFY2(ductWith(headers, cells).failure == (Failure{.mttfHours = 17520, .mttrHours = 1.5}), headers);
        TRUNKLINE_NEAR(*ductWith("km,Cuts per 1000 km per year,MTTR", "10,2.73,12").failure->fitPerKm, 311.6, 1e-3);
        TRUNKLINE_NEAR(*ductWith("km,Failure rate (per year),MTTR", "10,0.876,12").failure->fit, 1e5, 1e-12);
        TRUNKLINE_NEAR(*ductWith("km,Downtime (min/year)", "10,52.56").failure->unavailability, 1e-4, 1e-12);
        QCOMPARE(ductWith("km,mttf_h,Repair cost,mttr", "10,9000,5000,4").failure->mttrHours, 4);
        TRUNKLINE_SAYS(importErrors(ductTable("mtbf,mttr", "9000,90 m")), "minutes or months");
    }

    void aUnitThatIsNotTheFieldsIsRefused() {
        TRUNKLINE_SAYS(importErrors("from,to,traffic_mbps\nA,B,1200\n"), "cell C1: traffic_mbps: The unit “Mbit/s”");
        TRUNKLINE_SAYS(importErrors("from,to,Gbps\nA,B,12\n"), "Gbit/s");
        TRUNKLINE_SAYS(importErrors("from,to,traffic\nA,B,12 GB\n"), "cell C2");
        TRUNKLINE_SAYS(importErrors("from,to,Capacity (Gbps)\nA,B,10\n"), "Gbit/s");
        QCOMPARE(totalCircuits(importText("from,to,Capacity (E1)\nA,B,4\n").project.trunks.at(0)), 120);
        TRUNKLINE_SAYS(warningsOf(importText("from,to,value\nA,B,12\n")), "“value” was read as “Traffic”");
    }

    void aMatrixSaysWhatItHolds() {
        const std::string body = ",A,B\nA,0,36\nB,72,0\n";
        QCOMPARE(totalErlangs(importText("CCS" + body).project), 3);
        QCOMPARE(totalErlangs(importText("Busy-hour traffic in CCS\n" + body).project), 3);
        TRUNKLINE_SAYS(importErrors("Distance (km)" + body), "“km” is not one for “Traffic”");
        TRUNKLINE_SAYS(importErrors("Road distances\n" + body), "not a matrix of traffic");
        TRUNKLINE_SAYS(importErrors(body, {}, "latency"), "not a matrix of traffic");
        const io::ImportSource source = io::parseSource(body, "latency");
        io::SheetPlan plan = io::planSheet(source.sheets[0]);
        io::chooseUnit(plan, 1, "E");
        QCOMPARE(totalErlangs(io::importSource(source, {.plans = {plan}}).project), 108);
        TRUNKLINE_SAYS(warningsOf(importInTurn({siteTable, ",Alfa,Beta,Gama\nAlfa,0,310,280\nBeta,310,0,550\n"})),
                       "follow the distance");
    }

    void numbersShowWhenTheyCannotBeKm() {
        const char* link = "id,from,to\nd,Alfa,Beta\n";
        for (const char* sites :
             {"Name,X,Y\nAlfa,-9.1,38.7\nBeta,-8.6,41.1\n", "name,X,Y\nAlfa,491300,4283500\nBeta,533600,4549900\n"}) {
            TRUNKLINE_SAYS(warningsOf(importText(sites)), "The coordinates");
            TRUNKLINE_NEAR(*importInTurn({sites, link}).project.components.back().lengthKm, 270, 2e-3);
        }
        QCOMPARE(importText("Name,X (km),Y (km)\nAlfa,-9.1,38.7\nBeta,-8.6,41.1\n").project.coordinates,
                 Coordinates::Km);
        QCOMPARE(importText("id,kind,x,y,ends,km\nA,site,6.5,7,,\nB,site,9.5,11,,\nd,duct,,,\"A, B\",6\n")
                     .project.coordinates,
                 Coordinates::Km);
        QCOMPARE(ductWith("Shape_Length", "310250.4").lengthKm, 310.2504);
        const io::Imported streets = importInTurn({"site,x,y\nAlfa,0,0\nBeta,0.3,0.4\n", ductTable("length", "620")});
        QCOMPARE(streets.project.components.back().lengthKm, 0.62);
        TRUNKLINE_SAYS(warningsOf(streets), "read as metres");
    }

    void degreesAreReadAsTyped() {
        const Project typed = importText("name,lat,Longitude (°W)\nAlfa,\"38°42'30\"\"N\",9.1\n").project;
        TRUNKLINE_NEAR(typed.components.at(0).position->y, 38.708333, 1e-7);
        QCOMPARE(typed.components[0].position->x, -9.1);
        TRUNKLINE_SAYS(importErrors("name,latitude,longitude\nTokyo,139.7,35.7\n"), "cell B2: Latitude");
    }

    void theOutcomeIsCheckedForSense() {
        const auto warnings = [](const std::string& headers, const std::string& cells) {
            return warningsOf(importInTurn({siteTable, ductTable(headers, cells)}));
        };
        TRUNKLINE_SAYS(warnings("length_km", "3100"), "“d” is 3,100 km long");
        TRUNKLINE_SAYS(warnings("length_km", "168"), "Shorter than the distance between their ends: d.");
        TRUNKLINE_SAYS(warnings("length_km,unavailability", "310,"),
                       "never fail, for want of a length or of failure data: d.");
        TRUNKLINE_SAYS(warnings("length_km,mtbf,mttr", "310,2,12"), "“d” would be down");
        QCOMPARE(warnings("length_km,mtbf,mttr", "310,9000,12"), "");
        TRUNKLINE_SAYS(warningsOf(importText("site,unavailability\nA,1e-5\nB,\n")), "never fail: B.");
        TRUNKLINE_SAYS(warningsOf(importInTurn({siteTable, "name,x,y\nDelta,491300,4283500\n"})), "latitude over 90°");
        TRUNKLINE_SAYS(warningsOf(importText("name,lat,lon\nA,0,0\nB,38.7,-9.1\n")), "no position: A.");
    }
};

TRUNKLINE_TEST(SheetUnitsTest)
#include "sheet_units_test.moc"
