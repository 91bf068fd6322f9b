#include "core/traffic/services/service_network.h"

#include "core/model/voice.h"
#include "core/traffic/traffic_network.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <numeric>
#include <set>

namespace trunkline::traffic {
namespace {

struct Crossing {
    int group = 0;
    bool reversed = false; ///< From the group's second exchange to its first.
};

/// The place of a service among a group's limits or partitions, or -1.
int placeAmong(const Shares& shares, const std::string& service) {
    const auto found = std::ranges::find(shares, service, &Shares::value_type::first);
    return found == shares.end() ? -1 : static_cast<int>(found - shares.begin());
}

std::vector<int> wholeCircuits(const Shares& shares) {
    std::vector<int> circuits(shares.size());
    std::ranges::transform(shares, circuits.begin(), [](const auto& share) { return static_cast<int>(share.second); });
    return circuits;
}

/// The simulator looks through the distinct mean times at each event, so where there are many they are rounded by up
/// to a tenth. Blocking hardly depends on them.
void limitDistinctTimes(std::vector<CallFlow>& flows, double CallFlow::*seconds) {
    constexpr std::size_t mostTimes = 12;
    constexpr double step = 0.2;
    std::set<double> distinct;
    for (const CallFlow& flow : flows)
        distinct.insert(flow.*seconds);
    if (distinct.size() > mostTimes)
        for (CallFlow& flow : flows)
            flow.*seconds = flow.*seconds > 0 ? std::exp(step * std::round(std::log(flow.*seconds) / step)) : 0;
}

class ServiceCompiler {
public:
    explicit ServiceCompiler(const Project& project) : project_(project), ids_(project), groups_(project) {}

    ServiceNetwork compile() {
        for (const TrunkGroup& trunk : project_.trunks)
            network_.groups.push_back(
                {totalCircuits(trunk), trunk.packetChannels, wholeCircuits(trunk.servicePartitions)});
        for (int group = groups_.firstSessionLimit(); group < groups_.size(); ++group)
            network_.groups.push_back({groups_.circuits(group)});
        for (const Flow& flow : project_.flows)
            survey(flow);
        addGroupQueues();
        network_.orders = routeOrdersOf(project_);
        for (const RouteOrder& order : network_.orders.all) {
            network_.flows.emplace_back();
            if (project_.flows[order.flow].packetKbps)
                addPacketFlow(order.flow);
            else
                addCallFlow(order);
        }
        limitDistinctTimes(network_.flows, &CallFlow::holdingSeconds);
        limitDistinctTimes(network_.flows, &CallFlow::retrySeconds);
        orderStreamsByPool();
        for (const MultipartyCall& call : project_.multipartyCalls) {
            network_.multipartyCalls.push_back({call.kind, {}});
            for (const std::string& leg : call.legs)
                network_.multipartyCalls.back().flows.push_back(ids_.flow(leg));
        }
        return std::move(network_);
    }

private:
    using StreamKey = std::array<int, 6>; ///< Group, part and direction; then channels, reserved and limit.

    std::vector<Crossing> crossings(const Flow& flow, const Ids& route) const {
        std::vector<Crossing> path;
        const std::string* at = &flow.from;
        for (const int group : groups_.along(ids_, flow, route)) {
            Crossing& crossing = path.emplace_back(Crossing{group});
            if (groups_.isSessionLimit(group))
                continue;
            const TrunkGroup& trunk = project_.trunks[group];
            crossing.reversed = trunk.from != *at;
            at = crossing.reversed ? &trunk.from : &trunk.to;
        }
        return path;
    }

    /// A session limit reserves nothing, and limits no service.
    const TrunkGroup& rulesOf(int group) const {
        static const TrunkGroup none;
        return groups_.isSessionLimit(group) ? none : project_.trunks[group];
    }

    int partOf(const Flow& flow, int group) const {
        return 1 + placeAmong(rulesOf(group).servicePartitions, flow.service);
    }

    static bool asymmetric(const Flow& flow) { return flow.returnChannels.value_or(flow.channels) != flow.channels; }

