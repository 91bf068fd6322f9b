#include "core/availability/availability_findings.h"

#include "core/availability/failure_data_note.h"
#include "core/availability/link_fill.h"
#include "core/findings/captions.h"
#include "core/findings/component_ids.h"
#include "core/findings/connection_columns.h"
#include "core/findings/element_namer.h"
#include "core/model/year.h"

#include <algorithm>
#include <map>

namespace trunkline::availability {
namespace {

namespace columns = connection_columns;

Column channelMinutesColumn() {
    return {"channel_minutes_lost_per_year", msg("Channel-minutes lost"), msg("per year"),
            msg("Downtime multiplied by the channels carried.")};
}

Column asDetail(Column column) {
    column.detail = true;
    return column;
}

Column splitColumn(const char* key, Message title, Message help) {
    return {key, std::move(title), msg("min/year"), std::move(help)};
}

Table connectionAvailabilityTable(const Project& project, const Availability& result) {
    Table table{
        "connection_availability",
        msg("Availability by connection"),
        {columns::connection(),
         {"unavailability", msg("Unavailability"), {}, msg("The long-run share of time out of service.")},
         {"nines", msg("Nines"), {}, msg("The nines of availability: 3 is 99.9%, and 5 is 99.999%.")},
         columns::minutesPerYear(),
         columns::outagesPerYear(),
         columns::mttr(),
         channelMinutesColumn(),
         asDetail(columns::channels()),
         asDetail(columns::protection()),
         asDetail(columns::availability()),
         asDetail({"lower", msg("Lower bound"), {}, msg("The unavailability if no state left out adds to it.")}),
         asDetail({"upper", msg("Upper bound"), {}, msg("The unavailability if every state left out adds to it.")})},
        {},
        msg("The project has no connections.")};
    for (std::size_t row = 0; row < result.connections.size(); ++row) {
        const Connection& connection = project.connections[row];
        const ConnectionAvailability& found = result.connections[row];
        const double minutes = found.unavailability * minutesInYear;
        const double channels = connection.channels;
        table.rows.push_back(
            {{connection.id, found.unavailability, numberOrBlank(found.nines()), minutes,
              found.outagesPerHour * hoursInYear, numberOrBlank(found.mttrHours()), minutes * channels, channels,
              columns::protectionName(connection), 1 - found.unavailability, found.lower, found.upper},
             {{ListKind::Connections, connection.id}}});
    }
    ElementNamer(project).nameRows(table);
    sortDescending(table, 1);
    return table;
}

Table downtimeSplitTable(const Project& project, const Availability& result) {
    Table table{
        "downtime_by_kind",
        msg("Downtime by kind of failure"),
        {columns::connection(), columns::minutesPerYear(),
         splitColumn("equipment", msg("Equipment"), msg("Due to sites, exchanges, interfaces and carriers.")),
         splitColumn("cable", msg("Cable"), msg("Due to cables and ducts.")),
         splitColumn("shared_risk", msg("Shared risk"), msg("Due to other shared causes.")),
         splitColumn("no_spare", msg("No spare"),
                     msg("The part of all these in which a path is left, but its spares or capacity are taken."))},
        {},
        msg("The project has no connections.")};
    for (std::size_t row = 0; row < result.connections.size(); ++row) {
        const ConnectionAvailability& found = result.connections[row];
        const DowntimeSplit split = splitByKind(project, found);
        table.rows.push_back(
            {{project.connections[row].id, found.unavailability * minutesInYear, split.equipment * minutesInYear,
              split.cable * minutesInYear, split.sharedRisk * minutesInYear, found.capacityShortage * minutesInYear},
             {{ListKind::Connections, project.connections[row].id}}});
    }
    ElementNamer(project).nameRows(table);
    sortDescending(table, 1);
    return table;
}

Table costlyComponentsTable(const Project& project, const Availability& result) {
    std::map<int, double> minutes;
    double total = 0;
    for (std::size_t row = 0; row < result.connections.size(); ++row) {
        for (const auto& [component, part] : result.connections[row].byComponent) {
            minutes[component] += part * minutesInYear * project.connections[row].channels;
            total += part * minutesInYear * project.connections[row].channels;
        }
    }
    Table table{"downtime_by_component",
                msg("Components that cost the most"),
                {columns::component(),
                 channelMinutesColumn(),
                 {"share", msg("Share"), {}, msg("Its part of the total."), NumberFormat::Percent}},
                {},
                msg("Nothing that the connections rest on can fail.")};
    for (const auto& [row, lost] : minutes)
        if (lost > 0)
            table.rows.push_back({{project.components[row].id, lost, lost / total}, componentRefs(project, {row})});
    ElementNamer(project).nameRows(table);
    sortDescending(table, 1);
    return table;
}

Table spareChannelsTable(const Project& project, const Availability& result) {
    const auto count = [](const char* key, Message title, Message help) {
        return Column{key, std::move(title), {}, std::move(help), NumberFormat::Integer};
    };
    Table table{"spares",
                msg("Spare channels"),
                {columns::component(),
                 count("spare_channels", msg("Spare channels"), msg("Those given, or else those needed.")),
                 count("sized", msg("Needed"), msg("The least that survives the failure of any one component.")),
                 count("users", msg("Connections"), msg("The shared backups that pass here."))}};
    for (const SpareCapacity& spare : result.spares)
        table.rows.push_back({{project.components[spare.row].id, static_cast<double>(spare.inForce),
                               static_cast<double>(spare.sized), static_cast<double>(spare.users)},
                              componentRefs(project, {spare.row})});
    ElementNamer(project).nameRows(table);
    sortDescending(table, 1);
    return table;
}

/// One column of a table whose rows each stand for one element.
MapLayer columnOnMap(const Project& project, const Table& table, std::size_t column, Message title) {
    MapLayer layer{table.key,       std::move(title),
                   Plane::Physical, {heading(table.columns[column])},
                   false,           columnLayer(table, table.columns[column].key).values};
    layer.caption = highestOnMap(project, layer);
    return layer;
}

Chart worstDowntimeBars(const Project& project, const MapLayer& downtime) {
    const ElementNamer namer(project);
    Series bars{msg("Downtime"), SeriesStyle::Bars};
    for (const auto& [element, minutes] : downtime.values)
        if (bars.points.size() < 12)
            bars.points.push_back({.y = minutes, .label = namer.name(element, NameForm::Short), .elements = {element}});
    Chart chart{"least_available", msg("Least available connections"), {msg("Connection")}, downtime.measure, {bars}};
    chart.caption = longestBar(chart);
    return chart;
}

/// For each downtime, the share of channels that have at least as much.
Chart downtimeCurve(const Project& project, const Availability& result, double totalChannels) {
    std::map<double, double> channelsAt;
    for (std::size_t row = 0; row < result.connections.size(); ++row)
        channelsAt[result.connections[row].unavailability * minutesInYear] += project.connections[row].channels;
    Series series{msg("Channels"), SeriesStyle::Steps};
    double left = totalChannels;
    double median = 0;
    for (const auto& [minutes, channels] : channelsAt) {
        if (left > totalChannels / 2)
            median = minutes;
        if (minutes > 0 && series.points.empty())
            series.points.push_back({minutes / 2, left / std::max(totalChannels, 1.0)});
        left -= channels;
        if (minutes > 0)
            series.points.push_back({minutes, left / std::max(totalChannels, 1.0)});
    }
    return {"downtime_of_channels",
            msg("Channels with more than a given downtime"),
            {heading(columns::minutesPerYear()), NumberFormat::Significant, true},
            {msg("Channels"), NumberFormat::Percent},
            {series},
            msg("Half of the channels are out of service for no more than %1 minutes a year.", median)};
}

Headlines availabilityHeadlines(const Project& project, const Availability& result) {
    const ChannelTotals totals = channelTotals(project, result);
    Headlines headlines{{channelMinutesColumn(), totals.minutesLostPerYear, totals.lowerMinutes, totals.upperMinutes},
                        {{"mean_minutes_per_channel", msg("Mean downtime"), msg("min/year"),
                          msg("The channel-minutes lost, over all channels.")},
                         totals.meanMinutesPerChannel()}};
    if (!result.connections.empty()) {
        const ConnectionAvailability& worst = result.connections[leastAvailable(result)];
        headlines.push_back({{"least_availability",
                              msg("Least availability"),
                              {},
                              msg("That of the connection with the most downtime."),
                              NumberFormat::NearOne},
                             1 - worst.unavailability,
                             1 - worst.upper,
                             1 - worst.lower,
                             false});
    }
    return headlines;
}

std::vector<Block> availabilityRemarks(const Project& project, const Availability& result) {
    std::vector<Block> remarks;
    if (result.stopped)
        remarks.emplace_back(Paragraph{msg("The run was stopped early, so these figures are rough."), true});
    if (result.connections.empty())
        return remarks;
    const int worst = leastAvailable(result);
    const ConnectionAvailability& found = result.connections[worst];
    const ElementNamer namer(project);
    if (found.upper <= 0) {
        remarks.emplace_back(Paragraph{msg("Nothing that the connections rest on can fail.")});
    } else if (!found.causes.empty()) {
        const Message name = namer.name({ListKind::Connections, project.connections[worst].id}, NameForm::Short);
        const double minutes = found.unavailability * minutesInYear;
        const Message cause = namer.list(componentRefs(project, found.causes.front().rows));

        remarks.emplace_back(
            Paragraph{result.connections.size() == 1
                          ? msg("%1 is out of service for %2 minutes a year. Its largest cause is the failure of %3.",
                                name, minutes, cause)
                          : msg("The least available connection is %1, out of service for %2 minutes a year. "
                                "Its largest cause is the failure of %3.",
                                name, minutes, cause)});
    }
    double gap = 0;
    for (const ConnectionAvailability& connection : result.connections)
        if (connection.upper > 0)
            gap = std::max(gap, (connection.upper - connection.lower) / connection.upper);
    if (gap > 1e-4)
        remarks.emplace_back(
            Paragraph{msg("Competition for spares and capacity was worked out in %1 failure states and %2 samples of "
                          "the rest. No connection's bounds are more than %3 apart; more states would narrow them.",
                          result.states, result.samples, percent(gap)),
                      gap > 0.1});
    return remarks;
}

} // namespace

Findings availabilityFindings(const Project& project, const Availability& result) {
    const Table connections = connectionAvailabilityTable(project, result);
    const Table components = costlyComponentsTable(project, result);
    const MapLayer downtime = columnOnMap(project, connections, 3, msg("Downtime by connection"));
    const MapLayer costs = columnOnMap(project, components, 1, components.title);
    Findings findings{.headlines = availabilityHeadlines(project, result),
                      .curves = {downtimeCurve(project, result, channelTotals(project, result).channels)},
                      .scores = {downtime}};

    Section summary{"summary", msg("Summary"), availabilityRemarks(project, result)};
    summary.blocks.insert(summary.blocks.begin(), findings.headlines);
    if (result.connections.size() == 1) // Charts that compare connections would have one bar.
        summary.blocks.emplace_back(downtimeCausesTable(project, result, 0));
    else
        summary.blocks.insert(summary.blocks.end(), {worstDowntimeBars(project, downtime), findings.curves.front()});
    Section byConnection{"connections", msg("Connections"), {connections}};
    if (result.connections.size() > 1)
        byConnection.blocks.emplace_back(downtimeCausesTable(project, result, leastAvailable(result)));
    findings.sections = {summary,
                         byConnection,
                         {"kinds", msg("Equipment and cable"), {downtimeSplitTable(project, result)}},
                         {"components", msg("Components"), {components, costs}}};
    if (!result.spares.empty())
        findings.sections.push_back({"spares", msg("Spares"), {spareChannelsTable(project, result)}});
    if (Table hits = switchingHitsTable(project, result); !hits.rows.empty())
        findings.sections.push_back({"hits", msg("Hits"), {std::move(hits)}});
    addCapacityFindings(findings, project);
    findings.method = {
        {msg("Components fail independently, with exponential times to failure and repair; a shared risk takes down "
             "all that rests on it. A connection is in service if its working path is intact, or its backup is intact "
             "and, where shared, still has spare channels.")},
        {msg("Spares go to connections in the order in which they were cut. Each ordered state has its exact "
             "probability; where states are too many, the likeliest are summed and the rest sampled. Failures that "
             "cause an outage together share its downtime equally.")}};
    addFailureDataNote(findings, project);
    if (usesRestoration(project))
        findings.method.push_back(
            {msg("Connections with no path of their own left are restored afresh in each state, by falling priority, "
                 "each on the shortest path that has room for it.")});
    return findings;
}

} // namespace trunkline::availability
