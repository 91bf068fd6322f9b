#include "core/io/maps/map_export.h"
#include "core/io/project_file.h"
#include "core/network/diversity_checks.h"
#include "core/proximity/proximity_findings.h"
#include "tests/benchmarks/national_network.h"

#include <benchmark/benchmark.h>

using namespace trunkline;

namespace {

/// The argument is the distance in metres.
void nationalProximity(benchmark::State& state) {
    Project project = testing::nationalNetwork();
    project.study.proximityMetres = static_cast<double>(state.range(0));
    for ([[maybe_unused]] auto iteration : state) {
        const proximity::Proximity result = proximity::analyse(project, {});
        benchmark::DoNotOptimize(proximity::proximityFindings(project, result));
        state.counters["pairs"] = static_cast<double>(result.pairs.size());
    }
}
BENCHMARK(nationalProximity)->Arg(50)->Arg(1000)->Unit(benchmark::kMillisecond)->UseRealTime();

void onNationalNetwork(benchmark::State& state, std::size_t (*work)(const Project&)) {
    const Project project = testing::nationalNetwork();
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(work(project));
}

std::size_t checkNational(const Project& project) {
    return validateWithDiversity(project).size();
}

std::size_t writeAndReadNational(const Project& project) {
    return io::parseProject(io::projectText(project)).project.components.size();
}

std::size_t exportNational(const Project& project) {
    return io::kmlText(io::networkFeatures(project)).size();
}

BENCHMARK_CAPTURE(onNationalNetwork, check, checkNational)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(onNationalNetwork, writeAndRead, writeAndReadNational)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(onNationalNetwork, exportKml, exportNational)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
