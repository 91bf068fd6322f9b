#include "core/traffic/services/service_model.h"

#include "core/traffic/services/call_fixed_point.h"

#include <algorithm>

namespace trunkline::traffic {
namespace {

/// Calls `visit` on each number of the outputs, in the order that they have in StateSolution::extra.
template <typename Visit>
void forEachServiceOutput(ServiceOutputs& outputs, const Visit& visit) {
    for (GroupSolution& share : outputs.shares)
        for (double* number : {&share.offered, &share.blocking, &share.carried, &share.revenue})
            visit(*number);
    for (std::array<double, 2>& delays : outputs.packetDelaysMs)
        std::ranges::for_each(delays, visit);
    for (PacketGroupSolution& group : outputs.packetGroups)
        for (double* number : {&group.load, &group.loss, &group.delayMs})
            visit(*number);
    std::ranges::for_each(outputs.legBlocking, visit);
}

/// The calls on a group, or those of one service there.
struct CallTally {
    double calls = 0;
    double blockedCalls = 0;
    double revenue = 0;
    std::array<double, 2> offered{}; ///< Channels, in each direction.
    std::array<double, 2> carried{};

    void add(const CallTally& other) {
        calls += other.calls;
        blockedCalls += other.blockedCalls;
        revenue += other.revenue;
        for (const int direction : {0, 1}) {
            offered[direction] += other.offered[direction];
            carried[direction] += other.carried[direction];
        }
    }

    int busierDirection() const {
        return std::pair(carried[1], offered[1]) > std::pair(carried[0], offered[0]) ? 1 : 0;
    }

    GroupSolution solution(int direction, int circuits) const {
        const double blocking = circuits == 0 ? 1 : calls > 0 ? std::min(1.0, blockedCalls / calls) : 0;
        return {offered[direction], 1, blocking, carried[direction], revenue};
    }
};

class ServiceModel : public TrafficModel {
public:
    ServiceModel(const Project& project, const TrafficNetwork& traffic)
        : network_(std::make_shared<ServiceNetwork>(compileServices(project))), traffic_(&traffic),
          calls_(*network_, project.study), start_(calls_.emptyNetwork()) {}

    std::unique_ptr<TrafficModel> clone() const override { return std::make_unique<ServiceModel>(*this); }

    StateSolution solveNominal(const failure::NetworkState& nominal, const std::stop_token& stop) override {
        StateSolution solution;
        start_ = calls_.emptyNetwork();
        solveOne(nominal, solution, stop);
        double offered = 0;
        double lost = 0;
        for (std::size_t row = 0; row < solution.flows.size(); ++row) {
            offered += traffic_->flows[row].erlangs;
            lost += traffic_->flows[row].erlangs * solution.flows[row].blocking;
        }
        // A start from a congested network could miss the lower of two fixed points.
        if (solution.converged && lost < 0.03 * offered)
            start_ = calls_.point();
        return solution;
    }

    void solve(std::span<const failure::NetworkState> states, std::span<StateSolution> solutions,
               const std::stop_token& stop) override {
        for (std::size_t index = 0; index < states.size(); ++index)
            solveOne(states[index], solutions[index], stop);
    }

private:
    void solveOne(const failure::NetworkState& state, StateSolution& solution, const std::stop_token& stop) {
        calls_.solve(start_, state.circuits, stop, solution);
        for (std::size_t row = 0; row < solution.flows.size(); ++row) {
            FlowSolution& flow = solution.flows[row];
            if (flow.blocking > 0.5 && isDisconnected(traffic_->flows[row].plan, state.circuits))
                flow = {1, 1, true};
        }
        tallyCalls();
        addPackets(state, solution);
        joinLegs(solution);
        measureGroups(state, solution);
        solution.extra.clear();
        forEachServiceOutput(outputs_, [&](double number) { solution.extra.push_back(number); });
    }

    void tallyCalls() {
        shares_.assign(network_->shares.size(), {});
        for (std::size_t index = 0; index < network_->gates.size(); ++index) {
            const Gate& gate = network_->gates[index];
            const double offered = calls_.point().loads[index];
            const double blocking = calls_.blockingAt(gate);
            const double carried = offered * (1 - blocking);
            shares_[gate.share].add({offered,
                                     offered * blocking,
                                     carried * network_->flows[gate.flow].tariff,
                                     {offered * gate.channels[0], offered * gate.channels[1]},
                                     {carried * gate.channels[0], carried * gate.channels[1]}});
        }
    }

