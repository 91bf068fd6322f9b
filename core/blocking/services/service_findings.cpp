#include "core/blocking/services/service_findings.h"

#include "core/blocking/findings/measure_tables.h"
#include "core/blocking/services/outage_findings.h"
#include "core/blocking/services/service_measures.h"
#include "core/blocking/services/service_tables.h"
#include "core/findings/captions.h"

#include <algorithm>
#include <set>

namespace trunkline::blocking {
namespace {

/// A column for each threshold that any row has. `columnFor` gives its title, help and place.
template <typename Thresholds, typename Chances, typename Describe>
void addChanceColumns(Table& table, const std::string& key, const Thresholds& thresholdsAt, const Chances& chancesAt,
                      const Describe& columnFor) {
    std::set<double> all;
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        all.insert(thresholdsAt(row).begin(), thresholdsAt(row).end());
    for (int number = 1; const double threshold : all) {
        Column column = columnFor(threshold);
        column.key = key + "_" + std::to_string(number++);
        column.format = NumberFormat::Percent;
        column.detail = column.detail || number > 4;
        addColumn(table, std::move(column), [&](std::size_t row) {
            const Numbers& own = thresholdsAt(row);
            const auto found = std::ranges::find(own, threshold);
            return found == own.end() ? Cell() : Cell(chancesAt(row)[found - own.begin()]);
        });
    }
}

Table withSetMeasures(Table table, const Project& project, const std::vector<FlowSet>& sets,
                      const std::vector<FlowSetMeasures>& measures) {
    addBlockingColumns(table, [&](std::size_t row) -> const Best& { return measures[row].blocking.best; });
    addRanged(table, lostRevenueColumn(project), [&](std::size_t row) { return measures[row].revenueLoss.best.mean; });
    const Message help =
        msg("Out means above the highest threshold. A service is out, or cut off, if any of its flows is.");
    addDetail(table, {"p_disconnected", msg("Time cut off"), {}, help, NumberFormat::Percent},
              [&](std::size_t row) { return measures[row].pDisconnected; });
    addColumn(table, {"p_out", msg("Time out"), {}, help, NumberFormat::Percent},
              [&](std::size_t row) { return measures[row].pOut; });
    addDetail(
        table,
        {"lost_erlangs", msg("Traffic lost"), erlangUnit(), msg("Its mean lost traffic, with or without failures.")},
        [&](std::size_t row) { return sets[row].offeredErlangs * measures[row].meanAbandoned; });
    addRangeEnds(
        table, NumberFormat::Percent, true, [&](std::size_t row) { return measures[row].blocking.best.mean; },
        meanBlockingColumn().title);
    addChanceColumns(
        table, "p_blocking_above", [&](std::size_t row) -> const Numbers& { return sets[row].thresholds; },
        [&](std::size_t row) -> const Numbers& { return measures[row].pBlockingAbove; },
        [](double threshold) {
            return Column{.title = msg("Time above %1", percent(threshold)),
                          .help = msg("The chance that its blocking is above the threshold."),
                          .detail = true};
        });
    addChanceColumns(
        table, "p_extra_revenue_loss_above",
        [&](std::size_t) -> const Numbers& { return project.study.extraRevenueLossThresholds; },
        [&](std::size_t row) -> const Numbers& { return measures[row].pExtraRevenueLossAbove; },
        [](double threshold) {
            return Column{.title = msg("Extra loss above %1", percent(threshold)),
                          .help = msg("The chance that failures add more than this share to its nominal revenue loss."),
                          .detail = true};
        });
    return table;
}

Chart serviceBlockingChart(const ServiceMeasures& measures) {
    Series bars{meanBlockingColumn().title, SeriesStyle::Bars};
    for (std::size_t row = 0; row < measures.services.size(); ++row) {
        const FlowSet& service = measures.layout->services[row];
        ChartPoint& bar = bars.points.emplace_back(
            ChartPoint{.y = measures.services[row].blocking.best.mean.value, .label = serviceName(service)});
        if (!service.id.empty())
            bar.elements = {{ListKind::Services, service.id}};
    }
    std::ranges::stable_sort(bars.points, std::greater<>(), &ChartPoint::y);
    Chart chart{"service_blocking",
                msg("Mean blocking by service"),
                {msg("Service")},
                {meanBlockingColumn().title, NumberFormat::Percent},
                {std::move(bars)}};
    chart.caption = longestBar(chart);
    return chart;
}

Table legTable(const Project& project, const ServiceMeasures& measures) {
    std::vector<int> legs;
    Ids calls;
    for (std::size_t row = 0; row < project.multipartyCalls.size(); ++row) {
        for (const int leg : measures.layout->network.multipartyCalls[row].flows) {
            legs.push_back(leg);
            calls.push_back(project.multipartyCalls[row].id);
        }
    }
    const Message help = msg("The blocking of this leg by itself, whatever happens to the others.");
    Table table = elementTable("multiparty_legs", msg("Legs"), project, ListKind::Flows, legs);
    addColumn(table, {"call", msg("Multiparty call"), {}, msg("Its name in the project.")},
              [&](std::size_t row) { return calls[row]; });
    addColumn(table, {"nominal_blocking", msg("Nominal blocking"), {}, help, NumberFormat::Percent},
              [&](std::size_t row) { return measures.nominal.outputs.legBlocking[row]; });
    addColumn(table, {"mean_blocking", msg("Mean blocking"), {}, help, NumberFormat::Percent},
              [&](std::size_t row) { return measures.meanLegBlocking[row]; });
    return table;
}

Column meanDelayColumn() {
    return {"mean_delay_ms", msg("Mean delay"), msg("ms"),
            msg("A packet's mean delay in the slower direction, over the states in which packets get through.")};
}

Table packetResultTable(const BlockingResult& result) {
    const ServiceLayout& layout = *result.services->layout;
    const std::vector<PacketFlowMeasures>& packets = result.services->packetFlows;
    const auto flowAt = [&](std::size_t row) { return result.flows[layout.network.packetFlows[row].flow]; };
    Table table = packetFlowRows("packet_flows", result.project(), layout);
    addRanged(table, lostShareColumn(), [&](std::size_t row) { return flowAt(row).blocking.best.mean; });
    addColumn(
        table,
        {"nominal_delay_ms", msg("Nominal delay"), msg("ms"), msg("A packet's mean delay, in the slower direction.")},
        [&](std::size_t row) { return numberOrBlank(packets[row].nominalDelayMs); });
    addColumn(table, meanDelayColumn(), [&](std::size_t row) { return numberOrBlank(packets[row].meanDelayMs); });
    addChanceColumns(
        table, "p_delay_above", [&](std::size_t row) -> const Numbers& { return layout.delayThresholdsMs[row]; },
        [&](std::size_t row) -> const Numbers& { return packets[row].pDelayAbove; },
        [](double threshold) {
            return Column{.title = msg("Time above %1 ms", Number{threshold, NumberFormat::Exact}),
                          .help = msg("The chance that its mean delay is above the threshold, or that it is cut off.")};
        });
    const Message help = msg("A packet's mean delay from end to end.");
    addDetail(table, {"forward_delay_ms", msg("Forward delay"), msg("ms"), help},
              [&](std::size_t row) { return numberOrBlank(packets[row].meanForwardDelayMs); });
    addDetail(table, {"return_delay_ms", msg("Return delay"), msg("ms"), help},
              [&](std::size_t row) { return numberOrBlank(packets[row].meanReturnDelayMs); });
    rankBy(table, "mean_delay_ms");
    return table;
}

Table shareResultTable(const Project& project, const ServiceMeasures& measures) {
    const Message help =
        msg("The mean decrease through failures. It is negative where they push traffic onto the group.");
    Table table = shareRows("trunk_services", project, *measures.layout, measures.nominal.outputs);
    addColumn(table, {"carried_decrease", msg("Carried decrease"), erlangUnit(), help},
              [&](std::size_t row) { return measures.shares[row].carriedDecrease; });
    addColumn(table, {"revenue_decrease", msg("Revenue decrease"), revenueUnit(project), help},
              [&](std::size_t row) { return measures.shares[row].revenueDecrease; });
    rankBy(table, "revenue_decrease");
    return table;
}

Section serviceSection(const BlockingResult& result) {
    const Project& project = result.project();
    const ServiceMeasures& measures = *result.services;
    const ServiceLayout& layout = *measures.layout;
    Section section{"services", msg("Services"), {oneMomentNotice()}};
    if (const Message overload = packetOverloadWarning(project, layout, measures.nominal.outputs); !overload.empty())
        section.blocks.emplace_back(Paragraph{overload, true});
    addIfAnyRows(section,
                 withSetMeasures(serviceRows("services", layout), project, layout.services, measures.services));
    if (layout.services.size() > 1) {
        section.blocks.emplace_back(serviceBlockingChart(measures));
        addIfAnyRows(section, shareResultTable(project, measures));
    }
    addIfAnyRows(section, withSetMeasures(multipartyRows("multiparty_calls", project, layout), project,
                                          layout.multipartyCalls, measures.multipartyCalls));
    addIfAnyRows(section, legTable(project, measures));
    addIfAnyRows(section, packetResultTable(result));
    Table groups = packetGroupRows("packet_groups", project, layout, measures.nominal.outputs);
    addColumn(groups, meanDelayColumn(),
              [&](std::size_t row) { return numberOrBlank(measures.meanGroupDelayMs[row]); });
    rankBy(groups, "load");
    addIfAnyRows(section, std::move(groups));
    return section;
}

void addComparedSets(Headlines& headlines, const std::string& key, const std::vector<FlowSet>& sets,
                     const std::vector<FlowSetMeasures>& measures) {
    for (std::size_t row = 0; row < sets.size(); ++row) {
        Column column = meanBlockingColumn();
        column.key = key + sets[row].id;
        column.title = msg("%1: %2", column.title, serviceName(sets[row]));
        headlines.push_back(rangedHeadline(std::move(column), measures[row].blocking.best.mean));
    }
}

void addServiceHeadlines(Headlines& headlines, const ServiceMeasures& measures) {
    if (measures.services.size() > 1)
        addComparedSets(headlines, "service_blocking_", measures.layout->services, measures.services);
    addComparedSets(headlines, "multiparty_blocking_", measures.layout->multipartyCalls, measures.multipartyCalls);
    std::optional<double> slowest;
    for (const PacketFlowMeasures& flow : measures.packetFlows)
        slowest = std::max(slowest, flow.meanDelayMs);
    if (slowest)
        headlines.push_back(
            {{"slowest_packet_flow", msg("Slowest packet flow"), msg("ms"), meanDelayColumn().help}, *slowest});
}

void addServiceMethod(std::vector<Paragraph>& method, const ServiceLayout& layout) {
    method.push_back(
        {msg("Calls of several widths meet each trunk group through the recursion of Kaufman and Roberts, "
             "with Roberts' approximation for reserved circuits and Iversen's convolution for limits. Each "
             "direction is a resource of its own, and a call takes the larger blocking of the two. The "
             "traffic of a trunk group counts circuits, and that of a flow counts calls.")});
    if (!layout.multipartyCalls.empty())
        method.push_back({msg("A multipoint call, and so each of its legs, has the blocking of its worst leg. A "
                              "broadcast has the mean of its legs', weighted by traffic.")});
    if (!layout.network.packetFlows.empty())
        method.push_back({msg("Packets take their first intact route. Each direction of a group's packet channels, and "
                              "each exchange's handler, is an independent M/M/1/K queue. Packets count in revenue, but "
                              "not in network blocking.")});
}

} // namespace

void addServiceFindings(Findings& findings, const BlockingResult& result) {
    if (!result.services)
        return;
    if (!result.services->services.empty()) {
        findings.sections.push_back(serviceSection(result));
        addServiceHeadlines(findings.headlines, *result.services);
        addServiceMethod(findings.method, *result.services->layout);
    }
    addOutageFindings(findings, result);
}

} // namespace trunkline::blocking
