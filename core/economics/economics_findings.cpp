#include "core/economics/economics_findings.h"

#include "core/economics/economics_topic.h"
#include "core/economics/load_periods.h"
#include "core/economics/money_text.h"
#include "core/economics/sensitivity_findings.h"
#include "core/findings/captions.h"
#include "core/findings/table_building.h"
#include "core/model/fields.h"
#include "core/model/year.h"

#include <algorithm>

namespace trunkline::economics {
namespace {

Column congestionColumn(const Project& project) {
    return yearlyColumn(project, "congestion_loss", msg("Lost to congestion"),
                        msg("The revenue of the calls that are blocked even with nothing failed."));
}

Column failureColumn(const Project& project) {
    return yearlyColumn(project, "failure_loss", msg("Lost to failures"),
                        msg("The revenue that failures lose besides, internal traffic included."));
}

Headlines yearHeadlines(const Project& project, const Year& year) {
    Headlines headlines;
    if (hasPrices(project)) {
        headlines.push_back(rangedHeadline(
            yearlyColumn(project, yearlyTotalKey, msg("Cost and loss"), msg("The cost and the loss together.")),
            year.total()));
        headlines.push_back({yearlyColumn(project, yearlyCostKey, msg("Cost"),
                                          msg("The running cost of every element, and its capital spread over its "
                                              "life.")),
                             year.cost});
    }
    headlines.push_back(rangedHeadline(
        yearlyColumn(project, yearlyLossKey, msg("Loss"),
                     msg("The revenue lost to congestion and failures, and the credits due under contracts.")),
        year.loss()));
    return headlines;
}

Paragraph yearSentences(const Project& project, const Year& year) {
    const auto shown = [&](const Ranged& figure) {
        return fullMoney(project, figure.value, figure.uncertainty().halfWidth());
    };
    std::vector<Message> sentences;
    if (hasTraffic(project))
        sentences.push_back(msg("In a year, calls lose %1 to congestion and %2 to failures.",
                                shown(year.congestionLoss), shown(year.failureLoss)));
    if (!project.connections.empty())
        sentences.push_back(msg("Connections that are out of service lose %1 a year.", shown(year.connectionLoss)));
    if (project.study.economics.lossFactor != 1)
        sentences.push_back(
            msg("Lost revenue is counted %1 times, for the harm to customers.", project.study.economics.lossFactor));
    sentences.push_back(assumedPeriods(project));
    return sentencesTogether(sentences);
}

Table costTable(const Project& project) {
    Table table{"costs",
                msg("Cost by kind"),
                {{"kind", msg("Kind"), {}, msg("The kind of element.")},
                 {"elements", msg("Elements"), {}, msg("How many the network has."), NumberFormat::Integer},
                 {"unpriced", msg("Without a price"), {}, msg("These count as free."), NumberFormat::Integer},
                 moneyColumn(project, "capital", msg("Capital"), msg("What they cost to buy.")),
                 yearlyColumn(project, "running", msg("Running cost"), msg("What they cost to run.")),
                 yearlyColumn(project, "yearly_cost", msg("Cost"),
                              msg("The running cost, and the capital spread over its life."))}};
    for (const CostLine& line : costLines(project))
        table.rows.push_back({{line.kind ? kindChoice(*line.kind).title : schemaOf(ListKind::Trunks).noun,
                               static_cast<double>(line.elements), static_cast<double>(line.elements - line.priced),
                               line.price.capital, line.price.yearly, line.price.perYear(project.study.economics)}});
    rankBy(table, "yearly_cost");
    return table;
}

Table periodTable(const Project& project, const Year& year) {
    Table table{"load_periods",
                msg("Loss by load period"),
                {{"period", msg("Load period"), {}, msg("The hours of a year that have one level of load.")},
                 {"hours", msg("Hours a year"), {}, msg("How long it lasts."), NumberFormat::Integer},
                 {"offered", msg("Offered"), msg("E"), msg("The traffic of all the flows in it.")}}};
    for (const PeriodLoss& period : year.periods)
        table.rows.push_back({{periodName(project, period.load), period.load.hours, period.offeredErlangs}});
    addRanged(table,
              {"mean_blocking",
               msg("Mean blocking"),
               {},
               msg("The share of its traffic that is lost, over all failure states."),
               NumberFormat::Percent},
              [&](std::size_t row) { return year.periods[row].meanBlocking; });
    addRanged(table, congestionColumn(project), [&](std::size_t row) {
        Ranged loss = year.periods[row].congestion;
        return loss.value < 0.005 ? Ranged() : loss;
    });
    addRanged(table, failureColumn(project), [&](std::size_t row) { return year.periods[row].failures; });
    return table;
}

Table flowYearTable(const Year& year) {
    const Project& project = year.compiled->project;
    Table table = elementTable("flow_years", msg("Each flow's year"), project, ListKind::Flows);
    addColumn(table, yearlyColumn(project, "yearly_loss", msg("Loss"), msg("To congestion and failures.")),
              [&](std::size_t row) { return year.flows[row].loss; });
    addColumn(table,
              {"lost_calls_per_year", msg("Lost calls"), msg("per year"),
               msg("Calls last as long as their service says, or else three minutes.")},
              [&](std::size_t row) { return year.flows[row].lostCalls; });
    addColumn(table, {"outages_per_year", msg("Outages"), msg("per year"), msg("How often it is left with no route.")},
              [&](std::size_t row) { return numberOrBlank(year.flows[row].outages.perYear); });
    addColumn(table, {"minutes_out_per_year", msg("Downtime"), msg("min/year"), msg("How long it has no route.")},
              [&](std::size_t row) { return year.flows[row].outages.minutesPerYear; });
    rankBy(table, "yearly_loss");
    table.rough = true;
    double internal = year.congestionLoss.value + year.failureLoss.value;
    for (const FlowYear& flow : year.flows)
        internal -= flow.loss;
    const bool counted =
        std::ranges::all_of(year.flows, [](const FlowYear& flow) { return flow.outages.perYear.has_value(); });
    table.caption =
        sentencesTogether(
            {year.compiled->internalRevenue > 0 && internal > 0.005
                 ? msg("Calls within exchanges that are down lose %1 a year more.", money(project, internal))
                 : Message(),
             counted ? Message() : msg("Outages are counted only where their causes have repair times.")})
            .text;
    return table;
}

Table connectionYearTable(const Project& project, const Year& year) {
    Table table = elementTable("connection_years", msg("Each connection's year"), project, ListKind::Connections);
    addColumn(table,
              yearlyColumn(project, "yearly_loss", msg("Loss"), msg("Its lost revenue and its credits together.")),
              [&](std::size_t row) { return year.connections[row].loss + year.connections[row].credits; });
    addColumn(table, yearlyColumn(project, "credits", msg("Credits"), msg("Expected under its contract.")),
              [&](std::size_t row) { return year.connections[row].credits; });
    addColumn(table, {"minutes_out_per_year", msg("Downtime"), msg("min/year"), msg("How long it is out of service.")},
              [&](std::size_t row) { return 60 * year.connections[row].hoursOut; });
    rankBy(table, "yearly_loss");
    return table;
}

Section yearSummary(const Project& project, const Economics& result) {
    Section section{"summary", msg("Summary"), {yearHeadlines(project, result), yearSentences(project, result)}};
    if (const Message unsure = uncertaintySentence(project, result); !unsure.empty())
        section.blocks.emplace_back(Paragraph{unsure});
    if (!hasPrices(project))
        section.blocks.emplace_back(
            Paragraph{msg("No element has a price, so the cost is not known. A price for each kind, in the catalogue, "
                          "is enough to set costs against these losses.")});
    if (result.unconvergedStates > 0)
        section.blocks.emplace_back(Paragraph{
            msg("States that did not converge, and whose losses may be wrong: %1.", result.unconvergedStates), true});
    if (!result.periods.empty())
        section.blocks.emplace_back(periodTable(project, result));
    if (hasPrices(project))
        section.blocks.emplace_back(costTable(project));
    return section;
}

std::vector<Paragraph> yearMethod(const Project& project) {
    std::vector<Paragraph> method{
        sentencesTogether({msg("Blocking is analysed in each load period, and failures meet every period alike."),
                           assumedPeriods(project)})};
    if (!hasTraffic(project))
        method.clear();
    if (hasPrices(project))
        method.push_back({assumedCapitalCost(project)});
    method.push_back({msg("Each kind's failure rates are taken as lognormal, with the stated rates as their median and "
                          "the error factor times those as their 95th percentile.")});
    return method;
}

Chart lossDrawsCurve(const Economics& result) {
    Series draws{{}, SeriesStyle::Points};
    for (const FailureLosses& draw : result.sensitivity.draws)
        draws.points.push_back(
            {static_cast<double>(draws.points.size()), result.cost + result.congestionLoss.value + draw.total()});
    return {.key = lossDrawsKey, .series = {std::move(draws)}};
}

} // namespace

Message assumedPeriods(const Project& project) {
    if (!project.loadPeriods.empty() || !hasTraffic(project))
        return {};
    const std::vector<LoadPeriod> periods = periodsOf(project);
    return msg("The project has no load periods, so a year is assumed to have %1 hours of busy-hour traffic, %2 at %3 "
               "of it and %4 at %5.",
               periods[0].hours, periods[1].hours, percent(periods[1].trafficScale), periods[2].hours,
               percent(periods[2].trafficScale));
}

Message assumedCapitalCost(const Project& project) {
    const EconomicSettings& settings = project.study.economics;
    return msg("Capital is spread over %1 years at a discount rate of %2. An element without a price counts as free.",
               settings.lifeYears, percent(settings.discountRate));
}

Findings economicsFindings(const Project& project, const Economics& result) {
    Findings findings;
    if (result.stopped) {
        findings.sections.push_back(
            {"summary", msg("Summary"), {Paragraph{msg("The run was stopped before the year was summed."), true}}});
        return findings;
    }
    findings.sections.push_back(yearSummary(project, result));
    Section losers{"losses", msg("Who loses")};
    if (result.compiled) {
        Table flows = flowYearTable(result);
        findings.scores.push_back(columnLayer(flows, "yearly_loss"));
        losers.blocks.emplace_back(std::move(flows));
    }
    if (!project.connections.empty()) {
        Table connections = connectionYearTable(project, result);
        findings.scores.push_back(columnLayer(connections, "yearly_loss"));
        losers.blocks.emplace_back(std::move(connections));
    }
    findings.sections.push_back(std::move(losers));
    if (!result.sensitivity.kinds.empty()) {
        Table components = costlyComponentsTable(project, result);
        findings.scores.push_back(columnLayer(components, "yearly_loss"));
        MapLayer map = findings.scores.back();
        for (const auto& [component, loss] : map.values) // The same digits as in the table.
            map.errors[component] = {withDigits(loss, 3).margin};
        map.caption = highestOnMap(project, map);
        findings.sections.push_back({"components", msg("Components"), {std::move(components), std::move(map)}});
        findings.sections.push_back(sensitivitySection(project, result));
    }
    findings.method = yearMethod(project);
    findings.headlines = yearHeadlines(project, result);
    findings.curves = {lossDrawsCurve(result)};
    return findings;
}

} // namespace trunkline::economics
