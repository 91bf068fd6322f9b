#include "core/traffic/simulation/state_network.h"
#include "core/traffic/retries.h"

#include <algorithm>
#include <cassert>

namespace trunkline::traffic {

StateNetwork::StateNetwork(const ServiceNetwork& network, std::span<const int> circuits) : network_(network) {
    assert(circuits.size() == network.groups.size());
    std::vector<int>& capacities = calls_.capacities;
    for (const CircuitPool& pool : network.pools) {
        resourceOfPool_.push_back(static_cast<int>(capacities.size()));
        capacities.push_back(network.groups[pool.group].partLeft(pool.part, circuits[pool.group]));
        capacities.insert(capacities.end(), pool.limits.begin(), pool.limits.end());
        calls_.groupOfResource.resize(capacities.size(), pool.group);
    }
    for (const CallFlow& flow : network.flows)
        addSource(flow);
}

void StateNetwork::addClaims(const Gate& gate) {
    for (const int index : gate.streams) {
        if (index < 0)
            continue;
        const CallStream& stream = network_.streams[index];
        const int resource = resourceOfPool_[network_.poolOfStream[index]];
        calls_.claims.push_back({resource, stream.channels, stream.channels + stream.reserved});
        if (stream.limit >= 0)
            calls_.claims.push_back({resource + 1 + stream.limit, stream.channels, stream.channels});
    }
}

void StateNetwork::addSource(const CallFlow& flow) {
    auto& [capacities, groupOfResource, claims, steps, sources] = calls_;
    const std::size_t firstStep = steps.size();
    for (int step = 0; step < std::ssize(flow.held); ++step) {
        const int firstClaim = static_cast<int>(claims.size());
        for (const int slot : flow.held[step])
            addClaims(network_.gates[flow.firstGate + slot]);
        const auto canBeMet = [&](const LossNetwork::Claim& claim) {
            return claim.needed <= calls_.capacities[claim.resource];
        };
        if (std::all_of(claims.begin() + firstClaim, claims.end(), canBeMet)) {
            steps.push_back({firstClaim, static_cast<int>(claims.size()), flow.plan.steps[step].route < 0});
            planStep_.push_back(step);
        } else {
            claims.resize(firstClaim);
        }
    }
    // Loss paths after the last usable route are dropped: a call that gets that far is lost with or without them.
    while (steps.size() > firstStep && steps.back().lost) {
        steps.pop_back();
        planStep_.pop_back();
    }
    sources.push_back({flow.erlangs, flow.holdingSeconds, static_cast<int>(firstStep), static_cast<int>(steps.size()),
                       flow.retryShare, flow.retrySeconds});
}

std::vector<double> StateNetwork::carriedByGroup(const SimulatedCalls& run) const {
    std::vector<std::array<double, 2>> channels(network_.groups.size());
    for (std::size_t row = 0; row < network_.flows.size(); ++row) {
        const CallFlow& flow = network_.flows[row];
        const auto offered = static_cast<double>(run.totals.offered[row]);
        const double blocking = offered > 0 ? static_cast<double>(run.totals.blocked[row]) / offered : 0;
        const double attempted = flow.erlangs * attemptsPerCaller(blocking, flow.retryShare);
        for (int step = calls_.sources[row].firstStep; offered > 0 && step < calls_.sources[row].endStep; ++step) {
            const double erlangs = attempted * static_cast<double>(run.carried[step]) / offered; // Little's law.
            for (const int slot : flow.held[planStep_[step]]) {
                const Gate& gate = network_.gates[flow.firstGate + slot];
                for (const int direction : {0, 1})
                    channels[network_.shares[gate.share].group][direction] += erlangs * gate.channels[direction];
            }
        }
    }
    std::vector<double> carried(channels.size());
    std::ranges::transform(channels, carried.begin(), [](const auto& both) { return std::max(both[0], both[1]); });
    return carried;
}

} // namespace trunkline::traffic
