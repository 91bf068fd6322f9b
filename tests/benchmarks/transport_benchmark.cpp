#include "core/availability/availability.h"
#include "core/io/import/import_source.h"
#include "core/planning/routing/connection_routing.h"
#include "core/sla/sla.h"
#include "core/survivability/survivability.h"
#include "tests/support/testing.h"

#include <benchmark/benchmark.h>

#include <algorithm>

namespace {

using namespace trunkline;

/// SNDlib's germany50 with all its 662 connections on shared protection. Skips the benchmark without the file.
std::optional<Project> sharedGermany50(benchmark::State& state) {
    const std::filesystem::path path = testing::sourcePath("../shared/real/sndlib-germany50.txt");
    if (!std::filesystem::exists(path)) {
        state.SkipWithError("Skipped: sndlib-germany50.txt is absent.");
        return std::nullopt;
    }
    const Project imported = io::importSource(io::readSource(path)).project;
    return planning::routeConnections(imported, {.scheme = planning::ProtectionScheme::Shared}).project;
}

void germany50Availability(benchmark::State& state) {
    const std::optional<Project> project = sharedGermany50(state);
    if (!project)
        return;
    availability::Availability result;
    while (state.KeepRunning())
        result = availability::analyse(*project, {});
    double gap = 0;
    for (const availability::ConnectionAvailability& connection : result.connections)
        gap = std::max(gap, (connection.upper - connection.lower) / connection.unavailability);
    state.counters["connections"] = static_cast<double>(result.connections.size());
    state.counters["states"] = static_cast<double>(result.states);
    state.counters["widest_gap"] = gap;
}

void germany50RiskCurve(benchmark::State& state) {
    const std::optional<Project> project = sharedGermany50(state);
    if (!project)
        return;
    sla::SlaRisk result;
    while (state.KeepRunning())
        result = sla::analyse(*project, sla::DefaultRepairs::None, {});
    state.SetLabel(sla::methodChoice(result.assessment.method).key);
    state.counters["risk_at_99.9%"] = result.assessment.targets.front().risk.value;
    state.counters["error_bound"] = result.assessment.errorBound().value_or(0);
}

void germany50Survivability(benchmark::State& state) {
    const std::optional<Project> project = sharedGermany50(state);
    if (!project)
        return;
    survivability::Survivability result;
    while (state.KeepRunning())
        result = survivability::analyse(*project, {});
    state.counters["expected"] = result.expected;
    state.counters["half_width"] = result.halfWidth;
}

} // namespace

BENCHMARK(germany50Availability)->Unit(benchmark::kSecond)->MeasureProcessCPUTime()->UseRealTime();
BENCHMARK(germany50RiskCurve)->Unit(benchmark::kSecond)->MeasureProcessCPUTime()->UseRealTime();
BENCHMARK(germany50Survivability)->Unit(benchmark::kSecond)->MeasureProcessCPUTime()->UseRealTime();
