#include "core/model/scenario.h"

namespace trunkline {

void scaleTraffic(Project& project, double factor) {
    for (Component& component : project.components)
        component.internalErlangs *= factor;
    for (SubscriberGroup& group : project.subscribers)
        group.callsPerHour *= factor;
    for (Flow& flow : project.flows) {
        flow.erlangs *= factor;
        for (auto& period : flow.periodErlangs)
            period.second *= factor;
        flow.returnPacketKbps *= factor;
        if (flow.packetKbps)
            *flow.packetKbps *= factor;
    }
}

} // namespace trunkline
