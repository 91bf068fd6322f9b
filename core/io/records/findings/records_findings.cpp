#include "core/findings/table_building.h"
#include "core/io/records/findings/records_report.h"

#include <algorithm>
#include <cmath>

namespace trunkline::io {
namespace {

Table tableOfRows(std::string key, Message title, std::size_t rows) {
    return {std::move(key), std::move(title), {}, std::vector<Row>(rows)};
}

Column countColumn(std::string key, Message title, Message help) {
    return {std::move(key), std::move(title), {}, std::move(help), NumberFormat::Integer};
}

Message nameOfMeasured(const MeasuredFlow& flow) {
    return flow.kind == MeasuredFlow::Kind::Internal ? msg("Within %1", flow.id)
           : flow.kind == MeasuredFlow::Kind::New    ? msg("%1 (new)", flow.id)
                                                     : verbatim(flow.id);
}

std::optional<double> modelledBlockingOf(const RecordsReport& report, const MeasuredFlow& flow) {
    const auto found = report.modelledBlocking.find(flow.id);
    if (found == report.modelledBlocking.end() || flow.kind == MeasuredFlow::Kind::Internal)
        return std::nullopt;
    return found->second;
}

/// The hour that is centred on each point, so that the curve's peak is the busy hour's traffic.
Series hourlySeries(Message name, std::span<const MeasuredFlow> flows, DayCurve MeasuredFlow::*curve) {
    Series series{std::move(name)};
    for (std::size_t middle = 0; middle <= quartersInDay; ++middle) {
        const std::size_t first = middle + quartersInDay - 2;
        double erlangs = 0;
        for (const MeasuredFlow& flow : flows)
            for (std::size_t quarter = first; quarter < first + 4; ++quarter)
                erlangs += (flow.*curve)[quarter % quartersInDay] / 4;
        const int start = static_cast<int>(first) * secondsInQuarter;
        series.points.push_back({.x = static_cast<double>(middle) / 4,
                                 .y = erlangs,
                                 .label = msg("%1 to %2", clockText(start), clockText(start + 3600))});
    }
    return series;
}

Chart dayChart(const MeasuredTraffic& measured) {
    Chart chart{"day", msg("The day's curve"), {msg("Time of day (h)")}, {msg("Offered traffic (E)")}};
    chart.caption = msg("The mean traffic in the hour around each time of day.");
    const auto busiest = measured.weekdays > 0 ? &MeasuredFlow::weekday : &MeasuredFlow::weekend;
    if (measured.weekdays > 0 && !measured.flows.empty())
        chart.series.push_back(hourlySeries(measured.firstDay == measured.lastDay ? verbatim(dayText(measured.firstDay))
                                                                                  : msg("Monday to Friday"),
                                            measured.flows, &MeasuredFlow::weekday));
    if (measured.weekendDays > 0 && !measured.flows.empty())
        chart.series.push_back(hourlySeries(msg("Saturday and Sunday"), measured.flows, &MeasuredFlow::weekend));
    if (measured.unmatched.records > 0)
        chart.series.push_back(hourlySeries(msg("Matched no exchange"), {&measured.unmatched, 1}, busiest));
    const auto middle = static_cast<std::size_t>(measured.busyHour / secondsInQuarter + 2) % quartersInDay;
    Series peak{msg("Busy hour"), SeriesStyle::Points, {chart.series.front().points[middle]}, true};
    chart.series.push_back(std::move(peak));
    return chart;
}

Table measuredFlowsTable(const RecordsReport& report) {
    const std::vector<MeasuredFlow>& flows = report.measured.flows;
    Table table = tableOfRows("measured_flows", msg("Measured flows"), flows.size());
    table.whenEmpty = msg("No call has both its ends at an exchange. Give the exchanges their prefixes.");
    addColumn(table, {"flow", msg("Flow"), {}, msg("A flow, or the calls within one exchange.")},
              [&](std::size_t row) { return nameOfMeasured(flows[row]); });
    addColumn(table,
              {"erlangs", msg("Offered"), verbatim("E"),
               msg("In the network's busy hour, with ringing and with the attempts that met congestion.")},
              [&](std::size_t row) { return flows[row].erlangs; });
    addColumn(table,
              {"former_erlangs", msg("In the project"), verbatim("E"),
               msg("The traffic that the project had for it, which the measurement replaces.")},
              [&](std::size_t row) {
                  const auto former = report.formerErlangs.find(flows[row].id);
                  return former == report.formerErlangs.end() || flows[row].kind != MeasuredFlow::Kind::Known
                             ? Cell()
                             : Cell(former->second);
              });
    addColumn(table,
              {"holding_s", msg("Holding time"), verbatim("s"),
               msg("The mean duration of its records that met no congestion, answered or not.")},
              [&](std::size_t row) { return flows[row].holdingSeconds; });
    addColumn(table, countColumn("calls_per_hour", msg("Calls an hour"), msg("Attempts in the network's busy hour.")),
              [&](std::size_t row) { return 3600 * flows[row].callsPerSecond; });
    addColumn(table,
              {"blocking",
               msg("Measured blocking"),
               {},
               msg("The share of its attempts in the network's busy hour that met congestion."),
               NumberFormat::Percent},
              [&](std::size_t row) { return numberOrBlank(flows[row].blocking); });
    addColumn(table,
              {"modelled_blocking",
               msg("Modelled blocking"),
               {},
               msg("What the measured traffic would meet with nothing failed, to about a tenth."),
               NumberFormat::Percent},
              [&](std::size_t row) { return numberOrBlank(modelledBlockingOf(report, flows[row])); });
    addColumn(table, {"own_busy_hour", msg("Own busy hour"), {}, msg("The start of the hour in which it is busiest.")},
              [&](std::size_t row) { return clockText(flows[row].ownBusyHour); });
    addColumn(table, {"own_erlangs", msg("Offered then"), verbatim("E"), msg("Its traffic in its own busy hour.")},
              [&](std::size_t row) { return flows[row].ownErlangs; });
    addDetail(table, countColumn("records", msg("Records"), msg("Its records, at any time of any day.")),
              [&](std::size_t row) { return static_cast<double>(flows[row].records); });
    return table;
}

Chart blockingChart(const RecordsReport& report) {
    constexpr std::size_t mostFlows = 8;
    constexpr std::int64_t fewestAttempts = 30;
    std::vector<std::pair<ChartPoint, double>> flows; // The measured bar, and the modelled blocking.
    for (const MeasuredFlow& flow : report.measured.flows) {
        const std::optional<double> modelled = modelledBlockingOf(report, flow);
        if (!modelled || !flow.blocking || *modelled == 1 || flow.attempts < fewestAttempts)
            continue;
        const auto attempts = static_cast<double>(flow.attempts);
        const Interval range = wilsonInterval(*flow.blocking * attempts, attempts);
        flows.emplace_back(ChartPoint{0, *flow.blocking, range.lower, range.upper, verbatim(flow.id)}, *modelled);
    }
    std::ranges::stable_sort(flows, std::greater<>(), [](const auto& flow) {
        return std::max(flow.first.low - flow.second, flow.second - flow.first.high);
    });
    // With no congestion measured and none expected beyond the range, there is nothing to see.
    const bool quiet = std::ranges::all_of(
        flows, [](const auto& flow) { return flow.first.y == 0 && flow.second <= flow.first.high; });
    flows.resize(quiet ? 0 : std::min(flows.size(), mostFlows));

    Chart chart{"measured_blocking",
                msg("Measured against modelled blocking"),
                {msg("Flow")},
                {msg("Blocking"), NumberFormat::Percent}};
    chart.caption = msg("The flows that differ most, of those with %1 attempts or more in the busy hour. The thin line "
                        "is the 95% range of the measurement. Blocking measured well above the model's suggests a "
                        "session limit that the project lacks, or a failure on those days.",
                        fewestAttempts);
    if (!flows.empty())
        chart.series = {{msg("Measured blocking"), SeriesStyle::Bars}, {msg("Modelled blocking"), SeriesStyle::Bars}};
    for (const auto& [measured, modelled] : flows) {
        chart.series[0].points.push_back(measured);
        chart.series[1].points.push_back({.y = modelled, .label = measured.label});
    }
    return chart;
}

Section yearSection(const RecordsReport& report) {
    const FittedYear& year = report.applied.year;
    Table table = tableOfRows("load_periods", msg("Load periods"), year.periods.size());
    addColumn(table, {"name", msg("Load period"), {}, msg("Hours of the week that have about the same load.")},
              [&](std::size_t row) { return year.periods[row].id; });
    addColumn(table,
              countColumn("hours", msg("Hours a year"), msg("In a year of weeks like the mean one in the records.")),
              [&](std::size_t row) { return year.periods[row].hours; });
    addColumn(table,
              {"traffic_scale", msg("Traffic scale"), {}, msg("Its mean traffic, as a multiple of the busy hour's.")},
              [&](std::size_t row) { return year.periods[row].trafficScale; });
    Ids apart;
    for (std::size_t row = 0; row < year.periodErlangs.size(); ++row)
        if (!year.periodErlangs[row].empty())
            apart.push_back(report.measured.flows[row].id);
    const Paragraph text = sentencesTogether(
        {msg("A year like the records, with its nights and weekends, offers %1 erlang-hours. These periods give the "
             "same.",
             year.erlangHours),
         apart.empty()
             ? Message()
             : msg("Flows that peak at another hour get their own traffic in each period: %1.", listOf(apart))});
    return {"year", msg("Year"), {text, std::move(table)}};
}

Table unmatchedTable(const MeasuredTraffic& measured) {
    const std::vector<UnmatchedParties>& parties = measured.unmatchedParties;
    Table table = tableOfRows("unmatched", msg("Matched no exchange"), parties.size());
    addColumn(
        table,
        {"starts_with", msg("Starts with"), {}, msg("The start of a number or a name. No whole number is shown.")},
        [&](std::size_t row) { return partiesName(parties[row]); });
    addColumn(table, countColumn("as_caller", msg("As caller"), msg("The records in which it is the caller.")),
              [&](std::size_t row) { return static_cast<double>(parties[row].asCaller); });
    addColumn(table, countColumn("as_callee", msg("As callee"), msg("The records in which it is the callee.")),
              [&](std::size_t row) { return static_cast<double>(parties[row].asCallee); });
    return table;
}

Table unreadableTable(const MeasuredTraffic& measured) {
    const std::vector<UnreadableRows>& faults = measured.unreadable;
    Table table = tableOfRows("unreadable", msg("Unreadable rows"), faults.size());
    addColumn(table, {"file", msg("File"), {}, msg("The file of records that has them.")},
              [&](std::size_t row) { return faults[row].table; });
    addColumn(table, {"cause", msg("Cause"), {}, msg("Why they were left out.")},
              [&](std::size_t row) { return describe(faults[row].fault); });
    addColumn(table, {"lines", msg("Lines"), {}, msg("Where the first of them are in the file.")},
              [&](std::size_t row) {
                  constexpr std::size_t linesShown = 8;
                  std::string lines;
                  for (std::size_t at = 0; at < std::min(faults[row].firstLines.size(), linesShown); ++at)
                      lines += (at > 0 ? ", " : "") + std::to_string(faults[row].firstLines[at]);
                  return faults[row].firstLines.size() > linesShown ? lines + ", …" : lines;
              });
    addColumn(table, countColumn("rows", msg("Rows"), msg("How many were left out for that cause.")),
              [&](std::size_t row) { return static_cast<double>(faults[row].count); });
    return table;
}

} // namespace

Message partiesName(const UnmatchedParties& parties) {
    return parties.start.empty() ? msg("Blank or very short") : verbatim(parties.start + "…");
}

Findings recordsFindings(const RecordsReport& report) {
    const MeasuredTraffic& measured = report.measured;
    const Paragraph summary =
        sentencesTogether({measured.firstDay == measured.lastDay
                               ? msg("Records: %1, all of %2.", measured.records, dayText(measured.firstDay))
                               : msg("Records: %1, from %2 to %3.", measured.records, dayText(measured.firstDay),
                                     dayText(measured.lastDay)),
                           msg("The busy hour is %1 to %2, with %3 E offered. Days averaged: %4.",
                               clockText(measured.busyHour), clockText(measured.busyHour + 3600),
                               measured.flows.empty() ? measured.unmatched.erlangs : measured.erlangs(),
                               measured.weekdays > 0 ? measured.weekdays : measured.weekendDays)});
    Findings findings{{{"summary", msg("Busy hour"), {summary, dayChart(measured)}},
                       {"flows", msg("Flows"), {measuredFlowsTable(report)}}}};
    if (Chart chart = blockingChart(report); !chart.series.empty())
        findings.sections.push_back({"blocking", msg("Blocking"), {std::move(chart)}});
    if (!report.applied.year.periods.empty())
        findings.sections.push_back(yearSection(report));
    if (!measured.unmatchedParties.empty())
        findings.sections.push_back({"unmatched", msg("Matched no exchange"), {unmatchedTable(measured)}});
    if (!measured.unreadable.empty())
        findings.sections.push_back({"unreadable", msg("Unreadable rows"), {unreadableTable(measured)}});
    return findings;
}

} // namespace trunkline::io