    void survey(const Flow& flow) {
        const int service = ids_.find(ListKind::Services, flow.service);
        network_.serviceOfFlow.push_back(service >= 0 ? service : static_cast<int>(project_.services.size()));
        if (!flow.packetKbps && !asymmetric(flow))
            return;
        for (const Ids& route : flow.routes) {
            for (const Crossing& crossing : crossings(flow, route)) {
                if (flow.packetKbps)
                    queueOfGroup_.emplace(crossing.group, 0);
                else if (!groups_.isSessionLimit(crossing.group))
                    twoDirections_.emplace(crossing.group, partOf(flow, crossing.group));
            }
        }
    }

    int shareOf(int group, int flow) {
        const int service = network_.serviceOfFlow[flow];
        const auto [found, fresh] = shares_.emplace(std::pair(group, service), network_.shares.size());
        if (fresh)
            network_.shares.push_back({group, service});
        return found->second;
    }

    Gate makeGate(int row, const Crossing& crossing, int reserved) {
        const Flow& flow = project_.flows[row];
        Gate gate{.flow = static_cast<int>(network_.flows.size()) - 1, .share = shareOf(crossing.group, row)};
        gate.channels = groups_.isSessionLimit(crossing.group)
                            ? std::array{1, 1}
                            : std::array{flow.channels, flow.returnChannels.value_or(flow.channels)};
        if (crossing.reversed)
            std::swap(gate.channels[0], gate.channels[1]);
        const int part = partOf(flow, crossing.group);
        const int limit = placeAmong(rulesOf(crossing.group).serviceLimits, flow.service);
        const int directions = twoDirections_.contains({crossing.group, part}) ? 2 : 1;
        for (int direction = 0, count = 0; direction < directions; ++direction) {
            const StreamKey key{crossing.group, part, direction, gate.channels[direction], reserved, limit};
            if (gate.channels[direction] > 0)
                gate.streams[count++] = streams_.emplace(key, streams_.size()).first->second;
        }
        return gate;
    }

    /// The flow's routes as lists of the `gates` that it adds, whose `outer` is an index into them too.
    std::vector<std::vector<int>> routesOverGates(const RouteOrder& order, std::vector<Gate>& gates) {
        const Flow& flow = project_.flows[order.flow];
        std::map<std::array<int, 3>, int> known;
        std::vector<std::vector<int>> routes;
        for (int turn = 0; turn < std::ssize(flow.routes); ++turn) {
            std::vector<int>& route = routes.emplace_back();
            for (const Crossing& crossing : crossings(flow, flow.routes[order.routeAt(turn)])) {
                const int reserved = turn == 0 ? 0 : rulesOf(crossing.group).reserved;
                const int direction = asymmetric(flow) && crossing.reversed ? 1 : 0;
                const auto [found, fresh] =
                    known.emplace(std::array{crossing.group, direction, reserved}, gates.size());
                if (fresh) {
                    gates.push_back(makeGate(order.flow, crossing, reserved));
                    if (const auto first = known.find({crossing.group, direction, 0});
                        reserved > 0 && first != known.end())
                        gates.back().outer = first->second;
                }
                if (gates[found->second].outer >= 0)
                    route.push_back(gates[found->second].outer);
                route.push_back(found->second);
            }
        }
        return routes;
    }

    void addCallFlow(const RouteOrder& routeOrder) {
        const Flow& flow = project_.flows[routeOrder.flow];
        std::vector<Gate> gates;
        std::optional<RoutePlan> plan = makeRoutePlan(routesOverGates(routeOrder, gates), flow.crankback);
        if (!plan)
            refuseTangledRoutes(flow);
        CallFlow& compiled = network_.flows.back();
        compiled = {.erlangs = routeOrder.share * flow.erlangs,
                    .tariff = flow.tariff,
                    .holdingSeconds = holdingSecondsOf(project_, flow),
                    .firstGate = static_cast<int>(network_.gates.size()),
                    .plan = std::move(*plan),
                    .retryShare = routeOrder.retryShare,
                    .retrySeconds = retrySecondsOf(project_, flow)};
        const std::vector<int>& order = compiled.plan.groups;
        for (const int index : order) {
            Gate& gate = network_.gates.emplace_back(gates[index]);
            if (gate.outer >= 0)
                gate.outer = static_cast<int>(std::ranges::find(order, gate.outer) - order.begin());
        }
        for (const PlanStep& step : compiled.plan.steps) {
            std::vector<int>& held = compiled.held.emplace_back(step.slots);
            for (const int slot : step.slots)
                std::erase(held, network_.gates[compiled.firstGate + slot].outer);
        }
    }

