#include "core/traffic/services/packet_network.h"

#include "core/traffic/services/packet_queue.h"

#include <algorithm>
#include <cmath>

namespace trunkline::traffic {
namespace {

class PacketSolver {
public:
    PacketSolver(const ServiceNetwork& network, std::span<const int> circuits) : network_(network) {
        constexpr double channelBitsPerSecond = 64'000;
        for (const PacketQueue& queue : network.queues)
            queues_.push_back({queue.group < 0 ? queue.packetsPerSecond
                                               : channelBitsPerSecond * network.groups[queue.group].packetChannelsLeft(
                                                                            circuits[queue.group])});
        for (const PacketFlow& flow : network.packetFlows) {
            const auto intact = std::ranges::find_if(flow.routes, [&](const PacketFlow::Route& route) {
                return std::ranges::all_of(route.queues, [&](int queue) { return queues_[queue].speed > 0; });
            });
            solution_.flows.push_back({intact == flow.routes.end() ? -1 : int(intact - flow.routes.begin())});
        }
    }

    PacketSolution solve() {
        constexpr int mostRounds = 5000;
        solution_.converged = false;
        // Where no queue feeds back into itself, a few undamped rounds reach the fixed point. Loops need damping.
        for (int round = 0; round < mostRounds && !solution_.converged; ++round) {
            offerPackets();
            solution_.converged = updateQueues(round < 20 ? 1 : round < 500 ? 0.4 : 0.05);
        }
        for (std::size_t index = 0; index < solution_.flows.size(); ++index)
            if (solution_.flows[index].route >= 0)
                measureFlow(network_.packetFlows[index], solution_.flows[index]);
        for (std::size_t group = 0; group < network_.packetGroups.size(); ++group)
            solution_.groups.push_back(measureGroup(queues_[2 * group], queues_[2 * group + 1]));
        return std::move(solution_);
    }

private:
    struct Queue {
        double speed = 0;   ///< Bits a second for a group, and packets a second for a handler.
        double packets = 0; ///< Offered, a second.
        double load = 0;
        QueueOutcome outcome;

        double meanServiceSeconds() const { return packets > 0 ? load / packets : 0; }
    };

    double serviceSeconds(int queue, double bits) const {
        return (network_.queues[queue].group < 0 ? 1 : bits) / queues_[queue].speed;
    }

    template <typename Visit>
    void walk(const PacketFlow::Route& route, int direction, const Visit& visit) const {
        if (direction == 0)
            std::ranges::for_each(route.queues, visit);
        else
            std::for_each(route.queues.rbegin(), route.queues.rend(),
                          [&](int queue) { visit(network_.queues[queue].opposite); });
    }

    void offerPackets() {
        for (Queue& queue : queues_)
            queue.packets = queue.load = 0;
        for (std::size_t index = 0; index < solution_.flows.size(); ++index) {
            const PacketFlow& flow = network_.packetFlows[index];
            const int route = solution_.flows[index].route;
            for (int direction = 0; direction < 2 && route >= 0; ++direction) {
                double packets = flow.packetsPerSecond[direction];
                walk(flow.routes[route], direction, [&](int queue) {
                    queues_[queue].packets += packets;
                    queues_[queue].load += packets * serviceSeconds(queue, flow.packetBits[direction]);
                    packets *= 1 - queues_[queue].outcome.loss;
                });
            }
        }
    }

    bool updateQueues(double step) {
        bool settled = true;
        for (std::size_t index = 0; index < queues_.size(); ++index) {
            QueueOutcome& outcome = queues_[index].outcome;
            const double before = outcome.loss;
            outcome = finiteQueue(queues_[index].load, network_.queues[index].places);
            if (std::abs(outcome.loss - before) > 1e-10 * (1 - outcome.loss) + 1e-15) {
                outcome.loss = before + step * (outcome.loss - before);
                settled = false;
            }
        }
        return settled;
    }

    void measureFlow(const PacketFlow& flow, PacketFlowSolution& solution) const {
        const PacketFlow::Route& route = flow.routes[solution.route];
        const double total = flow.packetsPerSecond[0] + flow.packetsPerSecond[1];
        solution.loss = 0;
        solution.carried.resize(route.groups.size());
        for (int direction = 0; direction < (flow.packetsPerSecond[1] > 0 ? 2 : 1); ++direction) {
            double loss = 0;
            std::size_t crossed = 0;
            walk(route, direction, [&](int index) {
                const Queue& queue = queues_[index];
                loss += (1 - loss) * queue.outcome.loss;
                solution.delayMs[direction] += 1000 * (queue.outcome.packetsAhead * queue.meanServiceSeconds() +
                                                       serviceSeconds(index, flow.packetBits[direction]));
                if (network_.queues[index].group < 0)
                    return;
                solution.carried[direction == 0 ? crossed : route.groups.size() - 1 - crossed] +=
                    flow.packetsPerSecond[direction] * (1 - loss);
                ++crossed;
            });
            solution.loss += total > 0 ? loss * flow.packetsPerSecond[direction] / total : loss;
        }
    }

    static PacketGroupSolution measureGroup(const Queue& forward, const Queue& back) {
        const auto delayMs = [](const Queue& queue) {
            return 1000 * (queue.outcome.packetsAhead + 1) * queue.meanServiceSeconds();
        };
        if (forward.speed == 0)
            return {};
        return {std::max(forward.load, back.load), std::max(forward.outcome.loss, back.outcome.loss),
                std::max(delayMs(forward), delayMs(back))};
    }

    const ServiceNetwork& network_;
    std::vector<Queue> queues_;
    PacketSolution solution_;
};

} // namespace

PacketSolution solvePackets(const ServiceNetwork& network, std::span<const int> circuits) {
    return PacketSolver(network, circuits).solve();
}

} // namespace trunkline::traffic
