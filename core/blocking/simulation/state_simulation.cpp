#include "core/blocking/simulation/state_simulation.h"

#include "core/base/sorted_set.h"
#include "core/model/id_index.h"
#include "core/model/problem.h"
#include "core/traffic/services/demand.h"
#include "core/traffic/simulation/state_network.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

using FlowWeights = std::vector<std::pair<int, double>>;

/// Reads the blocking of flows from a run as the model reports it: multipoint legs take the worst of them.
class SimulationReader {
public:
    SimulationReader(const CompiledProject& compiled, const traffic::ServiceNetwork& network, const StateResult& model,
                     const traffic::SimulatedCalls& run)
        : compiled_(compiled), model_(model), run_(run), sourcesOf_(network.orders.flowCount) {
        for (int source = 0; const traffic::RouteOrder& order : network.orders.all) {
            const double attempts =
                order.retryShare > 0 ? traffic::attemptsPerCaller(run.blocking(source).value, order.retryShare) : 1;
            sourcesOf_[order.flow].emplace_back(source++, order.share * attempts);
        }
        for (FlowWeights& sources : sourcesOf_) {
            double all = 0;
            for (const auto& source : sources)
                all += source.second;
            for (auto& source : sources)
                source.second /= all;
        }
        for (const traffic::MultipartyLegs& call : network.multipartyCalls) {
            if (call.kind != MultipartyKind::Multipoint || call.flows.empty())
                continue;
            const FlowWeights worst =
                sourcesOf_[std::ranges::max(call.flows, {}, [&](int leg) { return run.blocking(leg).value; })];
            for (const int leg : call.flows)
                sourcesOf_[leg] = worst;
        }
    }

    traffic::SimulatedValue sum(const FlowWeights& weights) const {
        FlowWeights sources;
        double packets = 0;
        for (const auto& [row, weight] : weights) {
            if (compiled_.project.flows[row].packetKbps)
                packets += weight * model_.solution.flows[row].blocking;
            else
                for (const auto& [source, share] : sourcesOf_[row])
                    sources.emplace_back(source, weight * share);
        }
        traffic::SimulatedValue total = run_.weightedBlocking(sources);
        total.value += packets;
        return total;
    }

    /// As sum(), of the shares of callers who give up.
    Estimate sumAbandoned(FlowWeights weights) const {
        if (!compiled_.traffic.hasRetries)
            return sum(weights);
        double value = 0;
        for (auto& [row, weight] : weights) {
            const traffic::CompiledFlow& flow = compiled_.traffic.flows[row];
            const double blocking = sum({{row, 1}}).value;
            value += weight * flow.abandoned(blocking);
            weight *= traffic::abandonedSlope(blocking, flow.retryShare);
        }
        return {value, sum(weights).halfWidth};
    }

    SimulatedLoss lossOf(const FlowWeights& weights) const {
        SimulatedLoss loss;
        FlowWeights revenues;
        for (const auto& [row, weight] : weights) {
            revenues.emplace_back(row, compiled_.traffic.flows[row].revenue);
            loss.modelBlocking += weight * model_.solution.flows[row].blocking;
            loss.modelRevenueLoss +=
                revenues.back().second * compiled_.traffic.flows[row].abandoned(model_.solution.flows[row].blocking);
        }
        loss.blocking = sum(weights);
        loss.revenueLoss = sumAbandoned(revenues);
        loss.abandoned = sumAbandoned(weights);
        return loss;
    }

private:
    const CompiledProject& compiled_;
    const StateResult& model_;
    const traffic::SimulatedCalls& run_;
    std::vector<FlowWeights> sourcesOf_; ///< By flow: each order of its routes, with its share of the attempts.
};

} // namespace

StateSimulator::StateSimulator(const CompiledProject& compiled)
    : compiled_(compiled), layout_(layOutServices(compiled)) {
    if (layout_.network.flows.empty())
        layout_.network = traffic::compileServices(compiled.project);
}

std::int64_t StateSimulator::fewestCalls() const {
    return traffic::fewestCalls(traffic::StateNetwork(layout_.network, compiled_.failures.nominalCircuits).calls());
}

double StateSimulator::callsPerHolding() const {
    return traffic::callsPerHolding(traffic::StateNetwork(layout_.network, compiled_.failures.nominalCircuits).calls());
}

StateSimulation StateSimulator::simulate(const StateResult& model, std::int64_t calls, const RunControl& control,
                                         const traffic::SimulationOptions& options) const {
    const traffic::StateNetwork state(layout_.network, model.network.circuits);
    const traffic::SimulatedCalls run = traffic::simulateCalls(state.calls(), calls, control, options);
    const SimulationReader reader(compiled_, layout_.network, model, run);
    StateSimulation simulation{.carried = state.carriedByGroup(run),
                               .calls = run.calls,
                               .warmUpCalls = run.warmUpCalls,
                               .batches = run.batches.size(),
                               .tooShort = run.tooShort,
                               .stopped = control.stopped() && run.calls < calls};
    for (std::size_t row = 0; row < run.groupOffered.size(); ++row)
        simulation.groups.push_back(
            {static_cast<double>(run.groupOffered[row]), static_cast<double>(run.groupBlocked[row])});
    simulation.groups.resize(simulation.carried.size());
    FlowWeights byTraffic;
    for (int row = 0; row < std::ssize(compiled_.traffic.flows); ++row) {
        const double erlangs = compiled_.traffic.flows[row].erlangs;
        byTraffic.emplace_back(row, erlangs > 0 ? erlangs / compiled_.offeredErlangs : 0);
        simulation.flows.push_back({reader.sum({{row, 1}}), 0});
    }
    for (std::size_t source = 0; const traffic::RouteOrder& order : layout_.network.orders.all)
        simulation.flows[order.flow].calls += run.totals.offered[source++];
    simulation.network = reader.lossOf(byTraffic);
    for (const FlowSet& service : layout_.services)
        simulation.services.push_back(reader.lossOf(service.weights));
    for (const FlowSet& call : layout_.multipartyCalls)
        simulation.multipartyCalls.push_back(reader.lossOf(call.weights));
    return simulation;
}

SimulationCheck checkBySimulation(const Project& project, const Ids& failed, std::int64_t calls,
                                  const RunControl& control) {
    const SortedSet rows = sortedSetOf(IdIndex(project).components(failed));
    SimulationCheck check{compileProject(project)};
    if (check.compiled->project.flows.empty())
        throw InputError("no-flows", msg("The project has no flows to simulate."));
    check.model = StateSolver(check.compiled).solve(rows, control.stop);
    if (!traffic::usesServices(project)) {
        Project other = project;
        using enum BlockingModel;
        other.study.model = project.study.model == Erlang ? TwoMoment : Erlang;
        if (const StateResult state = StateSolver(other).solve(rows, control.stop); state.solution.converged)
            check.otherModelBlocking = state.totals.blocking;
    }
    const StateSimulator simulator(*check.compiled);
    check.layout = simulator.layout();
    check.simulation = simulator.simulate(check.model, calls, control);
    return check;
}

} // namespace trunkline::blocking
