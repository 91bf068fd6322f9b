#include "core/economics/headroom_findings.h"

#include "core/economics/load_periods.h"
#include "core/economics/money_text.h"
#include "core/economics/prices.h"
#include "core/findings/element_namer.h"
#include "core/findings/group_tables.h"
#include "core/findings/table_building.h"

namespace trunkline::economics {
namespace {

Paragraph headroomSentences(const Project& project, const Headroom& result, double scale) {
    const ElementNamer namer(project);
    const Number target = percent(result.goal.blocking);
    if (!result.unrouted.empty())
        return {msg("No traffic is low enough to meet the target, since these flows have no route: %1. The orders "
                    "leave them out.",
                    namer.list(ListKind::Flows, result.unrouted)),
                true};
    const Message flow = namer.name({ListKind::Flows, result.limitingFlow}, NameForm::Short);
    const Message period = periodName(project, result.limitingPeriod);
    if (scale < 1)
        return {msg("The network misses the target of %1 today: its worst flow is blocked %2. It would meet the target "
                    "at %3 of today's traffic, where the limit is set by %4 in the period “%5”.",
                    target, withDigits(result.worstBlocking, 2, NumberFormat::Percent), wholePercent(scale), flow,
                    period)};
    const std::optional<double> years = yearsUntil(project.study.economics, scale);
    return sentencesTogether(
        {msg("Traffic can grow by %1 before any flow is blocked more than %2. The first is %3, in the period “%4”.",
             Number{scale - 1, NumberFormat::Percent, 0.005}, target, flow, period),
         years ? msg("At %1 growth a year, that leaves %2.", percent(project.study.economics.growthPerYear),
                     timeSpan(*years))
               : Message()});
}

Table orderTable(const Project& project, const Headroom& result) {
    const std::vector<Order>& orders = result.orders;
    const EconomicSettings& settings = project.study.economics;
    std::vector<int> rows;
    std::ranges::transform(orders, std::back_inserter(rows), &Order::trunk);
    Table table = groupTable("orders", msg("What to order, and by when"), project, rows);
    if (settings.growthPerYear > 0)
        addRanged(table, {"years", msg("Runs out in"), msg("years"), msg("0 if it has run out already.")},
                  [&](std::size_t row) {
                      return rangedBy(yearsUntil(settings, orders[row].trafficScale).value_or(0), {0.3});
                  });
    addRanged(table,
              {"growth",
               msg("At a growth of"),
               {},
               msg("How much traffic can grow before it runs out, if the groups above it get their circuits."),
               NumberFormat::Percent},
              [&](std::size_t row) { return rangedBy(orders[row].trafficScale - 1, {0.005}); });
    addColumn(table,
              {"circuits", msg("Order"),
               CircuitGroups(project).hasSessionLimits() ? msg("circuits or sessions") : msg("circuits"),
               msg("The circuits to add."), NumberFormat::Integer},
              [&](std::size_t row) { return static_cast<double>(orders[row].circuits); });
    if (hasPrices(project))
        addColumn(table, moneyColumn(project, "capital", msg("Capital"), msg("What they cost to buy.")),
                  [&](std::size_t row) { return numberOrBlank(orders[row].capital); });
    const ElementNamer namer(project);
    addColumn(table, {"flow", msg("For the flow"), {}, msg("The flow that would pass the target without them.")},
              [&](std::size_t row) {
                  return namer.cell({ListKind::Flows, orders[row].flow});
              });
    if (settings.growthPerYear > 0)
        table.caption = msg("Traffic grows by %1 a year.", Number{settings.growthPerYear, NumberFormat::Percent});
    if (const auto due = std::ranges::count_if(orders, [](const Order& order) { return order.trafficScale <= 1; });
        due > 0)
        table.caption =
            sentencesTogether(
                {msg("Orders that are due already, at a growth of 0: %1 of %2.", due, orders.size()), table.caption})
                .text;
    table.whenEmpty =
        msg("No trunk group runs out before traffic is %1 times today's.", withDigits(result.horizonScale, 3));
    return table;
}

Chart orderChart(const Project& project, const Headroom& result) {
    const EconomicSettings& settings = project.study.economics;
    const bool grows = settings.growthPerYear > 0;
    const auto when = [&](double scale) { return yearsUntil(settings, scale).value_or(scale - 1); };
    const CircuitGroups groups(project);
    Series ordered{msg("Circuits ordered"), SeriesStyle::Steps, {{0, 0}}};
    for (const Order& order : result.orders)
        ordered.points.push_back({.x = when(order.trafficScale),
                                  .y = ordered.points.back().y + order.circuits,
                                  .label = verbatim(groups.element(order.trunk).id),
                                  .elements = {groups.element(order.trunk)}});
    if (!result.stopped)
        ordered.points.push_back({when(result.horizonScale), ordered.points.back().y});
    return {"orders",
            msg("Circuits needed as traffic grows"),
            grows ? Axis{msg("Years from now")} : Axis{msg("Growth of traffic"), NumberFormat::Percent},
            {msg("Circuits ordered"), NumberFormat::Integer},
            {std::move(ordered)},
            msg("Each step is a trunk group that runs out. Where the line is steep, many do at once.")};
}

} // namespace

Findings headroomFindings(const Project& project, const Headroom& result) {
    Section section{"growth", msg("Growth")};
    Findings findings;
    if (!result.trafficScale) {
        section.blocks.emplace_back(result.stopped
                                        ? Paragraph{msg("It was stopped before the headroom was found."), true}
                                        : Paragraph{msg("No flow has any traffic.")});
        findings.sections.push_back(std::move(section));
        return findings;
    }
    findings.headlines.push_back(
        {.measure = {"traffic_scale", msg("Headroom"), msg("× today's traffic"),
                     msg("The largest multiple of today's traffic at which no flow's blocking passes the target, with "
                         "nothing failed, in any load period.")},
         .value = std::floor(1000 * *result.trafficScale) / 1000,
         .lowerIsBetter = false});
    section.blocks.emplace_back(findings.headlines);
    section.blocks.emplace_back(headroomSentences(project, result, *result.trafficScale));
    if (project.study.economics.growthPerYear <= 0)
        section.blocks.emplace_back(Paragraph{msg("With a growth a year in the study, the orders would have dates.")});
    if (result.stopped)
        section.blocks.emplace_back(Paragraph{msg("It was stopped, so the later orders are missing."), true});
    if (!result.converged)
        section.blocks.emplace_back(
            Paragraph{msg("The model did not converge at some loads, so these figures may be wrong."), true});
    section.blocks.emplace_back(orderTable(project, result));
    if (result.orders.size() > 1)
        section.blocks.emplace_back(orderChart(project, result));
    findings.sections.push_back(std::move(section));
    findings.method = {{msg("Every flow grows alike, and circuits are ordered %1 at a time so that none is blocked "
                            "more than %2 with nothing failed. The orders leave no reserve for failures.",
                            result.goal.module, percent(result.goal.blocking))}};
    return findings;
}

Topic headroomTopic(const HeadroomGoal& goal) {
    return {"headroom", msg("Growth"), msg("To see how far traffic can grow, add flows."), hasTraffic,
            [goal](const Project& project, const RunControl& control) {
                return headroomFindings(project, headroom(project, goal, control));
            }};
}

void writeHeadroom(JsonWriter& json, const Project& project, const Headroom& result) {
    const EconomicSettings& settings = project.study.economics;
    json.member("target", result.goal.blocking).member("traffic_scale", result.trafficScale);
    json.member("years_left", result.trafficScale ? yearsUntil(settings, *result.trafficScale) : std::nullopt);
    if (!result.limitingFlow.empty())
        json.member("limiting_flow", result.limitingFlow).member("limiting_period", result.limitingPeriod.id);
    json.member("worst_blocking", result.worstBlocking).member("unrouted_flows", result.unrouted);
    json.member("horizon_scale", result.horizonScale);
    const CircuitGroups groups(project);
    json.array("orders", [&] {
        for (const Order& order : result.orders)
            json.object([&] {
                json.member(groups.isSessionLimit(order.trunk) ? "exchange" : "trunk", groups.element(order.trunk).id)
                    .member("traffic_scale", order.trafficScale);
                json.member("years", yearsUntil(settings, order.trafficScale)).member("circuits", order.circuits);
                json.member("capital", order.capital).member("flow", order.flow);
            });
    });
    json.member("converged", result.converged).member("stopped", result.stopped);
}

} // namespace trunkline::economics
