#include "core/blocking/simulation/state_simulation.h"

#include "core/base/sorted_set.h"
#include "core/model/id_index.h"
#include "core/model/problem.h"
#include "core/traffic/services/demand.h"
#include "core/traffic/simulation/state_network.h"

#include <algorithm>
#include <numeric>

namespace trunkline::blocking {
namespace {

using FlowWeights = std::vector<std::pair<int, double>>;

/// Reads the blocking of flows from a run as the model reports it: multipoint legs take the worst of them.
class SimulationReader {
public:
    SimulationReader(const CompiledProject& compiled, const traffic::ServiceNetwork& network, const StateResult& model,
                     const traffic::SimulatedCalls& run)
        : compiled_(compiled), model_(model), run_(run), sourceOf_(network.flows.size()) {
        std::iota(sourceOf_.begin(), sourceOf_.end(), 0);
        for (const traffic::MultipartyLegs& call : network.multipartyCalls) {
            if (call.kind != MultipartyKind::Multipoint || call.flows.empty())
                continue;
            const int worst = std::ranges::max(call.flows, {}, [&](int leg) { return run.blocking(leg).value; });
            for (const int leg : call.flows)
                sourceOf_[leg] = worst;
        }
    }

    traffic::SimulatedValue sum(const FlowWeights& weights) const {
        FlowWeights sources;
        double packets = 0;
        for (const auto& [row, weight] : weights) {
            if (compiled_.project.flows[row].packetKbps)
                packets += weight * model_.solution.flows[row].blocking;
            else
                sources.emplace_back(sourceOf_[row], weight);
        }
        traffic::SimulatedValue total = run_.weightedBlocking(sources);
        total.value += packets;
        return total;
    }

    SimulatedLoss lossOf(const FlowWeights& weights) const {
        SimulatedLoss loss;
        FlowWeights revenues;
        for (const auto& [row, weight] : weights) {
            revenues.emplace_back(row, compiled_.traffic.flows[row].revenue);
            loss.modelBlocking += weight * model_.solution.flows[row].blocking;
            loss.modelRevenueLoss += revenues.back().second * model_.solution.flows[row].blocking;
        }
        loss.blocking = sum(weights);
        loss.revenueLoss = sum(revenues);
        return loss;
    }

private:
    const CompiledProject& compiled_;
    const StateResult& model_;
    const traffic::SimulatedCalls& run_;
    std::vector<int> sourceOf_;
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
        simulation.flows.push_back({reader.sum({{row, 1}}), run.totals.offered[row]});
    }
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
