#include "core/traffic/services/call_fixed_point.h"
#include "core/traffic/retries.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace trunkline::traffic {

CallFixedPoint::CallFixedPoint(const ServiceNetwork& network, const Study& study)
    : network_(&network), tolerance_(std::max(study.tolerance, 1e-12)), loadModel_(study.loadModel),
      firstFeed_(network.streams.size() + 1) {
    for (const Gate& gate : network.gates)
        for (const int stream : gate.streams)
            if (stream >= 0)
                ++firstFeed_[stream];
    std::partial_sum(firstFeed_.begin(), firstFeed_.end(), firstFeed_.begin());
    feeds_.resize(firstFeed_.back());
    for (int gate = static_cast<int>(network.gates.size()) - 1; gate >= 0; --gate)
        for (const int stream : network.gates[gate].streams)
            if (stream >= 0)
                feeds_[--firstFeed_[stream]] = {gate, network.gates[gate].flow};
}

CallFixedPoint::Point CallFixedPoint::emptyNetwork() const {
    return {network_->streams, std::vector<double>(network_->streams.size()),
            std::vector<double>(network_->gates.size()), std::vector<int>(network_->pools.size(), -1),
            std::vector<char>(network_->flows.size(), 1)};
}

double CallFixedPoint::blockingAt(const Gate& gate) const {
    const double first = point_.streams[gate.streams[0]].blocking;
    return gate.streams[1] < 0 ? first : std::max(first, point_.streams[gate.streams[1]].blocking);
}

/// Where no two steps share a gate, both approximations are this product. Most of the time goes here.
void CallFixedPoint::offerAlongDisjointRoutes(const CallFlow& flow, double erlangs) {
    const Gate* gates = network_->gates.data() + flow.firstGate;
    double* loads = point_.loads.data() + flow.firstGate;
    double reaching = erlangs;
    for (const PlanStep& step : flow.plan.steps) {
        const std::size_t count = step.slots.size();
        double busy = 0;
        double passing = reaching;
        for (std::size_t hop = 0; hop < count; ++hop) {
            const double blocking = blockingAt(gates[hop]);
            for (std::size_t before = 0; before < hop; ++before)
                loads[before] *= 1 - blocking;
            loads[hop] = passing;
            passing *= 1 - blocking;
            busy += (1 - busy) * blocking;
        }
        reaching *= busy;
        gates += count;
        loads += count;
    }
}

/// Approximation B.
void CallFixedPoint::offerAlongSteps(const CallFlow& flow, double erlangs, double* loads) {
    use_.evaluate(flow.plan, gateBlocking_);
    const Gate* const gates = network_->gates.data() + flow.firstGate;
    for (std::size_t step = 0; step < flow.held.size(); ++step) {
        if (flow.plan.steps[step].route < 0)
            continue;
        for (const int slot : flow.held[step]) {
            double load = erlangs * use_.reached(step);
            for (const int other : flow.plan.steps[step].slots)
                if (other != slot && other != gates[slot].outer)
                    load *= 1 - gateBlocking_[other];
            loads[slot] += load;
        }
    }
}

/// Approximation A: the calls that would take each gate if its group never blocked them.
void CallFixedPoint::offerWithGateOpen(const CallFlow& flow, double erlangs, double* loads) {
    const Gate* const gates = network_->gates.data() + flow.firstGate;
    for (int slot = 0; slot < std::ssize(gateBlocking_); ++slot) {
        const double kept = std::exchange(gateBlocking_[slot], 0);
        use_.evaluate(flow.plan, gateBlocking_, gates[slot].outer);
        gateBlocking_[slot] = kept;
        for (std::size_t step = 0; step < flow.held.size(); ++step)
            if (flow.plan.steps[step].route >= 0 && std::ranges::find(flow.held[step], slot) != flow.held[step].end())
                loads[slot] += erlangs * use_.used(step);
    }
}

void CallFixedPoint::readGates(const CallFlow& flow) {
    const Gate* const gates = network_->gates.data() + flow.firstGate;
    gateBlocking_.resize(flow.plan.groups.size());
    for (std::size_t slot = 0; slot < gateBlocking_.size(); ++slot) {
        double blocking = blockingAt(gates[slot]);
        if (gates[slot].outer >= 0) {
            const double outer = blockingAt(gates[gates[slot].outer]);
            blocking = outer < 1 ? std::max(0.0, blocking - outer) / (1 - outer) : 1;
        }
        gateBlocking_[slot] = blocking;
    }
}

