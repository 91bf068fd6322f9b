#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class CapacityImportTest : public QObject {
    Q_OBJECT

    /// Of each duct, with -1 for unlimited.
    static std::vector<int> capacities(const io::Imported& imported) {
        std::vector<int> all;
        for (const Component& component : imported.project.components)
            if (component.kind == ComponentKind::Duct)
                all.push_back(component.capacity.value_or(-1));
        return all;
    }

    static io::Imported sndlib(const std::string& first, const std::string& second, const std::string& demand = "4") {
        return importText("NODES ( A ( -8.6 41.1 ) B ( -8.4 40.2 ) C ( -9.1 38.7 ) )\nLINKS (\nL1 ( A B ) " + first +
                          " 0 0 0 ( )\nL2 ( B C ) " + second + " 0 0 0 ( )\n)\nDEMANDS (\nD ( A C ) 1 " + demand +
                          " UNLIMITED\n)\n");
    }

    static io::Imported net2plan(const std::string& demands, const std::string& units = {}) {
        return importText(R"(<network version="5"><node id="1" name="A"/><node id="2" name="B"/><layer id="0" )" +
                          units + R"(>
            <link id="3" originNodeId="1" destinationNodeId="2" capacity="40" lengthInKm="5"/>
            <link id="4" originNodeId="2" destinationNodeId="1" capacity="30" lengthInKm="5"/>
            <demand id="5" ingressNodeId="1" egressNodeId="2" offeredTraffic="8"/>)" +
                          demands + "</layer></network>");
    }

private Q_SLOTS:
    void sndlibGivesItsInstalledCapacityInTheDemandsChannels() {
        QCOMPARE(capacities(sndlib("155", "0")), (std::vector{155, 0}));
        QCOMPARE(capacities(sndlib("0", "0")), (std::vector{-1, -1}));
        QCOMPARE(capacities(sndlib("2.5", "10", "0.4")), (std::vector{25, 100}));
        const io::Imported odd = sndlib("-5", "1e15");
        QCOMPARE(capacities(odd), (std::vector{-1, -1}));
        TRUNKLINE_SAYS(warningsOf(odd, "bad-capacities"), "L1 and L2");
    }

    void oneWayLinksAddUpOnlyForOneWayDemands() {
        QCOMPARE(capacities(net2plan("")), std::vector{30});
        QCOMPARE(capacities(net2plan(R"(<demand id="6" ingressNodeId="2" egressNodeId="1" offeredTraffic="8"/>)")),
                 std::vector{70});
        const io::Imported slots = net2plan("", R"(linkCapacityUnitsName="Slots" demandTrafficUnitsName="Gbps")");
        QCOMPARE(capacities(slots), std::vector{-1});
        TRUNKLINE_SAYS(warningsOf(slots, "left-out"), "capacity");
    }

    void aSheetsCapacityIsCircuitsUnlessItListsLinks() {
        const Project pairs = importText("from,to,capacity\nNorth,South,60\n").project;
        QCOMPARE(pairs.trunks.size(), 1U);
        QCOMPARE(totalCircuits(pairs.trunks[0]), 60);
        QCOMPARE(capacities(importText("from,to,km,capacity\nNorth,South,12,60\n")), std::vector{60});
        QCOMPARE(capacities(importText("from,to,capacity\nNorth,South,60\n", {}, "links")), std::vector{60});
        TRUNKLINE_SAYS(importErrors("from,to,km,capacity\nNorth,South,12,-6\n"), "-6");
    }

    void aCapacityInOtherUnitsIsLeftOutAndNamed() {
        for (const char* sheet :
             {"from,to,km,Capacity (Gbps)\nNorth,South,12,100\n", "from,to,km,Capacity\nNorth,South,12,10G\n"}) {
            const io::Imported imported = importText(sheet);
            QCOMPARE(capacities(imported), std::vector{-1});
            TRUNKLINE_SAYS(warningsOf(imported), "Capacity");
        }
    }
};

TRUNKLINE_TEST(CapacityImportTest)
#include "capacity_import_test.moc"
