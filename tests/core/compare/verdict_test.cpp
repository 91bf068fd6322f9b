#include "core/blocking/blocking_topic.h"
#include "core/compare/comparison_findings.h"
#include "core/compare/costs.h"
#include "core/compare/description.h"
#include "core/compare/verdict.h"
#include "core/model/scenario.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::compare;

namespace {

Project smallTriangle() {
    Project network = testing::lettersNetwork({{"AB", 10}, {"BC", 20}, {"AC", 20}});
    testing::addLettersFlow(network, "AB", 10, {{"AB"}});
    testing::addLettersFlow(network, "AC", 10, {{"AC"}});
    return network;
}

Scenario scenarioOfEdit(const Project& base, const char* name, const std::function<void(Project&)>& edit) {
    Project edited = base;
    edit(edited);
    return difference(base, edited, name);
}

std::string describedEdit(const std::function<void(Project&)>& edit) {
    return describeChanges(smallTriangle(), scenarioOfEdit(smallTriangle(), "Plan", edit)).render();
}

/// Its loss is doubled in the last of four draws.
Alternative pricedAt(const char* name, double cost, double loss) {
    Findings money;
    for (const auto& [key, value] :
         {std::pair{yearlyTotalKey, cost + loss}, {yearlyCostKey, cost}, {yearlyLossKey, loss}})
        money.headlines.push_back({{key, verbatim(key), verbatim("a year")}, value});
    Series draws;
    for (const double factor : {0.8, 1.0, 1.2, 2.0})
        draws.points.push_back({0, cost + factor * loss});
    money.curves = {{.key = lossDrawsKey, .series = {draws}}};
    return {.scenario = name, .findings = money, .money = std::make_shared<const Findings>(money)};
}

QString wordsOf(const Message& message) {
    return QString::fromStdString(message.render());
}

} // namespace

class VerdictTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aDescriptionIsWrittenFromTheChanges() {
        QCOMPARE(describedEdit([](Project&) {}), "The same as the base network.");
        QCOMPARE(describedEdit([](Project& edited) {
                     edited.flows[0].routes.push_back({"AC", "BC"});
                 }),
                 "Gives flow AB more routes. The new routes pass through C.");
        QCOMPARE(
            describedEdit([](Project& edited) {
                edited.trunks[0].bundles[0].circuits += 30;
                edited.trunks[1].bundles[0].circuits += 30;
                edited.trunks[2].bundles[0].circuits -= 1;
                edited.flows.pop_back();
            }),
            "Adds 60 circuits to 2 trunk groups (AB and BC). Takes one circuit from trunk group AC. Removes flow AC.");
        QVERIFY(describedEdit([](Project& edited) { edited.trunks[0].reserved = 2; }).starts_with("Sets “Reserved"));
        QCOMPARE(describeChanges(smallTriangle(), {"Growth", 1.25}).render(), "Raises all traffic by 25%.");
    }

    void theUsersDescriptionComesFirst() {
        Project base = smallTriangle();
        base.scenarios = {{.name = "Growth", .trafficScale = 2, .description = "The %1 forecast"}};
        QCOMPARE(describeScenario(base, "Growth").render(), "The %1 forecast");
        QVERIFY(describeScenario(base, "").empty());
    }

    void everyAlternativeIsJudgedAndTheWinnerHasItsCost() {
        Project base = smallTriangle();
        base.scenarios = {
            scenarioOfEdit(base, "Larger", [](Project& edited) { edited.trunks[0].bundles[0].circuits += 35; }),
            scenarioOfEdit(base, "Overflow",
                           [](Project& edited) {
                               edited.flows[0].routes.push_back({"AC", "BC"});
                           }),
            {"Growth", 1.5}};
        const Comparison comparison = compareAlternatives(base, everyAlternative(base), blocking::blockingTopic(), {});
        const Verdict verdict = verdictOn(comparison.alternatives);
        const QString lead = wordsOf(verdict.lead().text);
        QVERIFY2(lead.contains("“Larger” does best") && lead.contains("70% more circuits (85 against 50)"),
                 qPrintable(lead));
        QCOMPARE(verdict.judgements.size(), 3U);
        QVERIFY(wordsOf(verdict.judgements[0].text).contains("Flows that get worse: 0 of 2."));
        QVERIFY(!wordsOf(verdict.judgements[1].text).contains("circuits"));
        QVERIFY(wordsOf(verdict.judgements[2].text).startsWith("Mean blocking worsens"));
        QVERIFY(wordsOf(verdict.judgements[2].text).contains("2 of 2. The largest rise is that of AB, from"));

        const Findings findings = comparisonFindings(comparison);
        QCOMPARE(wordsOf(std::get<Paragraph>(findings.sections[0].blocks[0]).text), lead);
        const auto isCaptioned = [](const auto& block) {
            if constexpr (requires { block.caption; })
                return !block.caption.empty();
            return true;
        };
        for (const Section& section : findings.sections)
            for (const Block& block : section.blocks)
                QVERIFY2(std::visit(isCaptioned, block), section.key.c_str());
    }

    void withPricesTheLowestTotalWinsAndIsTriedOnEveryDraw() {
        const Alternative base = pricedAt("", 100, 100);
        const Verdict safe = verdictOn({base, pricedAt("A", 120, 50)});
        QCOMPARE(wordsOf(safe.headline),
                 "“A” does best: its cost and loss together are 30 a year less than those of “Base network”.");
        QCOMPARE(wordsOf(safe.reasons), "Failure rates are uncertain, but it does better with a chance of 100%.");
        QVERIFY(wordsOf(safe.judgements[0].text)
                    .contains("It costs 20 a year more, capital included, and loses 50 a year less."));
        const Verdict unsafe = verdictOn({base, pricedAt("A", 120, 50), pricedAt("B", 175, 10)});
        QVERIFY(wordsOf(unsafe.lead().text).contains("“A” does best"));
        QVERIFY(wordsOf(unsafe.lead().text).endsWith("a chance of only 75%."));
        QVERIFY(wordsOf(unsafe.judgements[1].text).contains("costs 75 a year more"));
    }

    void theChartMarksTheEfficientAndTheDrawsAreNotCharted() {
        const Comparison comparison{{pricedAt("", 100, 100), pricedAt("A", 120, 50), pricedAt("Waste", 130, 60)}};
        const Chart chart = costAgainstLossChart(comparison.alternatives, nullptr).value();
        QCOMPARE(chart.series[0].points.size(), 2U);
        QCOMPARE(chart.series[1].points.at(0).label.render(), "Waste");
        for (const Section& section : comparisonFindings(comparison).sections)
            for (const Block& block : section.blocks)
                if (const auto* drawn = std::get_if<Chart>(&block))
                    QVERIFY(!drawn->key.ends_with(lossDrawsKey));
    }
};

TRUNKLINE_TEST(VerdictTest)
#include "verdict_test.moc"
