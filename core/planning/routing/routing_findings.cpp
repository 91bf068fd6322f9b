#include "core/planning/routing/routing_findings.h"

#include "core/findings/connection_columns.h"
#include "core/findings/element_namer.h"
#include "core/findings/route_text.h"
#include "core/model/fields.h"
#include "core/model/voice.h"
#include <cmath>

namespace trunkline::planning {
namespace {

/// The column for a field of the model.
Column fieldColumn(ListKind list, const char* key, NumberFormat format = NumberFormat::Significant) {
    const Field& field = *schemaOf(list).field(key);
    return {key, field.key == "id" ? schemaOf(list).noun : field.title, field.unit, field.help, format};
}

Table changedFlowsTable(const Project& before, const Project& after) {
    Table table{"changed_flows",
                msg("Changed flows"),
                {fieldColumn(ListKind::Flows, "id"), fieldColumn(ListKind::Flows, "erlangs"),
                 fieldColumn(ListKind::Flows, "crankback"), fieldColumn(ListKind::Flows, "routes")}};
    const IdIndex ids(after);
    for (std::size_t row = 0; row < after.flows.size(); ++row) {
        const Flow& flow = after.flows[row];
        if (flow == before.flows[row])
            continue;
        Ids routes;
        const Numbers chances = firstChoiceChances(flow);
        for (std::size_t place = 0; place < flow.routes.size(); ++place) {
            routes.push_back(routeText(after, ids, flow, flow.routes[place]));
            if (sharesLoad(flow))
                routes.back() += " (" + std::to_string(std::lround(100 * chances[place])) + "%)";
        }
        table.rows.push_back({{flow.id, flow.erlangs, flow.crankback ? msg("Yes") : msg("No"), joined(routes, "; ")},
                              {{ListKind::Flows, flow.id}}});
    }
    ElementNamer(after).nameRows(table);
    return table;
}

Table changedTrunksTable(const Project& before, const Project& after) {
    Table table{
        "changed_trunks",
        msg("Changed trunk groups"),
        {fieldColumn(ListKind::Trunks, "id"), fieldColumn(ListKind::Trunks, "reserved", NumberFormat::Integer)}};
    for (std::size_t row = 0; row < after.trunks.size(); ++row)
        if (const TrunkGroup& trunk = after.trunks[row]; trunk != before.trunks[row])
            table.rows.push_back({{trunk.id, static_cast<double>(trunk.reserved)}, {{ListKind::Trunks, trunk.id}}});
    ElementNamer(after).nameRows(table);
    return table;
}

Table connectionPathsTable(const Project& project) {
    Table table{"connection_paths",
                msg("Connections"),
                {fieldColumn(ListKind::Connections, "id"),
                 fieldColumn(ListKind::Connections, "channels", NumberFormat::Integer),
                 fieldColumn(ListKind::Connections, "working"), fieldColumn(ListKind::Connections, "backup")}};
    for (const Connection& connection : project.connections)
        table.rows.push_back({{connection.id, static_cast<double>(connection.channels), joined(connection.working),
                               joined(connection.backup)},
                              {{ListKind::Connections, connection.id}}});
    ElementNamer(project).nameRows(table);
    return table;
}

Table linkCapacityTable(const Project& project, const CapacityTotals& totals) {
    Table table{"link_capacity",
                msg("Capacity by link"),
                {fieldColumn(ListKind::Components, "id"),
                 {"working_channels",
                  msg("Working channels"),
                  {},
                  msg("The channels of the working paths that take it."),
                  NumberFormat::Integer},
                 {"spare_channels",
                  msg("Spare channels"),
                  {},
                  msg("The channels of dedicated backups, and the spares for shared ones."),
                  NumberFormat::Integer},
                 fieldColumn(ListKind::Components, "length_km")}};
    for (const CapacityTotals::Link& link : totals.links)
        table.rows.push_back({{link.id, static_cast<double>(link.workingChannels),
                               static_cast<double>(link.spareChannels), link.lengthKm ? Cell(*link.lengthKm) : Cell()},
                              {{ListKind::Components, link.id}}});
    const IdIndex ids(project);
    const auto fillAt = [&](std::size_t row) {
        const CapacityTotals::Link& link = totals.links[row];
        const int capacity = project.components[ids.component(link.id)].capacity.value_or(0);
        return capacity > 0 ? Cell(static_cast<double>(link.workingChannels + link.spareChannels) / capacity) : Cell();
    };
    if (std::ranges::any_of(project.components, [](const Component& each) { return each.capacity.has_value(); }))
        addColumn(table, connection_columns::fill(), fillAt);
    ElementNamer(project).nameRows(table);
    sortDescending(table, 1);
    sortDescending(table, 2);
    return table;
}

} // namespace

Findings alternativeFindings(const Project& before, const AlteredFlows& after) {
    Section section{"summary", msg("Summary")};
    const Table flows = changedFlowsTable(before, after.project);
    const Table trunks = changedTrunksTable(before, after.project);
    section.blocks.emplace_back(
        Paragraph{after.trafficScale != 1
                      ? msg("All traffic is multiplied by %1.", Number{after.trafficScale, NumberFormat::Exact})
                      : msg("Flows changed: %1. Trunk groups changed: %2.", flows.rows.size(), trunks.rows.size())});
    for (const Table* table : {&flows, &trunks})
        if (!table->rows.empty())
            section.blocks.emplace_back(*table);
    return {{section}};
}

Findings connectionRoutingFindings(const Project& routed) {
    const CapacityTotals totals = capacityTotals(routed);
    Headlines headlines{{{"working_channel_km", msg("Working capacity"), msg("channel-km"),
                          msg("Channels times length, over all working paths.")},
                         totals.workingChannelKm},
                        {{"spare_channel_km", msg("Spare capacity"), msg("channel-km"),
                          msg("Spare channels times length, over all links.")},
                         totals.spareChannelKm}};
    if (totals.workingChannelKm > 0)
        headlines.push_back({{"spare_share",
                              msg("Spare over working"),
                              {},
                              msg("Spare capacity as a share of working capacity."),
                              NumberFormat::Percent},
                             totals.spareChannelKm / totals.workingChannelKm});
    return {
        {{"summary", msg("Summary"), {headlines, linkCapacityTable(routed, totals), connectionPathsTable(routed)}}}};
}

} // namespace trunkline::planning
