#include "core/blocking/findings/network_figures.h"

#include "core/blocking/findings/measure_tables.h"
#include "core/failure/path_choice.h"

#include <algorithm>
#include <map>

namespace trunkline::blocking {
namespace {

/// Over every state, taken or not; for an exchange too entangled for that, over those taken.
double meanInternalLoss(const BlockingResult& result) {
    const failure::FailureModel& failures = result.compiled->failures;
    std::map<int, SortedSet> causes;
    for (int row = 0; row < std::ssize(failures.effects); ++row)
        for (const int exchange : failures.effects[row].exchanges)
            causes[exchange].push_back(row);
    const std::vector<failure::FailureRates> rates = failure::withoutRepairTimes(failures.unavailabilities);
    double lost = 0;
    for (const ExchangeMeasures& exchange : result.exchanges) {
        const auto exact = failure::pathChoice(failures.protection.standby, {&causes[exchange.component]}, rates);
        lost += (exact ? exact->cut : exchange.pDown) * result.project().components[exchange.component].internalErlangs;
    }
    return lost;
}

/// With internal traffic. A network of packet flows alone has revenue but no erlangs to divide it by.
Ranged wholeRevenueLoss(const BlockingResult& result, Ranged Best::*part) {
    return result.global.offered > 0 ? rescaled(result.global.revenueLossPerErlang.best.*part, result.global.offered)
                                     : result.network.revenueLoss.best.*part;
}

/// The headlines that the summary and Compare both have.
struct NetworkHeadlines {
    explicit NetworkHeadlines(const BlockingResult& result)
        : nominal(rangedHeadline(nominalBlockingColumn(), result.network.blocking.best.nominal)),
          mean(rangedHeadline(meanBlockingColumn(), result.network.blocking.best.mean)),
          trafficLost(rangedHeadline(extraLostColumn(), lostToFailures(result))),
          revenueLost(rangedHeadline(extraRevenueColumn(result.project()), wholeRevenueLoss(result, &Best::added))),
          allRevenueLost(
              rangedHeadline({"mean_revenue_loss", msg("Revenue lost in all"), revenueUnit(result.project()),
                              msg("The mean revenue lost in the busy hour, with or without failures, internal traffic "
                                  "included.")},
                             wholeRevenueLoss(result, &Best::mean))) {
        const Numbers& thresholds = result.project().study.networkBlockingThresholds;
        for (std::size_t index = 0; index < thresholds.size(); ++index)
            chances.push_back(rangedHeadline({"p_blocking_above_" + std::to_string(index + 1),
                                              msg("Chance of blocking > %1", percent(thresholds[index])),
                                              {},
                                              msg("The share of busy hours in which this holds."),
                                              NumberFormat::Percent},
                                             result.network.bestBlockingAbove[index]));
    }

