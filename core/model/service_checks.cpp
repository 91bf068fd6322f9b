#include "core/model/checks.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace trunkline::checks {
namespace {

double sumOfShares(const Shares& shares) {
    return std::accumulate(shares.begin(), shares.end(), 0.0,
                           [](double sum, const auto& share) { return sum + share.second; });
}

const double* shareFor(const Shares& shares, const std::string& id) {
    const auto found = std::ranges::find(shares, id, &Shares::value_type::first);
    return found == shares.end() ? nullptr : &found->second;
}

/// The circuits that are neither in a partition nor packet channels, with nothing failed.
double commonCircuits(const TrunkGroup& trunk) {
    return totalCircuits(trunk) - sumOfShares(trunk.servicePartitions) - trunk.packetChannels;
}

void checkSharing(const Context& context, const TrunkGroup& trunk) {
    const ElementRef element{ListKind::Trunks, trunk.id};
    for (const auto& [key, shares] :
         {std::pair{"service_limits", &trunk.serviceLimits}, std::pair{"service_partitions", &trunk.servicePartitions}})
        for (const auto& [service, circuits] : *shares)
            if (std::isfinite(circuits) && circuits != std::floor(circuits))
                context.add(Severity::Error, "bad-value", element, key,
                            msg("It must be a whole number, not %1.", Number{circuits, NumberFormat::Exact}));
    const int circuits = totalCircuits(trunk);
    const double common = commonCircuits(trunk);
    if (common < 0 && circuits >= 0)
        context.add(Severity::Warning, "over-allotted", element,
                    trunk.servicePartitions.empty() ? "packet_channels" : "service_partitions",
                    msg("Partitions and packets take %1 circuits, and it has %2, so each gets less.",
                        Number{circuits - common, NumberFormat::Integer}, circuits));
    else if (trunk.reserved > 0 && trunk.reserved >= circuits)
        context.add(Severity::Note, "all-reserved", element, "reserved",
                    msg("All its circuits are reserved, so it takes no overflow."));
}

/// The most circuits that the flow's calls can hold on the group.
double roomFor(const Flow& flow, const TrunkGroup& trunk) {
    const double* partition = shareFor(trunk.servicePartitions, flow.service);
    const double* limit = shareFor(trunk.serviceLimits, flow.service);
    const double room = partition != nullptr ? *partition : std::max(0.0, commonCircuits(trunk));
    return limit != nullptr ? std::min(room, *limit) : room;
}

/// The first group of the flow's routes that passes the test, or null.
template <typename Test>
const TrunkGroup* firstGroupWhere(const Context& context, const Flow& flow, const Test& test) {
    for (const Ids& route : flow.routes)
        for (const std::string& id : route)
            if (const int row = context.ids.trunk(id); row >= 0 && test(context.project.trunks[row]))
                return &context.project.trunks[row];
    return nullptr;
}

void checkServiceFlow(const Context& context, const Flow& flow) {
    const auto warn = [&](const char* code, const char* field, Message message) {
        context.add(Severity::Warning, code, {ListKind::Flows, flow.id}, field, std::move(message));
    };
    if (flow.packetKbps) {
        if (flow.erlangs > 0)
            warn("packet-erlangs", "erlangs", msg("A packet flow offers its bit rate, so its erlangs are ignored."));
        if (const TrunkGroup* bare =
                firstGroupWhere(context, flow, [](const TrunkGroup& trunk) { return trunk.packetChannels == 0; }))
            warn("no-packet-channels", "routes",
                 msg("“%1” has no packet channels, so routes through it are never used.", bare->id));
        return;
    }
    if (flow.returnPacketKbps > 0)
        warn("unused-return-rate", "return_packet_kbps", msg("It has no effect without a packet bit rate."));
    const int width = std::max(flow.channels, flow.returnChannels.value_or(0));
    if (const TrunkGroup* narrow = firstGroupWhere(context, flow, [&](const TrunkGroup& trunk) {
            return totalCircuits(trunk) > 0 && roomFor(flow, trunk) < width;
        }))
        warn("call-too-wide", "channels", msg("Its calls never fit in “%1”, which always blocks them.", narrow->id));
}

void checkMultipartyCall(const Context& context, const MultipartyCall& call, std::vector<bool>& isLeg) {
    const auto add = [&](Severity severity, const char* code, Message message) {
        context.add(severity, code, {ListKind::MultipartyCalls, call.id}, "legs", std::move(message));
    };
    if (call.legs.empty())
        add(Severity::Warning, "no-legs", msg("It has no legs, so it carries nothing."));
    const Flow* first = nullptr;
    for (const std::string& id : call.legs) {
        const int row = context.ids.flow(id);
        if (row < 0)
            continue;
        const Flow& leg = context.project.flows[row];
        first = first == nullptr ? &leg : first;
        if (isLeg[row])
            add(Severity::Error, "repeated-leg", msg("“%1” is already a leg of a call.", id));
        isLeg[row] = true;
        if (leg.packetKbps)
            add(Severity::Error, "packet-leg", msg("“%1” is a packet flow, which cannot be a leg.", id));
        else if (call.kind == MultipartyKind::Multipoint && leg.erlangs != first->erlangs)
            add(Severity::Warning, "uneven-legs",
                msg("“%1” and “%2” offer different traffic, though each call takes both.", first->id, id));
        else if (call.kind == MultipartyKind::Broadcast && leg.returnChannels.value_or(0) > 0)
            add(Severity::Warning, "two-way-leg", msg("A broadcast is one-way, so “%1” holds no return channels.", id));
    }
}

} // namespace

void services(const Context& context) {
    const Project& project = context.project;
    for (const TrunkGroup& trunk : project.trunks)
        checkSharing(context, trunk);
    for (const Flow& flow : project.flows)
        checkServiceFlow(context, flow);
    std::vector<bool> isLeg(project.flows.size());
    for (const MultipartyCall& call : project.multipartyCalls)
        checkMultipartyCall(context, call, isLeg);
    for (const SubscriberGroup& group : project.subscribers)
        if (group.count > 0 && sumOfShares(group.destinations) == 0)
            context.add(Severity::Warning, "no-destinations", {ListKind::Subscribers, group.id}, "destinations",
                        msg("It has no destinations, so it generates no traffic."));
    const OutageSettings& limits = project.study.outages;
    if (limits.catastrophicExchanges < limits.majorExchanges || limits.catastrophicRevenue < limits.majorRevenue ||
        (limits.catastrophicErlangs && limits.catastrophicErlangs < limits.majorErlangs))
        context.add(Severity::Warning, "outage-limits", {ListKind::Study, ""}, "",
                    msg("A catastrophic outage has a lower limit than a major one."));
}

} // namespace trunkline::checks
