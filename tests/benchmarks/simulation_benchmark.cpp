#include "core/blocking/best_state_solver.h"
#include "core/blocking/blocking_analysis.h"
#include "core/blocking/simulation/state_simulation.h"
#include "core/io/import/import_source.h"
#include "core/model/id_index.h"
#include "core/model/scenario.h"
#include "core/planning/dimensioning/switched_network.h"
#include "tests/support/testing.h"

#include <benchmark/benchmark.h>

using namespace trunkline;
using namespace trunkline::blocking;

namespace {

/// Calls a second on one core, warm-up included.
void simulatorSpeed(benchmark::State& state, const char* example) {
    const StateSolver solver(testing::loadCase(example));
    const StateResult nominal = solver.solve({});
    const StateSimulator simulator(solver.compiled());
    double calls = 0;
    for ([[maybe_unused]] auto iteration : state) {
        const StateSimulation run = simulator.simulate(nominal, 30'000'000, {.threads = 1});
        calls += static_cast<double>(run.calls + run.warmUpCalls);
    }
    state.counters["calls"] = {calls, benchmark::Counter::kIsRate};
}

/// An example (the mesh under overload), or a public topology made into a telephone network by the two-moment model.
Project networkNamed(const std::string& name) {
    if (name == "mesh") {
        const Project mesh = testing::loadCase(name);
        return applyScenario(mesh, *findScenario(mesh, "Overload"));
    }
    if (!name.starts_with("sndlib"))
        return testing::loadCase(name);
    Project topology = io::importSource(io::readSource(testing::sourcePath("../shared/real/" + name))).project;
    topology.study.accuracy = 0;
    return planning::switchedNetwork(topology, {}, {}).project;
}

/// Network blocking by simulation, and the error of each model and of the default figures, all in percent.
void modelError(benchmark::State& state, const std::string& name, const Ids& failed) {
    if (name.starts_with("sndlib") && !std::filesystem::exists(testing::sourcePath("../shared/real/" + name)))
        return state.SkipWithError("The public network files are absent.");
    Project project = networkNamed(name);
    const std::vector<int> rows = IdIndex(project).components(failed);
    for ([[maybe_unused]] auto iteration : state) {
        // Its seed is not that of the default figures, whose calls it would otherwise share.
        const SimulationCheck check = checkBySimulation(project, failed, 200'000'000, {.seed = 2});
        const double simulated = check.simulation.network.blocking.value;
        state.counters["simulated"] = 100 * simulated;
        state.counters["half_width"] = 100 * check.simulation.network.blocking.halfWidth;
        for (const auto& [key, model] :
             {std::pair("erlang", BlockingModel::Erlang), std::pair("two_moment", BlockingModel::TwoMoment),
              std::pair("pair", BlockingModel::Pair)}) {
            project.study.model = model;
            state.counters[key] = 100 * (StateSolver(project).solve(rows).totals.blocking / simulated - 1);
        }
        project.study = {};
        const CorrectedState best = BestStateSolver(project).solve(rows, {});
        state.counters["best"] = 100 * (best.totals.blocking / simulated - 1);
        state.counters["best_half_width"] = 100 * best.blockingError.halfWidth() / simulated;
    }
}

/// Each flow is split into calls of 1, 2 and 6 channels, which together offer as many channels as it did.
Project metroWithThreeWidths() {
    Project project = testing::loadCase("metro");
    std::vector<Flow> flows;
    for (const auto& [channels, share] : {std::pair{1, 0.7}, std::pair{2, 0.15}, std::pair{6, 0.15}}) {
        const std::string service = std::to_string(64 * channels) + "k";
        project.services.push_back({service});
        for (Flow flow : project.flows) {
            flow.id += " " + service;
            flow.service = service;
            flow.channels = channels;
            flow.erlangs *= share / channels;
            flows.push_back(std::move(flow));
        }
    }
    project.flows = std::move(flows);
    project.study.coverage = 0.9999;
    return project;
}

void metroThreeWidths(benchmark::State& state) {
    const Project project = metroWithThreeWidths();
    for ([[maybe_unused]] auto iteration : state) {
        const BlockingResult result = analyse(project);
        state.counters["solved"] = static_cast<double>(result.states.solved);
        state.counters["unconverged"] = static_cast<double>(result.states.unconverged);
    }
}

void onceInSeconds(benchmark::internal::Benchmark* benchmark) {
    benchmark->Unit(benchmark::kSecond)->Iterations(1)->MeasureProcessCPUTime();
}

} // namespace

BENCHMARK_CAPTURE(simulatorSpeed, metro, "metro")->Apply(onceInSeconds);
BENCHMARK_CAPTURE(simulatorSpeed, isdn, "isdn")->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, metro_nominal, "metro", Ids{})->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, metro_tandem, "metro", Ids{"T05"})->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, isdn_nominal, "isdn", Ids{})->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, isdn_spoke_duct, "isdn", Ids{"duct MA-T"})->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, mesh, "mesh", Ids{})->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, germany50, "sndlib-germany50.txt", Ids{})->Apply(onceInSeconds);
BENCHMARK(metroThreeWidths)->Apply(onceInSeconds);
