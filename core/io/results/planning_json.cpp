#include "core/io/results/planning_json.h"

#include "core/model/fields.h"

#include <algorithm>

namespace trunkline::io {
namespace {

void writeDesignInBrief(JsonWriter& json, const planning::DuctStudy& study, const planning::DuctDesign& design) {
    json.member("method", planning::keyOf(design.method)).member("length_km", design.lengthKm);
    json.member("duct_count", design.ducts.size()).member("feasible", design.feasible());
    if (const std::optional<double> gap = planning::gapToBound(study, design))
        json.member("gap", *gap);
}

void writeDuctFaults(JsonWriter& json, const std::vector<planning::DuctFault>& faults) {
    const auto bridged = std::ranges::find_if(faults, [](const auto& fault) { return !fault.bridge.empty(); });
    if (bridged != faults.end())
        json.member("bridge", bridged->bridge);
    json.array("faults", [&] {
        for (const planning::DuctFault& fault : faults) {
            json.object([&] {
                json.member("sites", Ids{fault.site, fault.otherSite});
                json.member("bridge", fault.bridge.empty() ? std::nullopt : std::optional(fault.bridge));
                json.member("message", planning::describeFault(fault).render());
            });
        }
    });
}

} // namespace

void writeDuctStudy(JsonWriter& json, const planning::DuctStudy& study, const planning::DuctDesign& shown) {
    writeDesignInBrief(json, study, shown);
    if (study.lowerBoundKm)
        json.member("lower_bound_km", *study.lowerBoundKm);
    json.member("cut_short", study.cutShort).member("possible", study.impossible.empty());
    writeDuctFaults(json, study.impossible.empty() ? shown.faults : study.impossible);
    json.member("ducts", shown.ducts);
    json.array("removals", [&] {
        for (const planning::DuctRemoval& removal : shown.removals)
            json.object([&] {
                json.member("ducts", removal.ducts).member("channels", removal.channels);
                json.member("length_km", removal.lengthAfterKm);
            });
    });
    json.array("designs", [&] {
        for (const planning::DuctDesign& design : study.designs)
            json.object([&] { writeDesignInBrief(json, study, design); });
    });
}

void writeDimensioned(JsonWriter& json, const Project& before, const planning::Dimensioned& sized) {
    json.member("circuits", planning::circuitsOf(sized.trunks))
        .member("circuits_before", planning::circuitsOf(before.trunks));
    json.member("worst_blocking", sized.worstBlocking).member("worst_failure_blocking", sized.worstFailureBlocking);
    json.member("failure_states", sized.failureStates).member("stopped", sized.stopped);
    json.array("beyond_help", [&] {
        static const Ids causes{"no-route", "blocked", "blocked-by-failure", "cut-by-failure"};
        for (const planning::FlowBeyondHelp& flow : sized.beyondHelp)
            json.object([&] {
                json.member("flow", flow.flow).member("cause", causes[static_cast<std::size_t>(flow.cause)]);
                json.member("failures", flow.failures);
            });
    });
    json.object("trunks", [&] {
        for (std::size_t row = 0; row < sized.trunks.size(); ++row)
            json.object(sized.trunks[row].id, [&] {
                json.member("circuits", totalCircuits(sized.trunks[row]))
                    .member("circuits_before", totalCircuits(before.trunks[row]));
            });
    });
}

void writeAlteredFlows(JsonWriter& json, const Project& before, const planning::AlteredFlows& after) {
    json.member("traffic_scale", after.trafficScale).member("unrouted", after.unrouted);
    json.object("flows", [&] {
        for (std::size_t row = 0; row < before.flows.size(); ++row)
            if (const Flow& flow = after.project.flows[row]; flow != before.flows[row])
                json.object(flow.id, [&] {
                    json.member("erlangs", flow.erlangs)
                        .member("crankback", flow.crankback)
                        .member("routes", flow.routes);
                });
    });
    json.object("trunks", [&] {
        for (std::size_t row = 0; row < before.trunks.size(); ++row)
            if (const TrunkGroup& trunk = after.project.trunks[row]; trunk != before.trunks[row])
                json.object(trunk.id, [&] { json.member("reserved", trunk.reserved); });
    });
}

void writeRoutedConnections(JsonWriter& json, const planning::RoutedConnections& routed) {
    const planning::CapacityTotals totals = planning::capacityTotals(routed.project);
    json.member("working_channel_km", totals.workingChannelKm).member("spare_channel_km", totals.spareChannelKm);
    json.member("spare_channels", totals.spareChannels);
    json.member("unjoined", routed.unjoined).member("unprotected", routed.unprotected);
    const std::vector<Choice>& protections = schemaOf(ListKind::Connections).field("protection")->choices;
    json.object("connections", [&] {
        for (const Connection& connection : routed.project.connections)
            json.object(connection.id, [&] {
                json.member("protection", protections[static_cast<std::size_t>(protectionOf(connection))].key);
                json.member("working", connection.working).member("backup", connection.backup);
            });
    });
    json.object("links", [&] {
        for (const planning::CapacityTotals::Link& link : totals.links)
            json.object(link.id, [&] {
                json.member("working_channels", link.workingChannels).member("spare_channels", link.spareChannels);
            });
    });
}

} // namespace trunkline::io
