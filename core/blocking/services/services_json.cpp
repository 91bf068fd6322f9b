#include "core/blocking/services/services_json.h"

#include "core/blocking/findings/blocking_json.h"
#include "core/blocking/services/service_measures.h"

namespace trunkline::blocking {
namespace {

using FillEntry = std::function<void(std::size_t index)>;

/// "services", where `fill` writes a service's measures and `fillShare` those of its traffic on one trunk group.
void writeEachService(JsonWriter& json, const Project& project, const ServiceLayout& layout, const FillEntry& fill,
                      const FillEntry& fillShare) {
    const std::vector<traffic::ServiceShare>& shares = layout.network.shares;
    const CircuitGroups groups(project);
    const auto writeShares = [&](std::size_t service, bool sessions) {
        for (std::size_t share = 0; share < shares.size(); ++share)
            if (shares[share].service == static_cast<int>(service) &&
                groups.isSessionLimit(shares[share].group) == sessions)
                json.object(groups.element(shares[share].group).id, [&] { fillShare(share); });
    };
    json.object("services", [&] {
        for (std::size_t row = 0; row < layout.services.size(); ++row) {
            const FlowSet& service = layout.services[row];
            json.object(service.id, [&] {
                json.member("offered", service.offeredErlangs).member("offered_kbps", service.offeredKbps);
                fill(row);
                json.object("trunks", [&] { writeShares(row, false); });
                if (groups.hasSessionLimits())
                    json.object("session_limits", [&] { writeShares(row, true); });
            });
        }
    });
}

/// "multiparty_calls", where `fillLeg` takes the place of a leg among those of all calls.
void writeEachCall(JsonWriter& json, const Project& project, const ServiceLayout& layout, const FillEntry& fill,
                   const FillEntry& fillLeg) {
    std::size_t place = 0;
    json.object("multiparty_calls", [&] {
        for (std::size_t row = 0; row < layout.multipartyCalls.size(); ++row) {
            json.object(layout.multipartyCalls[row].id, [&] {
                json.member("offered", layout.multipartyCalls[row].offeredErlangs);
                fill(row);
                json.object("legs", [&] {
                    for (const std::string& leg : project.multipartyCalls[row].legs)
                        json.object(leg, [&] { fillLeg(place++); });
                });
            });
        }
    });
}

void writePacketEntries(JsonWriter& json, const Project& project, const traffic::ServiceNetwork& network,
                        const FillEntry& fillFlow, const FillEntry& fillGroup) {
    json.object("packet_flows", [&] {
        for (std::size_t index = 0; index < network.packetFlows.size(); ++index)
            json.object(project.flows[network.packetFlows[index].flow].id, [&] { fillFlow(index); });
    });
    json.object("packet_groups", [&] {
        for (std::size_t index = 0; index < network.packetGroups.size(); ++index)
            json.object(project.trunks[network.packetGroups[index]].id, [&] { fillGroup(index); });
    });
}

/// The model gives 0 where no packet passes.
std::optional<double> delayIfAny(double delayMs) {
    return delayMs > 0 ? std::optional(delayMs) : std::nullopt;
}

void writeSetMeasures(JsonWriter& json, const FlowSet& set, const FlowSetMeasures& measures) {
    writeBounded(json, "blocking", measures.blocking);
    writeBounded(json, "revenue_loss", measures.revenueLoss);
    json.member("lost_erlangs", set.offeredErlangs * measures.meanAbandoned)
        .member("p_blocking_above", measures.pBlockingAbove)
        .member("p_extra_revenue_loss_above", measures.pExtraRevenueLossAbove)
        .member("p_disconnected", measures.pDisconnected)
        .member("disconnected_states", measures.disconnectedStates)
        .member("p_out", measures.pOut);
}

void writeSetLoss(JsonWriter& json, const FlowSet& set, const FlowSetLoss& loss) {
    json.member("blocking", loss.blocking)
        .member("revenue_loss", loss.revenueLoss)
        .member("lost_erlangs", set.offeredErlangs * loss.abandoned)
        .member("disconnected", loss.disconnected)
        .member("out", loss.out);
}

void writeOutageClass(JsonWriter& json, const Project& project, const OutageClassMeasures& measures) {
    json.member("probability", measures.probability).member("extra_revenue_loss", measures.extraRevenueLoss);
    json.object("components", [&] {
        for (std::size_t row = 0; row < project.components.size(); ++row)
            if (measures.pFailed[row] > 0)
                json.object(project.components[row].id, [&] {
                    json.member("p_failed", measures.pFailed[row])
                        .member("extra_revenue_loss", measures.extraRevenueLossWhileFailed[row]);
                });
    });
}

void writePacketMeasures(JsonWriter& json, const Project& project, const ServiceMeasures& measures) {
    const auto fillFlow = [&](std::size_t index) {
        const PacketFlowMeasures& flow = measures.packetFlows[index];
        json.member("nominal_delay_ms", flow.nominalDelayMs)
            .member("mean_delay_ms", flow.meanDelayMs)
            .member("mean_forward_delay_ms", flow.meanForwardDelayMs)
            .member("mean_return_delay_ms", flow.meanReturnDelayMs)
            .member("p_delay_above", flow.pDelayAbove);
    };
    const auto fillGroup = [&](std::size_t index) {
        const traffic::PacketGroupSolution& nominal = measures.nominal.outputs.packetGroups[index];
        json.member("nominal_load", nominal.load)
            .member("nominal_loss", nominal.loss)
            .member("nominal_delay_ms", delayIfAny(nominal.delayMs))
            .member("mean_delay_ms", measures.meanGroupDelayMs[index]);
    };
    writePacketEntries(json, project, measures.layout->network, fillFlow, fillGroup);
}

void writePacketState(JsonWriter& json, const Project& project, const traffic::ServiceNetwork& network,
                      const traffic::ServiceOutputs& outputs) {
    const auto fillFlow = [&](std::size_t index) {
        const auto [forward, back] = outputs.packetDelaysMs[index];
        json.member("delay_ms", delayIfAny(std::max(forward, back)))
            .member("forward_delay_ms", delayIfAny(forward))
            .member("return_delay_ms", delayIfAny(back));
    };
    const auto fillGroup = [&](std::size_t index) {
        const traffic::PacketGroupSolution& group = outputs.packetGroups[index];
        json.member("load", group.load).member("loss", group.loss).member("delay_ms", delayIfAny(group.delayMs));
    };
    writePacketEntries(json, project, network, fillFlow, fillGroup);
}

} // namespace

void writeServiceMembers(JsonWriter& json, const BlockingResult& result) {
    if (!result.services)
        return;
    const Project& project = result.project();
    const ServiceMeasures& measures = *result.services;
    const ServiceLayout& layout = *measures.layout;
    writeEachService(
        json, project, layout,
        [&](std::size_t row) { writeSetMeasures(json, layout.services[row], measures.services[row]); },
        [&](std::size_t share) {
            const traffic::GroupSolution& nominal = measures.nominal.outputs.shares[share];
            json.member("blocking_nominal", nominal.blocking)
                .member("carried_nominal", nominal.carried)
                .member("revenue_nominal", nominal.revenue)
                .member("carried_decrease", measures.shares[share].carriedDecrease)
                .member("revenue_decrease", measures.shares[share].revenueDecrease);
        });
    writeEachCall(
        json, project, layout,
        [&](std::size_t row) { writeSetMeasures(json, layout.multipartyCalls[row], measures.multipartyCalls[row]); },
        [&](std::size_t leg) {
            json.member("nominal", measures.nominal.outputs.legBlocking[leg])
                .member("mean", measures.meanLegBlocking[leg]);
        });
    writePacketMeasures(json, project, measures);
    json.object("outages", [&] {
        for (std::size_t severity = 0; severity < outageClassCount; ++severity)
            json.object(outageKey(static_cast<OutageClass>(severity)),
                        [&] { writeOutageClass(json, project, measures.outages[severity]); });
    });
}

void writeServiceMembers(JsonWriter& json, const CompiledProject& compiled, const StateResult& state) {
    if (!hasServiceResults(compiled))
        return;
    ServiceMeter meter(compiled, nominalTotals(compiled, state));
    const ServiceLayout& layout = *meter.layout();
    const ServiceState& now = meter.measure(state.solution, state.totals);
    writeEachService(
        json, compiled.project, layout,
        [&](std::size_t row) { writeSetLoss(json, layout.services[row], now.services[row]); },
        [&](std::size_t share) {
            const traffic::GroupSolution& group = now.outputs.shares[share];
            json.member("offered", group.offered)
                .member("blocking", group.blocking)
                .member("carried", group.carried)
                .member("revenue", group.revenue);
        });
    writeEachCall(
        json, compiled.project, layout,
        [&](std::size_t row) { writeSetLoss(json, layout.multipartyCalls[row], now.multipartyCalls[row]); },
        [&](std::size_t leg) { json.member("blocking", now.outputs.legBlocking[leg]); });
    writePacketState(json, compiled.project, layout.network, now.outputs);
    json.object("outage", [&] {
        json.member("class", outageKey(now.outage.severity))
            .member("flows_out", now.outage.flowsOut)
            .member("exchanges", now.outage.exchanges)
            .member("extra_revenue_loss", now.outage.extraRevenueLoss)
            .member("extra_lost_erlangs", now.outage.extraLostErlangs);
    });
}

} // namespace trunkline::blocking
