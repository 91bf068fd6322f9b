#include "core/traffic/services/demand.h"
#include "core/model/circuit_groups.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace trunkline::traffic {
namespace {

std::set<std::string> legsOfCalls(const Project& project, std::optional<MultipartyKind> kind = {}) {
    std::set<std::string> legs;
    for (const MultipartyCall& call : project.multipartyCalls)
        if (!kind || call.kind == kind)
            legs.insert(call.legs.begin(), call.legs.end());
    return legs;
}

Service serviceOf(const Project& project, const SubscriberGroup& group) {
    const Service* service = findById(project.services, group.service);
    return service != nullptr ? *service : Service{};
}

/// Finds the flow that takes each service's traffic between two exchanges, adding it to the project if need be.
class FlowFinder {
public:
    explicit FlowFinder(Project& project) : project_(project) {
        const std::set<std::string> legs = legsOfCalls(project);
        for (std::size_t row = 0; row < project.flows.size(); ++row) {
            const Flow& flow = project.flows[row];
            taken_.insert(flow.id);
            if (!legs.contains(flow.id))
                between_[{flow.from, flow.to}].push_back(row);
        }
        for (const TrunkGroup& trunk : project.trunks) {
            leaving_[trunk.from].push_back(&trunk);
            if (trunk.twoWay)
                leaving_[trunk.to].push_back(&trunk);
        }
    }

    Flow& flowFor(const Service& service, const std::string& from, const std::string& to) {
        Flow fresh{.from = from,
                   .to = to,
                   .tariff = service.tariff,
                   .service = service.id,
                   .channels = service.channels,
                   .returnChannels = service.returnChannels,
                   .packetKbps = service.packetKbps ? std::optional(0.0) : std::nullopt,
                   .packetBytes = service.packetBytes,
                   .returnPacketBytes = service.returnPacketBytes};
        std::vector<std::size_t>& rows = between_[{from, to}];
        for (const std::size_t row : rows) {
            Flow& flow = project_.flows[row];
            if (flow.packetKbps.has_value() != service.packetKbps.has_value())
                continue;
            if (flow.service == service.id)
                return flow;
            if (fresh.routes.empty()) {
                fresh.routes = flow.routes;
                fresh.shares = flow.shares;
                fresh.alsoTo = flow.alsoTo;
                fresh.crankback = flow.crankback;
            }
        }
        if (fresh.routes.empty())
            fresh.routes = fewestGroups(fresh);
        fresh.id = freeId((service.id.empty() ? "" : service.id + " ") + from + "-" + to);
        rows.push_back(project_.flows.size());
        return project_.flows.emplace_back(std::move(fresh));
    }

private:
    std::string freeId(const std::string& wanted) {
        std::string id = wanted;
        for (int number = 2; !taken_.insert(id).second; ++number)
            id = wanted + " " + std::to_string(number);
        return id;
    }

    /// Breadth-first search over the groups that can carry the flow.
    IdLists fewestGroups(const Flow& flow) {
        const int width = std::max(flow.channels, flow.returnChannels.value_or(0));
        std::map<std::string, Ids> routeTo{{flow.from, {}}};
        std::vector<std::string> queue{flow.from};
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const std::string at = queue[next];
            for (const TrunkGroup* trunk : leaving_[at]) {
                const std::string& far = trunk->from == at ? trunk->to : trunk->from;
                const bool fits = flow.packetKbps ? std::min(trunk->packetChannels, totalCircuits(*trunk)) > 0
                                                  : totalCircuits(*trunk) - trunk->packetChannels >= width;
                if (!fits || routeTo.contains(far))
                    continue;
                Ids& route = routeTo[far] = routeTo[at];
                route.push_back(trunk->id);
                if (far == flow.to)
                    return {route};
                queue.push_back(far);
            }
        }
        return {};
    }

    Project& project_;
    std::set<std::string> taken_;
    std::map<std::pair<std::string, std::string>, std::vector<std::size_t>> between_;
    std::map<std::string, std::vector<const TrunkGroup*>> leaving_;
};

void addSubscriberTraffic(Project& project, FlowFinder& finder, const SubscriberGroup& group) {
    const Service service = serviceOf(project, group);
    double weights = 0;
    for (const auto& destination : group.destinations)
        weights += destination.second;
    for (const auto& [exchange, weight] : group.destinations) {
        const double erlangs = weight > 0 ? subscriberErlangs(project, group) * weight / weights : 0;
        if (erlangs == 0)
            continue;
        if (exchange == group.exchange) {
            if (Component* home = findById(project.components, exchange); home != nullptr && !service.packetKbps)
                home->internalErlangs += erlangs;
        } else if (Flow& flow = finder.flowFor(service, group.exchange, exchange); service.packetKbps) {
            *flow.packetKbps += erlangs * *service.packetKbps;
            flow.returnPacketKbps += erlangs * service.returnPacketKbps;
        } else {
            flow.erlangs += erlangs;
        }
    }
}

/// Calls within an exchange hold its sessions too, so they become a flow whose one route has no trunk group.
void addInternalFlows(Project& project) {
    for (Component& exchange : project.components) {
        if (!hasSessionLimit(exchange) || exchange.internalErlangs <= 0)
            continue;
        std::string id = exchange.id + "-" + exchange.id;
        while (findById(project.flows, id) != nullptr)
            id += "'";
        project.flows.push_back(
            {id, exchange.id, exchange.id, std::exchange(exchange.internalErlangs, 0), {Ids()}, exchange.tariff});
    }
}

} // namespace

bool usesSeveralServices(const Project& project) {
    const auto special = [](const Flow& flow) {
        return flow.channels != 1 || flow.returnChannels.value_or(1) != 1 || flow.packetKbps || !flow.service.empty();
    };
    const auto controlled = [](const TrunkGroup& trunk) {
        return trunk.packetChannels > 0 || !trunk.serviceLimits.empty() || !trunk.servicePartitions.empty();
    };
    return !project.multipartyCalls.empty() || !project.subscribers.empty() ||
           std::ranges::any_of(project.flows, special) || std::ranges::any_of(project.trunks, controlled);
}

bool usesServices(const Project& project) {
    return usesSeveralServices(project) ||
           std::ranges::any_of(project.trunks, [](const TrunkGroup& trunk) { return trunk.reserved > 0; });
}

double subscriberErlangs(const Project& project, const SubscriberGroup& group) {
    constexpr double secondsInHour = 3600;
    const double holdingSeconds = group.holdingSeconds.value_or(serviceOf(project, group).holdingSeconds);
    return group.count * group.callsPerHour * holdingSeconds / secondsInHour;
}

Project withSubscribersAsFlows(Project project) {
    if (project.subscribers.empty())
        return project;
    FlowFinder finder(project);
    for (const SubscriberGroup& group : project.subscribers)
        addSubscriberTraffic(project, finder, group);
    project.subscribers.clear();
    return project;
}

Project withGeneratedFlows(Project project) {
    const bool services = usesServices(project);
    project = withSubscribersAsFlows(std::move(project));
    addInternalFlows(project);
    if (!services)
        return project;
    if (project.study.model != BlockingModel::Pair || usesSeveralServices(project))
        project.study.model = BlockingModel::Erlang;
    project.study.outages.always = true;
    const std::set<std::string> oneWay = legsOfCalls(project, MultipartyKind::Broadcast);
    for (Flow& flow : project.flows) {
        if (flow.packetKbps)
            flow.erlangs = 0;
        if (oneWay.contains(flow.id))
            flow.returnChannels = 0;
    }
    return project;
}

} // namespace trunkline::traffic
