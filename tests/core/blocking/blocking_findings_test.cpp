#include "core/blocking/best_state_solver.h"
#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/blocking/findings/cause_tables.h"
#include "core/blocking/findings/trunk_results.h"
#include "core/model/id_index.h"
#include "tests/support/testing.h"

#include <QTest>

#include <random>
#include <set>

using namespace trunkline;
using namespace trunkline::blocking;

namespace {

blocking::BlockingResult analysedTown(const std::function<void(Project&)>& change) {
    Project town = testing::loadCase("traffic-town");
    change(town);
    return blocking::analyse(town);
}

Findings townFindings(const std::function<void(Project&)>& change) {
    return blockingFindings(analysedTown(change));
}

bool mentions(const Findings& findings, const std::string& words) {
    return QString::fromStdString(plainText(findings, {}, 0)).simplified().contains(QString::fromStdString(words));
}

const Headline& headlineNamed(const Findings& findings, const std::string& key) {
    return findings.headlines.at(
        std::ranges::find(findings.headlines, key, [](const Headline& headline) { return headline.measure.key; }) -
        findings.headlines.begin());
}

const Table& tableNamed(const Findings& findings, const std::string& key) {
    const std::vector<const Table*> tables = tablesOf(findings);
    return *tables.at(std::ranges::find(tables, key, &Table::key) - tables.begin());
}

const Cell& cellNamed(const Table& table, const std::string& id, const std::string& column) {
    const auto row = std::ranges::find(table.rows, id, [](const Row& each) { return each.elements.at(0).id; });
    return table.rows.at(row - table.rows.begin())
        .cells.at(std::ranges::find(table.columns, column, &Column::key) - table.columns.begin());
}

void checkWellFormed(const Findings& findings) {
    std::set<std::string> tableKeys;
    for (const Table* table : tablesOf(findings)) {
        QVERIFY(tableKeys.insert(table->key).second);
        std::set<std::string> keys;
        for (const Column& column : table->columns)
            QVERIFY2(keys.insert(column.key).second && !column.help.empty(), column.key.c_str());
        for (const Row& row : table->rows) {
            QCOMPARE(row.cells.size(), table->columns.size());
            for (const Cell& cell : row.cells)
                QVERIFY(!std::holds_alternative<double>(cell) || std::isfinite(std::get<double>(cell)));
        }
    }
    QVERIFY(!mentions(findings, "not a number"));
}

} // namespace

class BlockingFindingsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theSummaryGivesTheRunsFiguresAndWhatTheyLeaveOut() {
        const Findings findings = townFindings([](Project& town) { town.study.coverage = 1; });
        TRUNKLINE_NEAR(headlineNamed(findings, "mean_blocking").value, 0.0132892701, 1e-3);
        QVERIFY(mentions(findings, "The costliest components are " +
                                       tableNamed(findings, "components").rows.front().elements.front().id));
        QVERIFY(mentions(findings, "Its error is not corrected"));
        QVERIFY(!mentions(findings, "too wide"));
        checkWellFormed(findings);
    }

    void everyRangeHoldsTheExactValue() {
        const Findings exact = townFindings([](Project& town) { town.study.coverage = 1; });
        for (const int states : {1, 3, 10, 40}) {
            const Findings partial = townFindings([states](Project& town) { town.study.maxStates = states; });
            for (const Headline& headline : partial.headlines) {
                const double truth = headlineNamed(exact, headline.measure.key).value;
                QVERIFY2(!headline.lower || (*headline.lower <= truth + 1e-6 && truth <= *headline.upper + 1e-6),
                         headline.measure.key.c_str());
            }
        }
    }

    void aShortRunWarnsThatItCannotRank() {
        const Findings findings = townFindings([](Project& town) { town.study.maxStates = 3; });
        QVERIFY(mentions(findings, "limit on states"));
        QVERIFY(mentions(findings, "too wide to rank"));
    }

    void aSampledTailGivesEstimatesInPlaceOfBounds() {
        const Findings exact = townFindings([](Project& town) { town.study.coverage = 1; });
        const Findings sampled = townFindings([](Project& town) {
            town.study.maxStates = 4;
            town.study.tailSamples = 4000;
        });
        for (const char* key : {"mean_blocking", "extra_lost_erlangs", "extra_revenue_loss", "mean_revenue_loss"})
            TRUNKLINE_NEAR(headlineNamed(sampled, key).value, headlineNamed(exact, key).value, 0.05);
        QVERIFY(std::get<double>(cellNamed(tableNamed(sampled, "flows"), "N-E", "half_width")) > 0);
        QVERIFY(mentions(sampled, "95% confidence"));
    }

    void mergedComponentsNameEachOther() {
        const Findings findings = townFindings([](Project&) {});
        const Table& table = tableNamed(findings, "components");
        QCOMPARE(std::get<Message>(cellNamed(table, "link-NE", "same_effect")).render(), "duct-NE");
        TRUNKLINE_NEAR(std::get<double>(cellNamed(table, "link-NE", "lost_while_failed")),
                       std::get<double>(cellNamed(table, "duct-NE", "lost_while_failed")), 1e-9);
    }

    void detailsLeadFromComponentsToFlowsAndBack() {
        const blocking::BlockingResult result = analysedTown([](Project&) {});
        const IdIndex ids(result.project());
        const Table hurt = flowsHurtTable(result, ids.component("link-WC"));
        const Table causes = flowCausesTable(result, ids.flow("W-N"));
        QCOMPARE(hurt.rows.front().elements.front().id, "W-N");
        QCOMPARE(std::get<double>(cellNamed(hurt, "W-N", "p_failed_1")),
                 std::get<double>(cellNamed(causes, "link-WC", "p_failed_1")));
        QCOMPARE(std::get<std::string>(cellNamed(bundlePathTable(result, ids.trunk("NT")), "link-NE", "ducts")),
                 "duct-EC, duct-NE");
        QCOMPARE(trunkUsersTable(result, ids.trunk("WT")).rows.size(), 3U);
        const blocking::BlockingResult inDuct =
            analysedTown([](Project& project) { findById(project.trunks, "NT")->bundles[0].via = {"duct-NE"}; });
        QCOMPARE(std::get<std::string>(bundlePathTable(inDuct, ids.trunk("NT")).rows[0].cells[2]), "duct-NE");
    }

    void peopleAreToldWhereAComponentIsAndExportsKeepItsId() {
        const Findings findings = townFindings([](Project&) {});
        QVERIFY(mentions(findings, "cable-NC (North–Centre), or 2 alike"));
        const Table& components = tableNamed(findings, "components");
        const auto row = std::ranges::find(components.rows, "T", [](const Row& each) { return each.elements[0].id; });
        QCOMPARE(shownText(components, *row, 0, {}), "T (Centre)");
        const Table exported = withFullNames(components);
        QCOMPARE(cellText(cellNamed(exported, "T", "id"), {}, {}), "T");
        QCOMPARE(cellText(cellNamed(exported, "T", "full_name"), {}, {}), "T (Centre)");
    }

    void oneStateShowsWhatIsLost() {
        const BestStateSolver solver(testing::loadCase("traffic-town", 0.2));
        const auto [state, nominal] =
            solver.solveWithNominal(IdIndex(solver.compiled().project).components({"link-WC"}), {});
        const Findings findings = stateFindings(solver.compiled(), state, nominal);
        QVERIFY(mentions(findings, "simulated calls"));
        QCOMPARE(std::get<double>(cellNamed(tableNamed(findings, "state_trunks"), "WT", "circuits_lost")), 30.0);
        QCOMPARE(std::get<double>(cellNamed(tableNamed(findings, "state_flows"), "W-N", "blocking")), 1.0);
        QVERIFY(mentions(findings, "Flows cut off: 3."));
        checkWellFormed(findings);
    }

    void oddNetworksGiveFiniteTables() {
        const std::vector<std::function<void(Project&)>> oddities{
            [](Project& town) { town.flows.clear(); },
            [](Project& town) { std::ranges::for_each(town.flows, [](Flow& flow) { flow.erlangs = 0; }); },
            [](Project& town) { std::ranges::for_each(town.flows, [](Flow& flow) { flow.routes.clear(); }); },
            [](Project& town) { std::ranges::for_each(town.components, [](Component& one) { one.failure.reset(); }); },
            [](Project& town) { town.components.back().failure = Failure{1.0}; },
            [](Project& town) { town.trunks.front().bundles.clear(); },
            [](Project& town) { town.study.flowBlockingThresholds = town.study.networkBlockingThresholds = {}; },
            [](Project& town) {
                town.study.extraStates = {{"N", "T"}};
            }};
        std::mt19937 random(7);
        for (std::size_t trial = 0; trial < 3 * oddities.size(); ++trial)
            checkWellFormed(townFindings([&](Project& town) {
                oddities[trial % oddities.size()](town);
                if (trial >= oddities.size())
                    oddities[random() % oddities.size()](town);
            }));
    }
};

TRUNKLINE_TEST(BlockingFindingsTest)
#include "blocking_findings_test.moc"