    void orderStreamsByPool() {
        std::vector<int> placeOf(streams_.size());
        const StreamKey* previous = nullptr;
        for (const auto& [key, number] : streams_) {
            const auto [group, part, direction, channels, reserved, limit] = key;
            const int place = placeOf[number] = static_cast<int>(network_.streams.size());
            if (previous == nullptr || !std::equal(key.begin(), key.begin() + 3, previous->begin()))
                network_.pools.push_back({group, part, wholeCircuits(rulesOf(group).serviceLimits), place});
            network_.pools.back().endStream = place + 1;
            network_.streams.push_back({channels, reserved, limit});
            network_.poolOfStream.push_back(static_cast<int>(network_.pools.size()) - 1);
            previous = &key;
        }
        for (Gate& gate : network_.gates)
            for (int& stream : gate.streams)
                stream = stream < 0 ? -1 : placeOf[stream];
    }

    void addGroupQueues() {
        for (auto& [group, queue] : queueOfGroup_) {
            queue = static_cast<int>(network_.queues.size());
            network_.packetGroups.push_back(group);
            for (const int opposite : {queue + 1, queue})
                network_.queues.push_back({group, opposite, 0, project_.trunks[group].packetBuffer});
        }
    }

    void addHandler(const std::string& exchange, std::vector<int>& queues) {
        const int row = ids_.component(exchange);
        const Component& component = project_.components[row];
        if (!component.packetsPerSecond)
            return;
        const auto [found, fresh] = queueOfExchange_.emplace(row, network_.queues.size());
        if (fresh)
            network_.queues.push_back({-1, found->second, *component.packetsPerSecond, component.packetBuffer});
        queues.push_back(found->second);
    }

    void addPacketFlow(int row) {
        const Flow& flow = project_.flows[row];
        PacketFlow packets{row, flow.tariff, packetRates(flow), {8 * flow.packetBytes, 8 * flow.returnPacketBytes}};
        for (const Ids& groups : flow.routes) {
            PacketFlow::Route& route = packets.routes.emplace_back();
            std::vector<int>& shares = packets.shares.emplace_back();
            addHandler(flow.from, route.queues);
            for (const auto& [group, reversed] : crossings(flow, groups)) {
                route.groups.push_back(group);
                shares.push_back(shareOf(group, row));
                route.queues.push_back(queueOfGroup_[group] + (reversed ? 1 : 0));
                addHandler(reversed ? project_.trunks[group].from : project_.trunks[group].to, route.queues);
            }
        }
        network_.packetFlows.push_back(std::move(packets));
    }

    const Project& project_;
    IdIndex ids_;
    CircuitGroups groups_;
    ServiceNetwork network_;
    std::set<std::pair<int, int>> twoDirections_;
    std::map<StreamKey, int> streams_;
    std::map<std::pair<int, int>, int> shares_;
    std::map<int, int> queueOfGroup_;
    std::map<int, int> queueOfExchange_;
};

/// Where the circuits of packets and of the first `count` partitions end.
int divisionBoundary(const GroupDivision& group, int count, int circuits) {
    const std::int64_t packets = group.packetChannels;
    const auto upTo = [&](auto end) { return std::accumulate(group.partitions.begin(), end, packets); };
    const std::int64_t whole = std::max<std::int64_t>(group.nominalCircuits, upTo(group.partitions.end()));
    const std::int64_t wanted = upTo(group.partitions.begin() + count);
    return static_cast<int>(circuits >= whole ? wanted : (wanted * circuits + whole - 1) / whole);
}

} // namespace

int GroupDivision::packetChannelsLeft(int circuits) const {
    return divisionBoundary(*this, 0, circuits);
}

int GroupDivision::partLeft(int part, int circuits) const {
    if (part == 0)
        return circuits - divisionBoundary(*this, static_cast<int>(partitions.size()), circuits);
    return divisionBoundary(*this, part, circuits) - divisionBoundary(*this, part - 1, circuits);
}

std::array<double, 2> packetRates(const Flow& flow) {
    constexpr double bytesInKilobit = 125;
    if (!flow.packetKbps)
        return {};
    return {*flow.packetKbps * bytesInKilobit / flow.packetBytes,
            flow.returnPacketKbps * bytesInKilobit / flow.returnPacketBytes};
}

ServiceNetwork compileServices(const Project& project) {
    return ServiceCompiler(project).compile();
}

} // namespace trunkline::traffic
