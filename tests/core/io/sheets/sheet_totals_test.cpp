#include "tests/support/dice.h"
#include "tests/support/sheet_tables.h"
#include "tests/support/testing.h"

#include <QTest>

#include <numeric>

using namespace trunkline;
using namespace trunkline::testing;

class SheetTotalsTest : public QObject {
    Q_OBJECT

    static Ids sitesIn(const char* table) { return idsOfKind(importText(table).project, ComponentKind::Site); }

private Q_SLOTS:
    void aPlaceIsNotDroppedForItsNameOrPlace() {
        QCOMPARE(sitesIn("latitude,longitude,name\n38.7,-9.1,Alfa\n41.1,-8.6,Beta\n37.0,-7.9,Gama\n").size(), 3U);
        QCOMPARE(sitesIn("name,lat,lon\nA,1,2\nB,3,4\nSoma,5,9\nTotal Station Brikama,13.2,-16.6\n").size(), 4U);
        QCOMPARE(totalErlangs(importText(",Banjul,Soma,Basse\nBanjul,0,15,6\nSoma,14,0,9\nBasse,5,8,0\n").project), 57);
        QCOMPARE(totalErlangs(importText("from,to,erlangs\nA,B,5\nSoma,B,5\n").project), 10);
        QCOMPARE(totalErlangs(importText("from,to,erlangs\nA,B,2\nB,A,3\nSoma,B,5\nSoma,A,1\n").project), 11);
    }

    void whatAddsUpIsATotalWhateverItIsCalled() {
        for (const char* table : {",A,B,Total\nA,0,15,15\nB,14,0,14\nTotal,14,15,29\n",
                                  ",Total,A,B\nTotal,29,14,15\nA,15,0,15\nB,14,14,0\n",
                                  ",A,B,C,Razem\nA,0,10,5,15\nB,6,0,3,9\nC,4,1,0,5\nRazem,10,11,8,29\n",
                                  "from,to,erlangs\nA,B,10\nA,C,5\nA total,,15\nB,A,14\nB total,,14\nGrand total,,29\n",
                                  "from,to,erlangs\nA,B,15\nB,A,14\nA,Total,15\nB,Total,14\nTotal,Total,29\n",
                                  "from,to,erlangs\nA,B,15\nB,A,14\nAll,,29\n"}) {
            const io::Imported imported = importText(table);
            QVERIFY2(totalErlangs(imported.project) == 29, table);
            TRUNKLINE_SAYS(warningsOf(imported), "left out as totals: ");
        }
        QCOMPARE(sitesIn("name,lat,lon,lines\nA,1,2,300\nB,3,4,200\nTotal,,,500\n"), (Ids{"A", "B"}));
        QCOMPARE(sitesIn("```csv\nname,lat,lon\nA,38.7,-9.1\nB,41.1,-8.6\nTotal,79.8,-17.7\n```\n"), (Ids{"A", "B"}));
    }

    void aTotalThatDoesNotAddUpIsWarnedOf() {
        TRUNKLINE_SAYS(warningsOf(importText("from,to,erlangs\nA,B,15\nB,A,14\nTotal,,40\n")),
                       "do not add up to them: 4 (Total)");
        TRUNKLINE_SAYS(warningsOf(importText(",A,B\nA,0,15\nB,14,0\nTotal,20,20\n")),
                       "cell A4: “Total” was read as a name");
        TRUNKLINE_SAYS(warningsOf(importText(",A,B,Mean\nA,0,15,7.5\nB,14,0,7\n")), "only a column: Mean.");
        TRUNKLINE_SAYS(importErrors("from,to,erlangs\nA,B,15\nB,A,14\n,,7\n"), "It is missing");
    }

    void randomMatricesKeepAllTheirTrafficAndNoTotals() {
        Dice dice(15);
        for (int trial = 0; trial < 100; ++trial) {
            Ids names{"Alfa", "Beta", "Gama", "Delta", "Zeta"};
            names.resize(3 + dice.below(3));
            names[dice.below(names.size())] = dice.chance(0.5) ? "Soma" : "Total Station";
            const bool rowTotals = dice.chance(0.5);
            std::string table;
            for (const std::string& name : names)
                table += "," + name;
            table += rowTotals ? ",Total\n" : "\n";
            std::vector<std::size_t> sums(names.size());
            for (std::size_t from = 0; from < names.size(); ++from) {
                table += names[from];
                std::size_t sum = 0;
                for (std::size_t to = 0; to < names.size(); ++to) {
                    const std::size_t erlangs = from == to ? 0 : 1 + dice.below(99);
                    table += "," + std::to_string(erlangs);
                    sum += erlangs;
                    sums[to] += erlangs;
                }
                table += rowTotals ? "," + std::to_string(sum) + "\n" : "\n";
            }
            const std::size_t total = std::accumulate(sums.begin(), sums.end(), std::size_t{0});
            if (dice.chance(0.5)) {
                table += "Total";
                for (const std::size_t sum : sums)
                    table += "," + std::to_string(sum);
                table += rowTotals ? "," + std::to_string(total) : "";
            }
            const Project project = importText(table).project;
            QVERIFY2(totalErlangs(project) == static_cast<double>(total) && project.components.size() == names.size(),
                     table.c_str());
        }
    }
};

TRUNKLINE_TEST(SheetTotalsTest)
#include "sheet_totals_test.moc"
