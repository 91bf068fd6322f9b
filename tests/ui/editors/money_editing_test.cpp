#include "core/model/prices.h"
#include "core/model/scenario.h"
#include "tests/support/awkward_text.h"
#include "tests/support/testing.h"
#include "tests/ui/editors/editor_driver.h"

#include <QLineEdit>
#include <QTableView>
#include <QTest>

using namespace trunkline;
using testing::EditorDriver;

class MoneyEditingTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theCataloguesPriceShowsUntilAnElementHasItsOwn() {
        EditorDriver user(testing::loadCase("traffic-town"));
        const std::string trunk = user.project().trunks[0].id;
        user.pick(ListKind::Trunks, {trunk});
        QVERIFY(!user.find<QLineEdit>("cost.capital_per_circuit")->isVisible());

        user.showTable("Catalogue");
        QVERIFY(!user.cell(7, "Failure rate").flags().testFlag(Qt::ItemIsEditable));
        QVERIFY(!user.cell(0, "Capital per km").flags().testFlag(Qt::ItemIsEditable));
        user.clickCell(7, "Capital per circuit");
        user.typeInCell("120");
        QVERIFY(user.project().catalogue ==
                (std::vector<CatalogueEntry>{{.id = "trunk", .cost = {.capitalPerCircuit = 120}}}));

        user.showTable("Trunk groups");
        QCOMPARE(user.cell(0, "Capital per circuit").data().toString(), "120");
        QCOMPARE(user.cell(0, "Capital per circuit").data(Qt::EditRole).toString(), "");
        user.pick(ListKind::Trunks, {trunk});
        const auto* capital = user.find<QLineEdit>("cost.capital_per_circuit");
        QVERIFY(capital->isVisible());
        QCOMPARE(capital->placeholderText(), "120");
        user.type("cost.capital_per_circuit", "-1");
        QVERIFY(user.visibleText().contains("It cannot be negative"));
        user.type("cost.capital_per_circuit", "300");
        QVERIFY(pricesOf(user.project(), user.project().trunks[0]) == Cost{.capitalPerCircuit = 300});
    }

    void pricesAndFailureRatesInTheCatalogueLeaveEachOtherAlone() {
        Project project;
        project.catalogue = {{"site"}}; // Never fails.
        EditorDriver user(project);
        user.showTable("Catalogue");
        for (const int row : {0, 1}) {
            user.clickCell(row, "Capital");
            user.typeInCell("5");
        }
        QVERIFY(catalogueFailure(user.project(), ComponentKind::Site) == Failure{.unavailability = 0});
        QVERIFY(!user.project().catalogue.at(1).failure);
        user.click("restoreCatalogue");
        QVERIFY(catalogueFailure(user.project(), ComponentKind::Site) == catalogueFailure({}, ComponentKind::Site));
        QCOMPARE(user.project().catalogue.at(0).cost.capital, 5);
    }

    void loadPeriodsFillTheYearAndNoMore() {
        EditorDriver user(testing::loadCase("traffic-town"));
        user.chooseMenu("loadPeriods");
        QVERIFY(user.visibleText().contains("Without load periods, the year is taken as"));
        user.keys("Insert");
        user.clickCell(0, "Hours");
        user.typeInCell("760");
        user.click("addRowButton");
        QCOMPARE(user.project().loadPeriods.at(1).hours, 8000.0);
        user.clickCell(1, "Hours");
        user.typeInCell("8001");
        QVERIFY2(user.visibleText().contains("add up to 8761 hours"), qPrintable(user.visibleText()));
        QCOMPARE(user.project().loadPeriods.at(1).hours, 8000.0);
    }

    void aFlowsPeriodTrafficFollowsThePeriodsName() {
        EditorDriver user(testing::projectWithEveryKey());
        user.pick(ListKind::Flows, {"voice"});
        QCOMPARE(user.find<QLineEdit>("period_erlangs:Day")->placeholderText(), "20");
        user.type("period_erlangs:Day", "11");
        user.pick(ListKind::LoadPeriods, {"Day"});
        user.type("elementName", "Noon");
        QCOMPARE(user.project().flows[0].periodErlangs, (Shares{{"Night", 7}, {"Noon", 11}}));
    }

    void theStudyHoldsEconomicsAndErrorFactors() {
        EditorDriver user(testing::projectWithEveryKey());
        user.chooseMenu("studySettings");
        user.type("economics.discount_rate", "5%");
        QCOMPARE(user.project().study.economics.discountRate, 0.05);
        QCOMPARE(user.find<QLineEdit>("error_factors:site")->placeholderText(), "3");
        user.type("error_factors:site", "0.5");
        QVERIFY(user.visibleText().contains("It must be at least 1"));
        user.type("error_factors:site", "10");
        QCOMPARE(user.project().study.errorFactors, (Shares{{"duct", 5}, {"site", 10}}));
    }

    void resultsGoStaleOnlyForWhatTheyRead() {
        const Project before = testing::projectWithEveryKey();
        const auto staled = [&](const std::function<void(Project&)>& change) {
            Project after = before;
            change(after);
            QStringList topics;
            for (const char* topic :
                 {"blocking", "availability", "sla", "survivability", "design", "economics", "advice"})
                if (!ui::sameForTopic(topic, before, after))
                    topics << topic;
            return topics.join(' ');
        };
        QCOMPARE(staled([](Project& p) { p.author = p.recommendation = p.scenarios[0].description = "x"; }), "");
        QCOMPARE(staled([](Project& p) { p.components[0].cost.yearly = 1; }), "economics advice");
        QCOMPARE(staled([](Project& p) { p.trunks[0].cost = {}; }), "economics advice");
        QCOMPARE(staled([](Project& p) { p.catalogue.clear(); }), "economics advice");
        QCOMPARE(staled([](Project& p) { p.loadPeriods[0].hours = 1; }), "economics advice");
        QCOMPARE(staled([](Project& p) { p.flows[0].periodErlangs.clear(); }), "economics advice");
        QCOMPARE(staled([](Project& p) { p.study.economics.lossFactor = 9; }), "economics advice");
        QCOMPARE(staled([](Project& p) { p.study.errorFactors.clear(); }), "economics advice");
        QVERIFY(staled([](Project& p) { p.flows[0].erlangs = 1; }).startsWith("blocking"));
    }
};

TRUNKLINE_TEST(MoneyEditingTest)
#include "money_editing_test.moc"
