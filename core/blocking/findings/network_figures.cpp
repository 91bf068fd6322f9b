#include "core/blocking/findings/network_figures.h"

#include "core/blocking/findings/measure_tables.h"

#include <algorithm>
#include <map>

namespace trunkline::blocking {
namespace {

/// `factor * value + shift` for every figure of a bounded value.
Bounded rescaled(Bounded value, double factor, double shift = 0) {
    for (double* figure : {&value.nominal, &value.mean, &value.lower, &value.upper})
        *figure = *figure * factor + shift;
    for (std::optional<Estimate>* estimate : {&value.estimate, &value.refined})
        if (*estimate)
            **estimate = {(*estimate)->value * factor + shift, (*estimate)->halfWidth * factor};
    return value;
}

double uncoveredChance(const BlockingResult& result) {
    return result.states.exhausted ? 0 : std::max(0.0, 1 - result.states.coverage);
}

/// Over every state, taken or not: an exchange is down when any of its independent causes is failed.
double meanInternalLoss(const CompiledProject& compiled) {
    std::map<int, double> chanceUp;
    for (std::size_t row = 0; row < compiled.failures.effects.size(); ++row)
        for (const int exchange : compiled.failures.effects[row].exchanges)
            chanceUp.try_emplace(exchange, 1).first->second *= 1 - compiled.failures.unavailabilities[row];
    double lost = 0;
    for (const auto& [exchange, up] : chanceUp)
        lost += (1 - up) * compiled.project.components[exchange].internalErlangs;
    return lost;
}

Headline trafficLostHeadline(const BlockingResult& result) {
    const NetworkMeasures& network = result.network;
    if (network.blocking.estimate) {
        const double shift = meanInternalLoss(*result.compiled) - result.nominal.totals.lostErlangs;
        return boundedHeadline(extraLostColumn(), rescaled(network.blocking, network.offered, shift));
    }
    const double atWorst = result.global.offered - result.nominal.totals.allLostErlangs();
    return {extraLostColumn(), network.extraLostErlangs, network.extraLostErlangs,
            network.extraLostErlangs + uncoveredChance(result) * atWorst};
}

/// With internal traffic. A network of packet flows alone has revenue but no erlangs to divide it by.
Bounded wholeRevenueLoss(const BlockingResult& result) {
    return result.global.offered > 0 ? rescaled(result.global.revenueLossPerErlang, result.global.offered)
                                     : result.network.revenueLoss;
}

Headline revenueLostHeadline(const BlockingResult& result) {
    const Bounded loss = wholeRevenueLoss(result);
    Bounded extra = rescaled(loss, 1, -loss.nominal);
    extra.lower = result.network.extraRevenueLoss; // The same, without the rounding of a difference.
    return boundedHeadline(extraRevenueColumn(result.project()), extra);
}

Headline meanRevenueLossHeadline(const BlockingResult& result) {
    return boundedHeadline({"mean_revenue_loss", msg("Revenue lost in all"), revenueUnit(result.project()),
                            msg("The mean revenue lost in the busy hour, with or without failures, internal traffic "
                                "included.")},
                           wholeRevenueLoss(result));
}

/// If the nominal state is above the threshold, so are the states not taken. Otherwise they count only in the upper
/// bound.
Headline chanceHeadline(const BlockingResult& result, std::string key, Message title, double chance, bool nominally) {
    const double most = std::min(1.0, chance + uncoveredChance(result));
    const double least = nominally ? most : chance;
    return {{std::move(key),
             std::move(title),
             {},
             msg("The share of busy hours in which this holds."),
             NumberFormat::Percent},
            least,
            least,
            most};
}

Headlines blockingChances(const BlockingResult& result) {
    const Numbers& thresholds = result.project().study.networkBlockingThresholds;
    Headlines chances;
    for (std::size_t index = 0; index < thresholds.size(); ++index)
        chances.push_back(chanceHeadline(result, "p_blocking_above_" + std::to_string(index + 1),
                                         msg("Chance of blocking > %1", percent(thresholds[index])),
                                         result.network.pBlockingAbove[index],
                                         result.network.blocking.nominal > thresholds[index]));
    return chances;
}

Headline coverageHeadline(const BlockingResult& result) {
    return {{"coverage",
             msg("Coverage"),
             {},
             msg("The sum of the probabilities of the states taken."),
             NumberFormat::NearOne},
            result.states.coverage,
            {},
            {},
            std::nullopt};
}

void addRefinedHeadline(Headlines& headlines, const Bounded& blocking) {
    if (const auto& refined = blocking.refined)
        headlines.push_back({{"refined_blocking",
                              msg("Refined by simulation"),
                              {},
                              msg("The mean with the likeliest states simulated call by call."),
                              NumberFormat::Percent},
                             refined->value,
                             std::max(0.0, refined->value - refined->halfWidth),
                             std::min(1.0, refined->value + refined->halfWidth)});
}

} // namespace

Headlines summaryHeadlines(const BlockingResult& result) {
    constexpr std::size_t mostCards = 8;
    const Bounded& blocking = result.network.blocking;
    Headlines headlines{{nominalBlockingColumn(), blocking.nominal}, boundedHeadline(meanBlockingColumn(), blocking)};
    addRefinedHeadline(headlines, blocking);
    headlines.insert(headlines.end(),
                     {trafficLostHeadline(result), revenueLostHeadline(result), meanRevenueLossHeadline(result)});
    for (Headline& chance : blockingChances(result))
        if (headlines.size() + 1 < mostCards)
            headlines.push_back(std::move(chance));
    headlines.push_back(coverageHeadline(result));
    return headlines;
}

Headlines comparedHeadlines(const BlockingResult& result) {
    const Bounded& blocking = result.network.blocking;
    Headlines headlines{boundedHeadline(meanBlockingColumn(), blocking), trafficLostHeadline(result)};
    addRefinedHeadline(headlines, blocking);
    headlines.insert(
        headlines.end(),
        {{nominalBlockingColumn(), blocking.nominal}, revenueLostHeadline(result), meanRevenueLossHeadline(result)});
    std::ranges::move(blockingChances(result), std::back_inserter(headlines));
    double circuits = 0;
    for (const TrunkMeasures& trunk : result.trunks)
        circuits += trunk.circuits;
    headlines.push_back({offeredColumn(), result.network.offered, {}, {}, std::nullopt});
    headlines.push_back(
        {{"circuits", msg("Circuits"), {}, msg("The circuits of all the trunk groups."), NumberFormat::Integer},
         circuits,
         {},
         {},
         std::nullopt});
    headlines.push_back(coverageHeadline(result));
    return headlines;
}

Table networkBoundsTable(const BlockingResult& result) {
    const Message revenue = revenueUnit(result.project());
    const std::vector<std::pair<Message, Bounded>> measures{
        {msg("%1 (%2)", msg("Network blocking"), "%"), rescaled(result.network.blocking, 100)},
        {msg("Flows' lost traffic (E)"), rescaled(result.network.blocking, result.network.offered)},
        {msg("Flows' lost revenue (%1)", revenue), result.network.revenueLoss},
        {msg("All lost revenue per erlang (%1)", revenue), result.global.revenueLossPerErlang}};
    Table table{"bounds", msg("Means and their bounds"), {}, std::vector<Row>(measures.size())};
    addColumn(table, {"measure", msg("Measure"), {}, msg("For the whole network, in the busy hour.")},
              [&](std::size_t row) { return measures[row].first; });
    addColumn(table, {"nominal", msg("Nominal"), {}, msg("The value with nothing failed.")},
              [&](std::size_t row) { return measures[row].second.nominal; });
    addBoundColumns(table, NumberFormat::Significant, false, [&](std::size_t row) { return measures[row].second; });
    return table;
}

Table thresholdChanceTable(const BlockingResult& result) {
    const Study& study = result.project().study;
    Table table{"thresholds",
                msg("Chances of passing the thresholds"),
                {{"event", msg("Event"), {}, msg("The thresholds are among the study's settings.")},
                 {"chance",
                  msg("Chance"),
                  {},
                  msg("The probability of the states taken in which it happens."),
                  NumberFormat::Percent},
                 {"upper",
                  msg("Upper bound"),
                  {},
                  msg("The chance if it happens in every state not taken."),
                  NumberFormat::Percent}}};
    const auto addEach = [&](const Numbers& thresholds, const Numbers& chances, Message (*event)(Number)) {
        for (std::size_t index = 0; index < std::min(thresholds.size(), chances.size()); ++index)
            table.rows.push_back({{event(percent(thresholds[index])), chances[index],
                                   std::min(1.0, chances[index] + uncoveredChance(result))}});
    };
    addEach(study.networkBlockingThresholds, result.network.pBlockingAbove,
            [](Number level) { return msg("Network blocking is above %1", level); });
    addEach(study.flowBlockingThresholds, result.network.pSomeFlowAbove,
            [](Number level) { return msg("Some flow's blocking is above %1", level); });
    addEach(study.extraRevenueLossThresholds, result.network.pExtraRevenueLossAbove,
            [](Number level) { return msg("Failures add over %1 to the lost revenue", level); });
    return table;
}

} // namespace trunkline::blocking
