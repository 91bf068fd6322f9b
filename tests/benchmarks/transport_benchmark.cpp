#include "core/availability/availability.h"
#include "core/failure/transport_state.h"
#include "core/io/import/import_source.h"
#include "core/planning/dimensioning/link_sizing.h"
#include "core/planning/routing/connection_routing.h"
#include "core/sla/sla.h"
#include "core/survivability/survivability.h"
#include "tests/benchmarks/germany50.h"
#include "tests/support/testing.h"

#include <benchmark/benchmark.h>

#include <algorithm>

namespace {

using namespace trunkline;

using testing::germany50With;
using testing::Scheme;

/// From the project to every connection's path and next cuts, with the busiest duct cut.
void germany50RestoredState(benchmark::State& state) {
    const std::optional<Project> project = germany50With(Scheme::Restored, state);
    if (!project)
        return;
    const std::vector<LinkLoad> loads = linkLoads(*project);
    const int busiest = static_cast<int>(std::ranges::max_element(loads, {}, &LinkLoad::booked) - loads.begin());
    failure::TransportState found;
    while (state.KeepRunning())
        found = failure::TransportStates(*project).at({&busiest, 1});
    state.counters["restored"] = static_cast<double>(
        std::ranges::count(found.connections, failure::Service::Restored, &failure::ConnectionState::service));
}

void germany50LinkSizing(benchmark::State& state) {
    const std::optional<Project> project = germany50With(Scheme::Restored, state);
    if (!project)
        return;
    while (state.KeepRunning())
        state.counters["channel_km"] = planning::sizeLinks(*project, {.failures = 2}, {}).channelKm();
}

void germany50Availability(benchmark::State& state, Scheme scheme) {
    const std::optional<Project> project = germany50With(scheme, state);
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
    const std::optional<Project> project = germany50With(Scheme::Shared, state);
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
    const std::optional<Project> project = germany50With(Scheme::Shared, state);
    if (!project)
        return;
    survivability::Survivability result;
    while (state.KeepRunning())
        result = survivability::analyse(*project, {});
    state.counters["expected"] = result.expected;
    state.counters["half_width"] = result.halfWidth;
}

} // namespace

BENCHMARK_CAPTURE(germany50Availability, shared, Scheme::Shared)
    ->Unit(benchmark::kSecond)
    ->MeasureProcessCPUTime()
    ->UseRealTime();
BENCHMARK_CAPTURE(germany50Availability, restored, Scheme::Restored)
    ->Unit(benchmark::kSecond)
    ->MeasureProcessCPUTime()
    ->UseRealTime();
BENCHMARK(germany50RestoredState)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime()->UseRealTime();
BENCHMARK(germany50LinkSizing)->Unit(benchmark::kSecond)->MeasureProcessCPUTime()->UseRealTime();
BENCHMARK(germany50RiskCurve)->Unit(benchmark::kSecond)->MeasureProcessCPUTime()->UseRealTime();
BENCHMARK(germany50Survivability)->Unit(benchmark::kSecond)->MeasureProcessCPUTime()->UseRealTime();
