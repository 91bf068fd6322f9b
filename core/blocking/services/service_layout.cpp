#include "core/blocking/services/service_layout.h"

#include "core/traffic/services/demand.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

double packetsPerSecondOf(const Flow& flow) {
    const auto [forward, back] = traffic::packetRates(flow);
    return forward + back;
}

FlowSet makeFlowSet(const CompiledProject& compiled, std::string id, const std::vector<int>& rows, Numbers thresholds) {
    FlowSet set{.id = std::move(id), .thresholds = std::move(thresholds)};
    double packets = 0;
    for (const int row : rows) {
        const Flow& flow = compiled.project.flows[row];
        set.offeredErlangs += flow.erlangs;
        set.offeredKbps += flow.packetKbps ? *flow.packetKbps + flow.returnPacketKbps : 0;
        set.offeredRevenue += compiled.traffic.flows[row].revenue;
        packets += packetsPerSecondOf(flow);
    }
    for (const int row : rows) {
        const Flow& flow = compiled.project.flows[row];
        set.weights.emplace_back(row, set.offeredErlangs > 0 ? flow.erlangs / set.offeredErlangs
                                      : packets > 0          ? packetsPerSecondOf(flow) / packets
                                                             : 1.0 / static_cast<double>(rows.size()));
    }
    return set;
}

FlowSet multipartySet(const CompiledProject& compiled, const std::string& id, const traffic::MultipartyLegs& legs) {
    FlowSet set = makeFlowSet(compiled, id, legs.flows,
                              legs.flows.empty() ? compiled.project.study.flowBlockingThresholds
                                                 : compiled.traffic.flows[legs.flows.front()].thresholds);
    if (legs.kind == MultipartyKind::Multipoint) {
        set.offeredErlangs = 0;
        for (const int leg : legs.flows)
            set.offeredErlangs = std::max(set.offeredErlangs, compiled.project.flows[leg].erlangs);
    }
    return set;
}

} // namespace

ServiceLayout layOutServices(const CompiledProject& compiled) {
    const Project& project = compiled.project;
    if (!traffic::usesServices(project))
        return {};
    ServiceLayout layout{traffic::compileServices(project)};
    const traffic::ServiceNetwork& network = layout.network;
    std::vector<std::vector<int>> members(project.services.size() + 1);
    for (int row = 0; row < std::ssize(project.flows); ++row)
        members[network.serviceOfFlow[row]].push_back(row);
    const Numbers& thresholds = project.study.networkBlockingThresholds;
    for (std::size_t row = 0; row < project.services.size(); ++row)
        layout.services.push_back(makeFlowSet(compiled, project.services[row].id, members[row], thresholds));
    if (!members.back().empty())
        layout.services.push_back(makeFlowSet(compiled, "", members.back(), thresholds));
    for (std::size_t row = 0; row < project.multipartyCalls.size(); ++row)
        layout.multipartyCalls.push_back(
            multipartySet(compiled, project.multipartyCalls[row].id, network.multipartyCalls[row]));
    for (const traffic::PacketFlow& flow : network.packetFlows) {
        const Service* service = findById(project.services, project.flows[flow.flow].service);
        const bool own = service != nullptr && !service->delayThresholdsMs.empty();
        layout.delayThresholdsMs.push_back(own ? service->delayThresholdsMs : project.study.outages.delayThresholdsMs);
    }
    return layout;
}

void applyServices(const Project& project, traffic::TrafficNetwork& network) {
    constexpr double secondsInHour = 3600;
    for (std::size_t row = 0; row < project.flows.size(); ++row) {
        const Flow& flow = project.flows[row];
        if (flow.packetKbps)
            network.flows[row].revenue = flow.tariff * packetsPerSecondOf(flow) * secondsInHour;
        if (const Service* service = findById(project.services, flow.service);
            service != nullptr && !service->blockingThresholds.empty())
            network.flows[row].thresholds = service->blockingThresholds;
    }
}

} // namespace trunkline::blocking
