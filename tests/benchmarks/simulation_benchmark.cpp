#include "core/blocking/blocking_analysis.h"
#include "core/blocking/simulation/state_simulation.h"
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

/// Network blocking by simulation, and each model's error, all in percent.
void modelError(benchmark::State& state, const char* example, const Ids& failed) {
    const Project project = testing::loadCase(example);
    for ([[maybe_unused]] auto iteration : state) {
        const SimulationCheck check = checkBySimulation(project, failed, 100'000'000);
        const auto [simulated, halfWidth] = check.simulation.network.blocking;
        const bool twoMoment = check.compiled->project.study.model == BlockingModel::TwoMoment;
        state.counters["simulated"] = 100 * simulated;
        state.counters["half_width"] = 100 * halfWidth;
        state.counters[twoMoment ? "two_moment" : "one_moment"] = 100 * (check.model.totals.blocking / simulated - 1);
        if (check.otherModelBlocking)
            state.counters[twoMoment ? "erlang" : "two_moment"] = 100 * (*check.otherModelBlocking / simulated - 1);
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
BENCHMARK_CAPTURE(modelError, metro_duct, "metro", Ids{"D01-02"})->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, metro_site_and_cable, "metro", (Ids{"S20", "K01-07"}))->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, metro_power, "metro", Ids{"Power1"})->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, isdn_nominal, "isdn", Ids{})->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, isdn_ring_duct, "isdn", Ids{"duct CA-AI"})->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, isdn_spoke_duct, "isdn", Ids{"duct MA-T"})->Apply(onceInSeconds);
BENCHMARK_CAPTURE(modelError, isdn_transit, "isdn", Ids{"T"})->Apply(onceInSeconds);
BENCHMARK(metroThreeWidths)->Apply(onceInSeconds);