void CallFixedPoint::offerLoads(int row) {
    const CallFlow& flow = network_->flows[row];
    point_.stale[row] = 0;
    const double erlangs =
        flow.erlangs * (flow.retryShare > 0 ? attemptsPerCaller(solutionOf(flow).blocking, flow.retryShare) : 1);
    if (flow.plan.disjoint)
        return offerAlongDisjointRoutes(flow, erlangs);
    readGates(flow);
    double* const loads = point_.loads.data() + flow.firstGate;
    std::fill_n(loads, gateBlocking_.size(), 0.0);
    if (loadModel_ == LoadModel::A)
        offerWithGateOpen(flow, erlangs, loads);
    else
        offerAlongSteps(flow, erlangs, loads);
}

FlowSolution CallFixedPoint::solutionOf(const CallFlow& flow) {
    if (flow.plan.steps.empty())
        return {};
    readGates(flow);
    use_.evaluate(flow.plan, gateBlocking_);
    FlowSolution solution{use_.blocking(), 0};
    for (const int slot : flow.plan.steps[0].slots)
        solution.overflow += (1 - solution.overflow) * gateBlocking_[slot];
    return solution;
}

/// Puts the pool's streams in `trial_`, with their present loads. False if those have hardly moved.
bool CallFixedPoint::gatherLoads(const CircuitPool& pool) {
    trial_.assign(point_.streams.begin() + pool.firstStream, point_.streams.begin() + pool.endStream);
    bool moved = false;
    for (int stream = pool.firstStream; stream < pool.endStream; ++stream) {
        double erlangs = 0;
        for (int feed = firstFeed_[stream]; feed < firstFeed_[stream + 1]; ++feed) {
            const auto [gate, flow] = feeds_[feed];
            if (point_.stale[flow] != 0)
                offerLoads(flow);
            erlangs += point_.loads[gate];
        }
        // A relative change in load changes blocking tens of times as much, so the test must be that much finer.
        moved = moved || std::abs(erlangs - point_.streams[stream].erlangs) > 0.02 * tolerance_ * erlangs;
        trial_[stream - pool.firstStream].erlangs = erlangs;
    }
    return moved;
}

void CallFixedPoint::visit(int index, int circuits, double damping, Sweep& sweep) {
    constexpr double smallBlocking = 1e-4; // Below this, changes count in absolute terms: they move no load.
    const CircuitPool& pool = network_->pools[index];
    if (!gatherLoads(pool) && point_.circuits[index] == circuits)
        return;
    group_.solve(circuits, trial_, pool.limits);
    point_.circuits[index] = circuits;
    for (int place = pool.firstStream; place < pool.endStream; ++place) {
        CallStream& stream = point_.streams[place];
        const double target = trial_[place - pool.firstStream].blocking;
        const double change = target - stream.blocking;
        stream = trial_[place - pool.firstStream];
        sweep.squaredChange += change * change;
        sweep.agreement += change * std::exchange(lastChange_[place], change);
        if (std::abs(target - point_.announced[place]) <= tolerance_ * std::max(target, smallBlocking))
            continue;
        sweep.moved = true;
        if (damping < 1) {
            stream.blocking -= (1 - damping) * change;
            point_.circuits[index] = -1;
        }
        point_.announced[place] = stream.blocking;
        for (int feed = firstFeed_[place]; feed < firstFeed_[place + 1]; ++feed)
            point_.stale[feeds_[feed].second] = 1;
    }
}

void CallFixedPoint::solve(const Point& start, std::span<const int> circuits, const std::stop_token& stop,
                           StateSolution& solution) {
    constexpr int mostSweeps = 20'000; // Close to a collapse, the iteration creeps.
    point_ = start;
    lastChange_.assign(point_.streams.size(), 0);
    std::vector<int> poolCircuits;
    poolCircuits.reserve(network_->pools.size());
    for (const CircuitPool& pool : network_->pools)
        poolCircuits.push_back(network_->groups[pool.group].partLeft(pool.part, circuits[pool.group]));
    double damping = 1;
    Sweep previous;
    solution.converged = false;
    for (solution.sweeps = 0; !solution.converged && solution.sweeps < mostSweeps; ++solution.sweeps) {
        Sweep sweep;
        for (int index = 0; index < std::ssize(poolCircuits) && !stop.stop_requested(); ++index)
            visit(index, poolCircuits[index], damping, sweep);
        if (stop.stop_requested())
            break;
        solution.converged = !sweep.moved;
        if (solution.sweeps > 2 && sweep.agreement < 0 && sweep.squaredChange > 0.5 * previous.squaredChange)
            damping = std::max(0.7 * damping, 0.02);
        previous = sweep;
    }
    solution.flows.clear();
    for (const CallFlow& flow : network_->flows)
        solution.flows.push_back(solutionOf(flow));
    network_->orders.sum(solution.flows);
}

} // namespace trunkline::traffic
