#include "core/blocking/blocking_topic.h"
#include "core/compare/verdict.h"
#include "core/compare/why/solved_traffic.h"
#include "core/compare/why/why.h"
#include "core/model/scenario.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

#include <numeric>

using namespace trunkline;
using namespace trunkline::compare;

namespace {

/// The base and its edited copy, analysed for blocking.
std::vector<Alternative> analysedWithEdit(Project base, const std::function<void(Project&)>& edit) {
    Project edited = base;
    edit(edited);
    base.scenarios = {difference(base, edited, "Plan")};
    return compareAlternatives(base, everyAlternative(base), blocking::blockingTopic(), {}).alternatives;
}

/// AC crosses B. BD has a direct group that is too small. Nothing can fail.
Project twoFlowsAroundB() {
    Project network = testing::lettersNetwork({{"AB", 30}, {"BC", 20}, {"BD", 5}, {"CD", 40}});
    testing::addLettersFlow(network, "AC", 12, {{"AB", "BC"}});
    testing::addLettersFlow(network, "BD", 12, {{"BD"}});
    for (Component& component : network.components)
        component.failure.reset();
    return network;
}

void overflowThroughC(Project& network) {
    network.flows[1].routes.push_back({"BC", "CD"});
}

Why whyOf(const std::vector<Alternative>& both, ListKind list, const std::string& id) {
    return explain(both[0], both[1], {list, id}).value();
}

std::string blamedIn(const Why& why) {
    return why.blamed.value_or(ElementRef()).id;
}

bool says(const Why& why, const std::string& words) {
    return why.sentences.text.render().find(words) != std::string::npos;
}

} // namespace

class WhyTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void anothersOverflowIsBlamedOnTheHopThatItCrowds() {
        const auto both = analysedWithEdit(twoFlowsAroundB(), overflowThroughC);
        QCOMPARE(verdictOn(both).judgements.at(0).worstLoser.value().id, "AC");
        const Why why = whyOf(both, ListKind::Flows, "AC");
        QCOMPARE(blamedIn(why), "BC");
        QVERIFY(says(why, "The hop behind the change is trunk group BC."));

