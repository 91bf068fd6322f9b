#include "core/blocking/blocking_analysis.h"
#include "core/io/import/import_source.h"
#include "core/planning/dimensioning/switched_network.h"
#include "core/planning/ducts/duct_design.h"
#include "core/planning/routing/flow_alternatives.h"
#include "tests/support/testing.h"

#include <benchmark/benchmark.h>

using namespace trunkline;
using namespace trunkline::planning;

namespace {

void ductSelection(benchmark::State& state, DuctMethod method) {
    const Project project = testing::loadCase("transport-ducts");
    for ([[maybe_unused]] auto iteration : state)
        state.counters["km"] = selectDucts(project, {{method}}, {}).designs.front().lengthKm;
}

void metroAlternative(benchmark::State& state, FlowStep step) {
    const Project project = testing::loadCase("metro", Study().accuracy);
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(alterFlows(project, {step}, {}));
}

void metroDimensioning(benchmark::State& state, const DimensioningGoal& goal) {
    const Project project = testing::loadCase("metro", Study().accuracy);
    for ([[maybe_unused]] auto iteration : state)
        state.counters["circuits"] = static_cast<double>(circuitsOf(dimension(project, goal, {}).trunks));
}

void publicFileToResults(benchmark::State& state, const std::string& name) {
    const std::filesystem::path path = testing::sourcePath("../shared/real") / name;
    if (!std::filesystem::exists(path))
        return state.SkipWithError("The public network files are absent.");
    for ([[maybe_unused]] auto iteration : state) {
        const Project project = switchedNetwork(io::importSource(io::readSource(path)).project, {}, {}).project;
        state.counters["coverage"] = blocking::analyse(project).states.coverage;
    }
}

} // namespace

BENCHMARK_CAPTURE(ductSelection, ears, DuctMethod::Ears)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(ductSelection, doubleTree, DuctMethod::DoubleTree)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(ductSelection, loading, DuctMethod::Loading)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(ductSelection, best, DuctMethod::Best)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(metroAlternative, shortest, FlowStep::ShortestRoutes)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(metroAlternative, diverse, FlowStep::DiverseRoutes)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(metroDimensioning, nominal, DimensioningGoal{})->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(metroDimensioning, singleFailures, DimensioningGoal{0.01, 0.1})->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(publicFileToResults, kdl, "zoo-Kdl.gml")->Unit(benchmark::kSecond)->UseRealTime();
