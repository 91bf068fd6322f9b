#include "core/io/project_file.h"
#include "core/io/sheets/project_workbook.h"
#include "core/model/edits.h"
#include "core/model/fields.h"
#include "core/model/prices.h"
#include "core/model/scenario.h"
#include "tests/support/awkward_text.h"
#include "tests/support/importing.h"
#include "tests/support/project_texts.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using testing::fileWith;
using testing::problemLines;

namespace {

const QString pricedCables =
    "'catalogue': [{'id': 'cable', 'cost': {'capital': 900, 'yearly': 15}}],"
    "'components': [{'id': 'listed', 'kind': 'cable'}, {'id': 'free', 'kind': 'cable', 'cost': {}},"
    "{'id': 'own', 'kind': 'cable', 'cost': {'capital': 1, 'yearly': 2}}]";

QString savedText(const Project& project) {
    return QString::fromStdString(io::projectText(project));
}

} // namespace

class MoneyKeysTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void anElementTakesItsKindsPricesUnlessItHasACost() {
        const Project project = io::parseProject(fileWith(pricedCables)).project;
        QVERIFY(pricesOf(project, project.components[0]) == (Cost{.capital = 900, .yearly = 15}));
        QVERIFY(pricesOf(project, project.components[1]) == Cost{.capital = 0});
        QVERIFY(pricesOf(project, project.components[2]) == (Cost{.capital = 1, .yearly = 2}));
        QVERIFY(catalogueFailure(project, ComponentKind::Cable) == catalogueFailure({}, ComponentKind::Cable));
        QCOMPARE(testing::faultAfterSaving(project), "");
    }

    void aScenarioReplacesAWholeGroup() {
        const auto withCost = [](const QString& cost) {
            return io::parseProject(fileWith(pricedCables +
                                             ", 'scenarios': [{'name': 's', 'set': {'components': "
                                             "[{'id': 'own', 'cost': " +
                                             cost + "}]}}]"))
                .project;
        };
        for (const auto& [text, wanted] :
             {std::pair{"{'yearly': 7}", Cost{.yearly = 7}}, {"{}", Cost{.capital = 0}}, {"null", Cost()}}) {
            Project base = withCost(text);
            const Project edited = patched(base, base.scenarios[0]);
            QVERIFY2(edited.components[2].cost == wanted, text);
            QCOMPARE(testing::faultAfterSaving(base), "");
            QVERIFY2(difference(base, edited, "s") == base.scenarios[0], text);
        }
        const Project base = withCost("null");
        Project dearer = base;
        dearer.components[2].cost.yearly = 3;
        QVERIFY(patched(base, difference(base, dearer, "s")) == dearer);
    }

    void periodTrafficFollowsScalesAndNames() {
        Project project = testing::projectWithEveryKey();
        QCOMPARE(applyScenario(project, project.scenarios[0]).flows[0].periodErlangs, (Shares{{"Night", 7 * 1.2}}));
        renameElement(project, {ListKind::LoadPeriods, "Night"}, "Late");
        QCOMPARE(project.flows[0].periodErlangs, (Shares{{"Late", 7}}));
        QCOMPARE(patched(project, project.scenarios[0]).loadPeriods.size(), 2U);
        deleteElements(project, {{ListKind::LoadPeriods, "Late"}});
        QVERIFY(project.flows.at(0).periodErlangs.empty());
    }

    void theVersionIsTheOldestThatCountsRightly_data() {
        QTest::addColumn<QString>("members");
        QTest::addColumn<int>("version");
        const QString site =
            "'components': [{'id': 'A', 'kind': 'site', 'also_known_as': 'B'}], 'scenarios': [{'name': 's', ";
        QTest::newRow("words") << "'author': 'a', 'recommendation': 'r', " + site + "'description': 'd'}]" << 1;
        QTest::newRow("defaults") << "'study': {'accuracy': 0.1, 'economics': {'life_years': 10}, 'load_periods': []}"
                                  << 1;
        QTest::newRow("prices") << pricedCables << 2;
        QTest::newRow("periods") << "'study': {'load_periods': [{'name': 'All', 'hours': 8760}]}" << 2;
        QTest::newRow("factors") << "'study': {'error_factors': {'duct': 2}}" << 2;
        QTest::newRow("price in a scenario") << site + "'set': {'components': [{'id': 'A', 'cost': {}}]}}]" << 2;
        QTest::newRow("period in a scenario")
            << site + "'set': {'load_periods': [{'name': 'All', 'hours': 8760}]}}]" << 2;
    }

    void theVersionIsTheOldestThatCountsRightly() {
        QFETCH(QString, members);
        QFETCH(int, version);
        for (const int stated : {1, 2}) {
            const io::ProjectFile file = io::parseProject(fileWith(members, stated));
            QCOMPARE(problemLines(file.problems), "");
            TRUNKLINE_SAYS(savedText(file.project), "\"version\": " + QString::number(version));
            QCOMPARE(testing::faultAfterSaving(file.project), "");
        }
    }

    void foreignKeysOfVersion1AreKept() {
        const QString members =
            "'author': ['m1'], 'study': {'accuracy': 'm2', 'economics': {'note': 'm3'}, 'load_periods': ['m4']},"
            "'components': [{'id': 'A', 'kind': 'site', 'cost': 'm5', 'also_known_as': ['m6']}],"
            "'scenarios': [{'name': 's', 'description': {'en': 'm7'}, 'remove': {'load_periods': 'm8'},"
            "'set': {'components': [{'id': 'A', 'cost': {'capital': 'm9'}}], 'load_periods': 'm0'}}]";
        const io::ProjectFile file = io::parseProject(fileWith(members));
        QVERIFY2(file.whole && !hasErrors(file.problems), qPrintable(problemLines(file.problems)));
        QCOMPARE(std::ranges::count(file.problems, "foreign-key", &Problem::code), 10);
        QVERIFY(io::parseProject(io::projectText(file.project)).project == file.project);
        QVERIFY(testing::importText(io::projectWorkbook(file.project)).project == file.project);
        QVERIFY(!io::parseProject(fileWith(members, 2)).whole);

        Project signedProject = file.project;
        signedProject.author = "Planning";
        Project priced = file.project;
        priced.components[0].cost.yearly = 5;
        for (const Project& project : {signedProject, priced}) {
            const io::ProjectFile again = io::parseProject(io::projectText(project));
            QVERIFY2(again.whole && !hasErrors(again.problems), qPrintable(problemLines(again.problems)));
            QVERIFY(again.project.author == project.author &&
                    again.project.components[0].cost == project.components[0].cost);
            for (int mark = 0; mark <= 9; ++mark)
                TRUNKLINE_SAYS(savedText(again.project), "\"m" + QString::number(mark) + "\"");
        }
        TRUNKLINE_SAYS(savedText(priced), "\"cost (earlier)\": \"m5\"");
    }

    void foreignKeysOfRedundancyAreKeptToo() {
        const io::ProjectFile file =
            io::parseProject(fileWith("'components': [{'id': 'A', 'kind': 'site', 'capacity': '10G', 'needs': "
                                      "['paint']}, {'id': 'B', 'kind': 'site'}],"
                                      "'connections': [{'id': 'c', 'from': 'A', 'to': 'B', 'priority': 'gold', 'sla': "
                                      "99.9, 'restoration': true}]"));
        QVERIFY2(file.whole && !hasErrors(file.problems), qPrintable(problemLines(file.problems)));
        QCOMPARE(std::ranges::count(file.problems, "foreign-key", &Problem::code), 5);
        Project project = file.project;
        TRUNKLINE_SAYS(savedText(project), "\"priority\": \"gold\"");
        project.connections[0].sla.target = 0.999;
        const io::ProjectFile again = io::parseProject(io::projectText(project));
        QVERIFY2(again.whole && !hasErrors(again.problems), qPrintable(problemLines(again.problems)));
        QCOMPARE(again.project.connections[0].sla.target, 0.999);
        TRUNKLINE_SAYS(savedText(again.project), "\"sla (earlier)\": 99.9");
    }

    void badMoneyIsNamed_data() {
        QTest::addColumn<QString>("members");
        QTest::addColumn<bool>("isError");
        QTest::addColumn<QString>("wanted");
        const auto periods = [](const QString& list) { return "'study': {'load_periods': [" + list + "]}"; };
        QTest::newRow("negative") << "'catalogue': [{'id': 'trunk', 'cost': {'yearly_per_circuit': -6}}]" << true
                                  << "“trunk”, cost.yearly_per_circuit: It cannot be negative, and is -6.";
        QTest::newRow("long period") << periods("{'name': 'Day', 'hours': 8761}") << true
                                     << "“Day”, hours: It must be at most 8760, not 8761.";
        QTest::newRow("long year") << periods("{'name': 'Day', 'hours': 5000}, {'name': 'Night', 'hours': 4000}")
                                   << true << "“Day” and “Night” add up to 9000 hours";
        QTest::newRow("short year") << periods("{'name': 'Day', 'hours': 500}") << false << "add up to 500 of a year's";
        QTest::newRow("unknown period") << "'components': [{'id': 'A', 'kind': 'exchange'}], 'flows': [{'id': 'f', "
                                           "'from': 'A', 'to': 'A', 'erlangs': 1, 'period_erlangs': {'Noon': 2}}]"
                                        << true << "period_erlangs: “Noon” is not in the list “Load periods”.";
        QTest::newRow("misplaced") << "'load_periods': []" << false << "it belongs in “study”";
        QTest::newRow("small factor") << "'study': {'error_factors': {'duct': 0.5}}" << true
                                      << "duct: It must be at least 1";
        QTest::newRow("unknown kind") << "'study': {'error_factors': {'mast': 2}}" << true << "“mast” is none of";
        QTest::newRow("no length") << "'components': [{'id': 'C', 'kind': 'cable', 'cost': {'yearly_per_km': 3}}]"
                                   << false << "“C”, length_km: It is priced by the kilometre";
        QTest::newRow("unused") << "'catalogue': [{'id': 'trunk', 'cost': {'capital': 6}}]" << false
                                << "priced by the circuit";
    }

    void badMoneyIsNamed() {
        QFETCH(QString, members);
        QFETCH(bool, isError);
        QFETCH(QString, wanted);
        const io::ProjectFile file = io::parseProject(fileWith(members));
        QVERIFY(file.whole);
        QCOMPARE(hasErrors(file.problems), isError);
        TRUNKLINE_SAYS(problemLines(file.problems), wanted);
    }

    void moneySurvivesAWorkbook() {
        for (const Project& project :
             {testing::projectWithEveryKey(), io::parseProject(fileWith(pricedCables)).project})
            QCOMPARE(savedText(testing::importText(io::projectWorkbook(project)).project), savedText(project));
    }

    void tablesOfPricesAreReadByTheirUsualHeaders() {
        Project project = testing::projectWithEveryKey();
        const auto read = [&](std::string_view table, const std::string& name) {
            project = testing::importText(table, {.into = &project}, name).project;
        };
        read("Duct,Capex (EUR),Opex,Cost per km,Opex per km\nduct,1,2,3,4\n", "table");
        QVERIFY(findById(project.components, "duct")->cost == (Cost{1, 3, 2, 4}));
        read("Duct,Capex\nduct,10\ncable,20\nTotal,30\n", "table");
        QVERIFY(findById(project.components, "cable")->cost.capital == 20 && !findById(project.components, "Total"));
        read("Trunk group,Cost per circuit,Opex per circuit\nAB,70,8\n", "table");
        QVERIFY(project.trunks[0].cost == (Cost{.capitalPerCircuit = 70, .yearlyPerCircuit = 8}));
        read("Kind,Capex,Capex per circuit\nSites,500,\nTrunk group,,60\n", "prices");
        QVERIFY(pricesOf(project, project.components[0]) == Cost{.capital = 500});
        QVERIFY(findById(project.catalogue, "trunk")->cost == Cost{.capitalPerCircuit = 60});
        read("Period,Hours per year,Scale\nDay,2000,1\nEvening,1000,0.7\nTotal,3000,\n", "table");
        QVERIFY(project.loadPeriods.back() == (LoadPeriod{"Evening", 1000, 0.7}));
        TRUNKLINE_SAYS(testing::importErrors("Duct,Capex\nduct,-1\n", {.into = &project}),
                       "cell B2: Capital: It cannot be negative");
    }
};

TRUNKLINE_TEST(MoneyKeysTest)
#include "money_keys_test.moc"
