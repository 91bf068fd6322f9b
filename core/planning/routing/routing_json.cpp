#include "core/planning/routing/routing_json.h"

#include "core/model/fields.h"

namespace trunkline::planning {

void writeAlteredFlows(JsonWriter& json, const Project& before, const AlteredFlows& after) {
    json.member("traffic_scale", after.trafficScale).member("unrouted", after.unrouted);
    json.object("flows", [&] {
        for (std::size_t row = 0; row < before.flows.size(); ++row)
            if (const Flow& flow = after.project.flows[row]; flow != before.flows[row])
                json.object(flow.id, [&] {
                    json.member("erlangs", flow.erlangs)
                        .member("crankback", flow.crankback)
                        .member("routes", flow.routes);
                    if (!flow.shares.empty())
                        json.member("shares", flow.shares);
                });
    });
    json.object("trunks", [&] {
        for (std::size_t row = 0; row < before.trunks.size(); ++row)
            if (const TrunkGroup& trunk = after.project.trunks[row]; trunk != before.trunks[row])
                json.object(trunk.id, [&] { json.member("reserved", trunk.reserved); });
    });
}

void writeRoutedConnections(JsonWriter& json, const RoutedConnections& routed) {
    const CapacityTotals totals = capacityTotals(routed.project);
    json.member("working_channel_km", totals.workingChannelKm).member("spare_channel_km", totals.spareChannelKm);
    json.member("spare_channels", totals.spareChannels);
    json.member("unjoined", routed.unjoined).member("unprotected", routed.unprotected);
    json.member("unplaced", routed.unplaced).member("no_room_for_backup", routed.noRoomForBackup);
    const std::vector<Choice>& protections = schemaOf(ListKind::Connections).field("protection")->choices;
    json.object("connections", [&] {
        for (const Connection& connection : routed.project.connections)
            json.object(connection.id, [&] {
                json.member("protection", protections[static_cast<std::size_t>(protectionOf(connection))].key);
                json.member("working", connection.working).member("backup", connection.backup);
            });
    });
    json.object("links", [&] {
        for (const CapacityTotals::Link& link : totals.links)
            json.object(link.id, [&] {
                json.member("working_channels", link.workingChannels).member("spare_channels", link.spareChannels);
            });
    });
}

} // namespace trunkline::planning
