#include "core/compare/change_figures.h"
#include "core/compare/comparison_findings.h"
#include "core/compare/ranking.h"
#include "core/compare/score_changes.h"
#include "core/model/problem.h"
#include "tests/support/testing.h"

#include <QTest>

#include <random>

using namespace trunkline;
using namespace trunkline::compare;

namespace {

Alternative costing(const std::string& name, double lower, double upper, std::optional<bool> lowerIsBetter = true) {
    Alternative alternative{name};
    alternative.findings.headlines = {{{"cost", verbatim("Cost")}, lower, lower, upper, lowerIsBetter}};
    return alternative;
}

std::string crownAmong(const std::vector<Alternative>& alternatives) {
    return verdictSentence(alternatives, rankHeadlines(alternatives).front()).text.render();
}

/// Scores each flow by its erlangs, which the scenarios of the town scale and remove.
Topic offeredTrafficTopic() {
    return {"offered",
            {},
            verbatim("Add flows."),
            [](const Project& project) { return !project.flows.empty(); },
            [](const Project& project, const RunControl&) {
                Findings findings{{{"summary", {}, {Paragraph{verbatim("A rough model."), true}}}}};
                MapLayer score{"erlangs", verbatim("Erlangs")};
                for (const Flow& flow : project.flows)
                    score.values.push_back({{ListKind::Flows, flow.id}, flow.erlangs});
                findings.scores = {score};
                findings.curves = {{.key = "curve", .series = {{}, {}}}};
                return findings;
            }};
}

} // namespace

class ComparisonTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void clearBoundsNameTheBest() {
        QCOMPARE(crownAmong({costing("", 5, 6), costing("A", 1, 2)}),
                 "Cost: “A” does best, at 1 against 5 for “Base network”.");
        QCOMPARE(crownAmong({costing("", 5, 6, false), costing("A", 1, 2, false)}),
                 "Cost: “Base network” does best, at 5 against 1 for “A”.");
    }

    void overlappingBoundsAreTooCloseToCall() {
        QCOMPARE(crownAmong({costing("", 2, 4), costing("A", 1, 3), costing("B", 3.5, 5)}),
                 "Cost: too close to call between “A” and “Base network”.");
    }

    void errorsThatAreSharedCancelInTheDifference() {
        const auto simulated = [](const char* name, double value, const std::vector<double>& batches) {
            Alternative alternative = costing(name, 0, 0);
            Headline& cost = alternative.findings.headlines.front();
            cost = rangedHeadline(cost.measure, rangedBy(value, {0.1, batches}));
            return alternative;
        };
        QCOMPARE(crownAmong({simulated("", 10, {1, -1}), simulated("A", 9, {1, -1})}),
                 "Cost: “A” does best, at 9 against 10 for “Base network”. The difference is 1 (0.86 to 1.14).");
        QVERIFY(crownAmong({simulated("", 10, {1, -1}), simulated("A", 9, {-1, 1})}).starts_with("Cost: too close"));
    }

    void anElementWinsOnlyBeyondItsRange() {
        const ElementRef sure{ListKind::Flows, "sure"};
        const ElementRef noisy{ListKind::Flows, "noisy"};
        const auto scoring = [&](const char* name, double value) {
            Alternative alternative{name};
            alternative.findings.scores = {{.key = "blocking",
                                            .values = {{sure, value}, {noisy, value}},
                                            .errors = {{sure, {0.1}}, {noisy, {1}}}}};
            return alternative;
        };
        const std::vector<Alternative> both{scoring("", 10), scoring("A", 9)};
        const Table table = winnersAndLosersTable({both[0], both[1], both[0].findings.scores.front()});
        QCOMPARE(table.rows.size(), 1U);
        QCOMPARE(table.rows.front().elements.front().id, "sure");
    }

    void eachAlternativeIsJudgedAgainstTheReference() {
        const std::vector<Alternative> all{costing("", 3, 4), costing("A", 1, 2), costing("B", 3.5, 5),
                                           costing("C", 6, 7)};
        const std::vector<Cell> cells = againstReferenceTable(all, rankHeadlines(all)).rows.at(0).cells;
        QCOMPARE(std::get<Message>(cells[1]).render(), "Better");
        QCOMPARE(std::get<Message>(cells[2]).render(), "Too close to call");
        QCOMPARE(std::get<Message>(cells[3]).render(), "Worse");
    }

    void boundsAreShownOnlyWhereTheyLeaveTheVerdictOpen() {
        const auto tableOf = [](const std::vector<Alternative>& all) {
            return sideBySideTable(all, rankHeadlines(all));
        };
        QCOMPARE(tableOf({costing("", 3, 4), costing("A", 1, 2)}).rows.size(), 1U);
        const Table open = tableOf({costing("", 3, 4), costing("A", 3.5, 5), costing("B", 6, 7)});
        QVERIFY(open.rows.size() > 1);
        QCOMPARE(std::get<Message>(open.rows[0].cells[1]).render(), "“Base network” and “A”");
        QCOMPARE(std::get<Message>(tableOf({costing("", 3, 4), costing("A", 3, 4)}).rows[0].cells[1]).render(), "Tied");
    }

    void mapsOpenWithAScoreThatChanges() {
        const auto scoring = [](double loss) {
            Alternative alternative;
            alternative.findings.scores = {{.key = "groups", .values = {{{ListKind::Trunks, "AB"}, 0.02}}},
                                           {.key = "components", .values = {{{ListKind::Components, "duct"}, loss}}}};
            return alternative;
        };
        QCOMPARE(mappedScore({scoring(1), scoring(1)})->key, "groups");
        QCOMPARE(mappedScore({scoring(1), scoring(0)})->key, "components");
    }

    void equalExactValuesAreTied() {
        QCOMPARE(crownAmong({costing("", 2, 2), costing("A", 2, 2)}), "Cost: “Base network” and “A” are tied, at 2.");
    }

    void aMeasureWithoutADirectionOrARivalRanksNothing() {
        QVERIFY(rankHeadlines({costing("", 1, 1, {}), costing("A", 2, 2, {})}).front().leaders.empty());
        QVERIFY(rankHeadlines({Alternative{}, costing("A", 2, 2)}).front().leaders.empty());
    }

    void aSoleLeaderIsBestWhereverTheTruthLiesInTheBounds() {
        std::mt19937 random(4);
        std::uniform_real_distribution<double> draw(0, 1);
        int soleLeaders = 0;
        for (int trial = 0; trial < 300; ++trial) {
            std::vector<Alternative> alternatives;
            std::vector<double> truths;
            for (int index = 0; index < 4; ++index) {
                const double lower = draw(random);
                const double width = 0.3 * draw(random);
                alternatives.push_back(costing(std::to_string(index), lower, lower + width));
                truths.push_back(lower + width * draw(random));
            }
            const std::vector<std::size_t> leaders = rankHeadlines(alternatives).front().leaders;
            QCOMPARE(std::ranges::count(leaders, std::ranges::min_element(truths) - truths.begin()), 1);
            soleLeaders += leaders.size() == 1 ? 1 : 0;
        }
        QVERIFY(soleLeaders > 50);
    }

    void scenariosMayAddAndRemoveElements() {
        Project town = testing::loadCase("compare-town");
        town.scenarios[0].set.push_back(
            {{ListKind::Flows, "new"}, {{"from", std::string("N")}, {"to", std::string("E")}, {"erlangs", 1.0}}});
        const Comparison comparison = compareAlternatives(town, everyAlternative(town), offeredTrafficTopic(), {});
        const std::vector<Alternative>& all = comparison.alternatives;
        const MapLayer& score = *comparableScores(all).front();
        const ScoreChanges grown(all[0], all[2], score);
        const Table table = winnersAndLosersTable(grown);
        QCOMPARE(table.rows.size(), 9U);
        QCOMPARE(table.rows[0].elements[0].id, "E-S");
        QCOMPARE(shownText(table, table.rows[0], 1, {}), "13");
        QCOMPARE(shownText(table, table.rows[0], 2, {}), "15.60");
        QCOMPARE(shownText(table, table.rows[0], 3, {}), "+2.600");
        QCOMPARE(std::get<Message>(table.rows[8].cells[3]).render(), "Removed");
        QCOMPARE(winnersAndLosersTable(grown, true).rows.size(), 8U);
        QCOMPARE(winnersAndLosersSentence(grown).text.render(),
                 "Erlangs in “Traffic up 20%, one more system”. Better: 0. Worse: 8. Not surely different: 0. "
                 "E-S loses most.");

        const ScoreChanges added(all[0], all[1], score);
        QCOMPARE(std::get<Message>(winnersAndLosersTable(added).rows.at(0).cells[3]).render(), "Added");
        QCOMPARE(differenceMap(added).marks.at(2).elements.at(0).id, "new");
        const MapLayer map = differenceMap(grown);
        const std::string removed = map.marks.at(3).elements.at(0).id;
        QVERIFY(findById(all[2].project->flows, removed) == nullptr);
        QVERIFY(findById(map.project->flows, removed) != nullptr);

        const Chart scatter = beforeAgainstAfterChart(grown);
        QCOMPARE(scatter.series.at(1).points.size(), 8U);
        for (const ChartPoint& point : scatter.series[1].points)
            TRUNKLINE_NEAR(point.y, 1.2 * point.x, 1e-12);
        const HeatMap matrix = changeMatrix(grown);
        const HeatMap::Entry largest = std::ranges::max(matrix.entries, {}, &HeatMap::Entry::value);
        QCOMPARE(matrix.rows[largest.row] + "-" + matrix.columns[largest.column], "E-S");
        TRUNKLINE_NEAR(std::ranges::max(scoreMap(all, score, 0).sharedScale), 15.6, 1e-12);
    }

    void curvesAreOverlaidAndACommonWarningIsSaidOnce() {
        const Project town = testing::loadCase("compare-town");
        const Findings findings =
            comparisonFindings(compareAlternatives(town, everyAlternative(town), offeredTrafficTopic(), {}));
        const auto charts = std::ranges::find(findings.sections, comparisonChartsKey, &Section::key);
        QCOMPARE(std::get<Chart>(charts->blocks.at(0)).series.size(), 3U);
        QCOMPARE(QString::fromStdString(plainText(findings, {}, 0)).count("A rough model."), 1);
    }

    void aStoppedRunSaysWhatItLeftOut() {
        const Project town = testing::loadCase("compare-town");
        std::stop_source stop;
        stop.request_stop();
        const Comparison comparison =
            compareAlternatives(town, everyAlternative(town), offeredTrafficTopic(), {stop.get_token()});
        QCOMPARE(comparison.alternatives.size(), 1U);
        QCOMPARE(comparison.omissions.size(), 2U);
    }

    void aBrokenScenarioIsNamed() {
        Project town = testing::loadCase("compare-town");
        town.scenarios[0].remove.push_back({ListKind::Trunks, "NE"});
        std::string blamed;
        try {
            compareAlternatives(town, everyAlternative(town), offeredTrafficTopic(), {});
        } catch (const InputError& error) {
            blamed = error.problems().front().scenario;
        }
        QCOMPARE(blamed, "No alternative routes");
    }
};

TRUNKLINE_TEST(ComparisonTest)
#include "comparison_test.moc"