        const Why group = whyOf(both, ListKind::Trunks, "BC");
        QCOMPARE(group.table.rows.at(0).elements.at(0).id, "BD");
        QCOMPARE(std::get<double>(group.table.rows[0].cells[1]), 0);
        QVERIFY(std::get<double>(group.table.rows.at(1).cells[3]) < 0);
        const double carried =
            std::get<double>(group.table.rows[0].cells[2]) + std::get<double>(group.table.rows[1].cells[2]);
        TRUNKLINE_NEAR(carried, trafficIn(both[1])->state.solution.groups[1].carried, 0.01);
    }

    void aNewRouteIsNamedAsTheCauseOfAGain() {
        const Why why = whyOf(analysedWithEdit(twoFlowsAroundB(), overflowThroughC), ListKind::Flows, "BD");
        QVERIFY(says(why, "gets better") && says(why, "only “Plan” has B → C → D"));
        QCOMPARE(blamedIn(why), "BD");
        QCOMPARE(why.table.rows.size(), 5U);
        QCOMPARE(shownText(why.table, why.table.rows[3], 1, {}), "2. B → C → D");
        TRUNKLINE_NEAR(std::get<double>(why.table.rows[2].cells[2]), 1 - testing::referenceErlangB(5, 12), 1e-4);
    }

    void theHopThatChangedIsBlamedAndNotTheBusiest() {
        Project network = twoFlowsAroundB();
        network.trunks[1].bundles[0].circuits = 12;
        const auto both = analysedWithEdit(network, [](Project& edited) { edited.trunks[0].bundles[0].circuits = 13; });
        const auto after = trafficIn(both[1]);
        QVERIFY(after->groupBlocking(1).value > after->groupBlocking(0).value);
        const Why why = whyOf(both, ListKind::Flows, "AC");
        QCOMPARE(blamedIn(why), "AB");
        QVERIFY(says(why, "Its circuits go from 30 to 13."));
    }

    void reservationIsBlamedForTheOverflowThatItTurnsAway() {
        Project network = twoFlowsAroundB();
        overflowThroughC(network);
        const Why why = whyOf(analysedWithEdit(network, [](Project& edited) { edited.trunks[1].reserved = 6; }),
                              ListKind::Flows, "BD");
        QCOMPARE(blamedIn(why), "BC");
        QVERIFY(says(why, "reserves for first routes go from 0 to 6"));
    }

    void crankbackIsNamedWhereItIsTheCause() {
        Project network = testing::lettersNetwork({{"AB", 40}, {"BC", 10}, {"AD", 40}, {"DC", 40}});
        testing::addLettersFlow(network, "AC", 12, {{"AB", "BC"}, {"AD", "DC"}});
        const Why why = whyOf(analysedWithEdit(network, [](Project& edited) { edited.flows[0].crankback = false; }),
                              ListKind::Flows, "AC");
        QVERIFY(says(why, "comes from crankback"));
        QCOMPARE(blamedIn(why), "BC");
    }

    void aPathThatFailsMoreIsBlamedOnItsComponent() {
        Project network = testing::lettersNetwork({{"AB", 40}, {"AC", 40}, {"CB", 40}});
        testing::addLettersFlow(network, "AB", 10, {{"AB"}});
        findById(network.components, "link CB")->failure->unavailability = 0.05;
        const auto both = analysedWithEdit(network, [](Project& edited) {
            edited.trunks[0].bundles[0].via = {"link AC", "link CB"};
        });
        const Why why = whyOf(both, ListKind::Flows, "AB");
        QCOMPARE(blamedIn(why), "link CB");
        QVERIFY2(says(why, "that failure costs the flow 10 E"), why.sentences.text.render().c_str());
        // The other way round, the same failure explains the gain.
        QCOMPARE(blamedIn(explain(both[1], both[0], {ListKind::Flows, "AB"}).value()), "link CB");
    }

    void correctedFiguresAreThoseOfTheBlockingTables() {
        Project network = twoFlowsAroundB();
        network.study.accuracy = 0.2;
        const auto both = analysedWithEdit(network, overflowThroughC);
        const auto shownIn = [&](const char* key, const char* id) {
            const std::vector<const Table*> tables = tablesOf(both[1].findings);
            const Table& table = **std::ranges::find(tables, key, &Table::key);
            const auto row = std::ranges::find(table.rows, id, [](const Row& each) { return each.elements[0].id; });
            const auto column = std::ranges::find(table.columns, "nominal_blocking", &Column::key);
            return shownText(table, *row, column - table.columns.begin(), {});
        };
        QVERIFY(trafficIn(both[1])->analysis->correction.has_value());
        const Why why = whyOf(both, ListKind::Flows, "AC");
        QVERIFY(says(why, "to " + shownIn("trunks", "BC") + "."));
        QVERIFY(shownText(why.table, why.table.rows.at(2), 3, {}).ends_with("BC: " + shownIn("trunks", "BC")));
        QCOMPARE(shownText(why.table, why.table.rows.back(), 2, {}), shownIn("flows", "AC"));
    }

    void whatOnlyOneAlternativeHasIsSaidToBeSo() {
        const auto both = analysedWithEdit(twoFlowsAroundB(), [](Project& edited) {
            edited.flows.pop_back();
            edited.trunks.erase(edited.trunks.begin() + 2);
        });
        QCOMPARE(whyOf(both, ListKind::Flows, "BD").sentences.text.render(), "Flow BD is only in “Base network”.");
        QVERIFY(says(whyOf(both, ListKind::Trunks, "BD"), "takes most from it is BD"));
        QVERIFY(says(whyOf(both, ListKind::Flows, "AC"), "does not surely change"));
        QVERIFY(!explain(both[0], both[1], {ListKind::Flows, "nowhere"}));
    }

    void aConnectionShowsItsPathsInEach() {
        Project before = testing::loadCase("sla-shared-backup");
        const std::string id = before.connections.front().id;
        Project after = before;
        after.connections.front().protection = Protection::None;
        const Why why = explain({"", std::make_shared<const Project>(before)},
                                {"Bare", std::make_shared<const Project>(after)}, {ListKind::Connections, id})
                            .value();
        QCOMPARE(why.table.rows.size(), 3U);
        QCOMPARE(shownText(why.table, why.table.rows[2], 0, {}), "Bare");
    }

    void everyFlowsSharesAddUp_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"traffic-town", "isdn", "mesh"})
            QTest::newRow(name) << name;
    }

    void everyFlowsSharesAddUp() {
        QFETCH(QString, name);
        Project network = testing::loadCase(name.toStdString());
        network.study.maxStates = 20;
        const auto both = analysedWithEdit(network, [](Project& edited) {
            for (Flow& flow : edited.flows)
                flow.crankback = false;
            edited.trunks[0].bundles[0].circuits += 7;
        });
        for (const Alternative& alternative : both) {
            const auto solved = trafficIn(alternative);
            for (int row = 0; row < std::ssize(solved->project().flows); ++row) {
                const std::vector<double> shares = solved->routeShares(row);
                QVERIFY(std::ranges::min(shares) >= 0);
                TRUNKLINE_NEAR(std::accumulate(shares.begin(), shares.end(), solved->flowBlocking(row).value), 1, 1e-9);
                QVERIFY(says(whyOf(both, ListKind::Flows, solved->project().flows[row].id), "Mean blocking") ||
                        says(whyOf(both, ListKind::Flows, solved->project().flows[row].id), "Time cut off"));
            }
        }
    }
};

TRUNKLINE_TEST(WhyTest)
#include "why_test.moc"