    void addPackets(const failure::NetworkState& state, StateSolution& solution) {
        constexpr double secondsInHour = 3600;
        PacketSolution packets = solvePackets(*network_, state.circuits);
        solution.converged = solution.converged && packets.converged;
        outputs_.packetGroups = std::move(packets.groups);
        outputs_.packetDelaysMs.clear();
        for (std::size_t index = 0; index < packets.flows.size(); ++index) {
            const PacketFlow& flow = network_->packetFlows[index];
            const PacketFlowSolution& found = packets.flows[index];
            const double loss = std::min(1.0, found.loss);
            solution.flows[flow.flow] = {loss, found.route == 0 ? loss : 1, found.route < 0};
            outputs_.packetDelaysMs.push_back(found.delayMs);
            for (std::size_t hop = 0; hop < found.carried.size(); ++hop)
                shares_[flow.shares[found.route][hop]].revenue += found.carried[hop] * secondsInHour * flow.tariff;
        }
    }

    void joinLegs(StateSolution& solution) {
        outputs_.legBlocking.clear();
        for (const MultipartyLegs& call : network_->multipartyCalls) {
            double worst = 0;
            bool disconnected = false;
            for (const int leg : call.flows) {
                outputs_.legBlocking.push_back(solution.flows[leg].blocking);
                worst = std::max(worst, solution.flows[leg].blocking);
                disconnected = disconnected || solution.flows[leg].disconnected;
            }
            if (call.kind == MultipartyKind::Multipoint)
                for (const int leg : call.flows)
                    solution.flows[leg] = {worst, std::max(worst, solution.flows[leg].overflow), disconnected};
        }
    }

    void measureGroups(const failure::NetworkState& state, StateSolution& solution) {
        groups_.assign(network_->groups.size(), {});
        for (std::size_t share = 0; share < shares_.size(); ++share)
            groups_[network_->shares[share].group].add(shares_[share]);
        solution.groups.resize(groups_.size());
        for (std::size_t group = 0; group < groups_.size(); ++group)
            solution.groups[group] = groups_[group].solution(groups_[group].busierDirection(), state.circuits[group]);
        outputs_.shares.resize(shares_.size());
        for (std::size_t share = 0; share < shares_.size(); ++share) {
            const int group = network_->shares[share].group;
            outputs_.shares[share] = shares_[share].solution(groups_[group].busierDirection(), state.circuits[group]);
        }
    }

    std::shared_ptr<const ServiceNetwork> network_;
    const TrafficNetwork* traffic_;
    CallFixedPoint calls_;
    CallFixedPoint::Point start_;
    std::vector<CallTally> shares_;
    std::vector<CallTally> groups_;
    ServiceOutputs outputs_;
};

} // namespace

void readServiceOutputs(const ServiceNetwork& network, const StateSolution& solution, ServiceOutputs& outputs) {
    std::size_t legs = 0;
    for (const MultipartyLegs& call : network.multipartyCalls)
        legs += call.flows.size();
    outputs.shares.resize(network.shares.size());
    outputs.packetDelaysMs.resize(network.packetFlows.size());
    outputs.packetGroups.resize(network.packetGroups.size());
    outputs.legBlocking.resize(legs);
    auto next = solution.extra.begin();
    forEachServiceOutput(outputs, [&](double& number) { number = *next++; });
}

void copyGroupsToOutputs(const ServiceNetwork& network, StateSolution& solution) {
    ServiceOutputs outputs;
    for (const ServiceShare& share : network.shares)
        outputs.shares.push_back(solution.groups[share.group]);
    solution.extra.clear();
    forEachServiceOutput(outputs, [&](double number) { solution.extra.push_back(number); });
}

std::unique_ptr<TrafficModel> makeServiceModel(const Project& project, const TrafficNetwork& traffic) {
    return std::make_unique<ServiceModel>(project, traffic);
}

} // namespace trunkline::traffic