    Headline nominal;
    Headline mean;
    Headline trafficLost;
    Headline revenueLost;
    Headline allRevenueLost;
    Headlines chances;
};

/// A figure that ranks nothing.
Headline plainHeadline(Column measure, double value) {
    return {std::move(measure), value, {}, {}, std::nullopt};
}

/// Corrected figures are for all states, so only the others have a coverage.
void addCoverage(Headlines& headlines, const BlockingResult& result) {
    if (!result.correction)
        headlines.push_back(plainHeadline({"coverage",
                                           msg("Coverage"),
                                           {},
                                           msg("The sum of the probabilities of the states taken."),
                                           NumberFormat::NearOne},
                                          result.states.coverage));
}

} // namespace

Ranged lostToFailures(const BlockingResult& result) {
    return rescaled(result.network.lost().best.added, result.network.offered, meanInternalLoss(result));
}

Headlines summaryHeadlines(const BlockingResult& result) {
    constexpr std::size_t mostCards = 8;
    const NetworkHeadlines all(result);
    Headlines headlines{all.nominal, all.mean, all.trafficLost, all.revenueLost, all.allRevenueLost};
    if (result.network.abandoned)
        headlines.insert(headlines.begin() + 2, rangedHeadline(abandonedColumn(), result.network.abandoned->best.mean));
    for (const Headline& chance : all.chances)
        if (headlines.size() + 1 < mostCards)
            headlines.push_back(chance);
    addCoverage(headlines, result);
    return headlines;
}

Headlines comparedHeadlines(const BlockingResult& result) {
    const NetworkHeadlines all(result);
    Headlines headlines{all.mean, all.trafficLost, all.nominal, all.revenueLost, all.allRevenueLost};
    headlines.insert(headlines.end(), all.chances.begin(), all.chances.end());
    double circuits = 0;
    for (const TrunkGroup& trunk : result.project().trunks)
        circuits += totalCircuits(trunk);
    headlines.push_back(plainHeadline(offeredColumn(), result.network.offered));
    headlines.push_back(plainHeadline(
        {"circuits", msg("Circuits"), {}, msg("The circuits of all the trunk groups."), NumberFormat::Integer},
        circuits));
    addCoverage(headlines, result);
    return headlines;
}

Table networkMeansTable(const BlockingResult& result) {
    struct Measure {
        Message name;
        const Best& best;
        double factor = 1;
    };
    const Message revenue = revenueUnit(result.project());
    const std::vector<Measure> measures{
        {msg("%1 (%2)", msg("Network blocking"), "%"), result.network.blocking.best, 100},
        {msg("Flows' lost traffic (E)"), result.network.lost().best, result.network.offered},
        {msg("Flows' lost revenue (%1)", revenue), result.network.revenueLoss.best},
        {msg("All lost revenue per erlang (%1)", revenue), result.global.revenueLossPerErlang.best}};
    const auto meanAt = [&](std::size_t row) { return rescaled(measures[row].best.mean, measures[row].factor); };
    Table table{"bounds", msg("Means and their ranges"), {}, std::vector<Row>(measures.size())};
    addColumn(table, {"measure", msg("Measure"), {}, msg("For the whole network, in the busy hour.")},
              [&](std::size_t row) { return measures[row].name; });
    addRanged(table, {"nominal", msg("Nominal"), {}, msg("The value with nothing failed.")},
              [&](std::size_t row) { return rescaled(measures[row].best.nominal, measures[row].factor); });
    addRanged(table, {"mean", msg("Mean"), {}, msg("Averaged over all failure states.")}, meanAt);
    addRangeEnds(table, NumberFormat::Significant, false, meanAt);
    if (const double internal = meanInternalLoss(result); internal > 0) {
        const Ranged all = lostToFailures(result);
        const double margin = all.uncertainty().halfWidth();
        table.caption = msg("The flows' figures leave out calls within an exchange. The traffic lost to failures has "
                            "both: %1 E of the flows (mean less nominal), and %2 E of those calls.",
                            Number{all.value - internal, NumberFormat::Significant, margin},
                            Number{internal, NumberFormat::Significant, margin});
    }
    return table;
}

Table thresholdChanceTable(const BlockingResult& result) {
    const Study& study = result.project().study;
    Table table{"thresholds",
                msg("Chances of passing the thresholds"),
                {{"event", msg("Event"), {}, msg("A level of blocking or loss that the study watches.")}}};
    std::vector<Ranged> all;
    const auto addEach = [&](const Numbers& thresholds, const std::vector<Ranged>& chances, Message (*event)(Number)) {
        for (std::size_t index = 0; index < std::min(thresholds.size(), chances.size()); ++index) {
            table.rows.push_back({{event(percent(thresholds[index]))}});
            all.push_back(chances[index]);
        }
    };
    addEach(study.networkBlockingThresholds, result.network.bestBlockingAbove,
            [](Number level) { return msg("Network blocking is above %1", level); });
    addEach(study.flowBlockingThresholds, result.network.bestSomeFlowAbove,
            [](Number level) { return msg("Some flow's blocking is above %1", level); });
    addEach(study.extraRevenueLossThresholds, result.network.bestExtraRevenueLossAbove,
            [](Number level) { return msg("Failures add over %1 to the lost revenue", level); });
    const auto chanceAt = [&](std::size_t row) { return all[row]; };
    addRanged(table,
              {"chance", msg("Chance"), {}, msg("The share of busy hours in which this holds."), NumberFormat::Percent},
              chanceAt);
    addRangeEnds(table, NumberFormat::Percent, false, chanceAt);
    return table;
}

} // namespace trunkline::blocking
