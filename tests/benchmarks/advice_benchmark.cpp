#include "core/base/progress.h"
#include "core/economics/economics.h"
#include "core/economics/headroom.h"
#include "core/io/project_file.h"
#include "core/planning/advice/advice.h"
#include "tests/support/testing.h"

#include <benchmark/benchmark.h>

using namespace trunkline;

namespace {

Project pricedMetro() {
    return io::loadProject(testing::sourcePath("resources/examples/metro.trunkline"));
}

void metroEconomics(benchmark::State& state) {
    const Project project = pricedMetro();
    for ([[maybe_unused]] auto iteration : state)
        state.counters["loss"] = economics::analyse(project, {}).loss().value;
}

void metroHeadroom(benchmark::State& state) {
    const Project project = pricedMetro();
    for ([[maybe_unused]] auto iteration : state)
        state.counters["orders"] = static_cast<double>(economics::headroom(project, {}, {}).orders.size());
}

/// Also analyses the plan afresh, with another seed, outside the time.
void metroAdvice(benchmark::State& state) {
    const Project project = pricedMetro();
    planning::Advice advice;
    for ([[maybe_unused]] auto iteration : state) {
        const Stopwatch clock;
        advice = planning::advise(
            project, {}, {}, [&](const planning::Advice&) { state.counters["firstListSeconds"] = clock.seconds(); });
    }
    const planning::AdvicePlan plan = advice.plan.value_or(planning::AdvicePlan());
    const auto totalOf = [](const Project& network) {
        return economics::analyseYear(network, {.seed = 2}).total().value;
    };
    state.counters["screened"] = static_cast<double>(advice.screened);
    state.counters["moves"] = static_cast<double>(plan.moves.size());
    state.counters["claimed"] = plan.saving.value;
    state.counters["afresh"] = totalOf(project) - totalOf(withMoves(project, movesOf(plan.moves)));
}

} // namespace

BENCHMARK(metroEconomics)->Unit(benchmark::kSecond)->UseRealTime();
BENCHMARK(metroHeadroom)->Unit(benchmark::kSecond)->UseRealTime();
BENCHMARK(metroAdvice)->Unit(benchmark::kSecond)->UseRealTime();
