#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/blocking/findings/blocking_json.h"
#include "core/failure/stopping_rules.h"
#include "core/io/project_file.h"
#include "core/traffic/telephone_model.h"
#include "tests/benchmarks/timed_cli.h"
#include "tests/support/metro_network.h"
#include "tests/support/plain_solver.h"
#include "tests/support/testing.h"

#include <QElapsedTimer>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include <set>

using namespace trunkline;

namespace {

double timeAnalyse(benchmark::State& state, const QStringList& arguments) {
    return testing::timeCli(state, QStringList{"analyse"} + arguments);
}

void analyseMetro(benchmark::State& state) {
    timeAnalyse(state, {testing::casePath("metro").c_str(), "--coverage", "0.99999", "--accuracy", "none"});
}

/// While it lives, the solver behaves as on a processor without AVX-512.
struct Avx2Only {
    Avx2Only() { hwy::DisableTargets(HWY_AVX3 | HWY_AVX3_DL); }
    ~Avx2Only() { hwy::DisableTargets(0); }
};

/// What analyseMetro does between the start and the end of its process.
void analyseMetroWithin(benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
        Project metro = testing::loadCase("metro");
        metro.study.coverage = 0.99999;
        const blocking::BlockingResult result = blocking::analyse(metro, {.threads = 2});
        JsonWriter json;
        benchmark::DoNotOptimize(json.object([&] { blocking::writeBlockingMembers(json, result, 2); }));
    }
}

void analyseMetroWithinAvx2(benchmark::State& state) {
    const Avx2Only avx2;
    analyseMetroWithin(state);
}

/// With the default study. The target is 4 s.
void analyseMetroCorrected(benchmark::State& state) {
    timeAnalyse(state, {testing::casePath("metro").c_str()});
}

/// Until the window has something to show. The target is a second.
void metroFirstFigures(benchmark::State& state) {
    const Project metro = testing::loadCase("metro", Study().accuracy);
    for ([[maybe_unused]] auto iteration : state) {
        std::stop_source stop;
        blocking::BlockingAnalysis(metro).run({.stop = stop.get_token(), .threads = 2}, [&](const auto& first) {
            benchmark::DoNotOptimize(blocking::blockingFindings(first));
            stop.request_stop();
        });
    }
}

void solveMetroByPairModel(benchmark::State& state) {
    Project metro = testing::loadCase("metro");
    metro.study.model = BlockingModel::Pair;
    const blocking::StateSolver solver(metro);
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(solver.solve({}));
}

/// The baseline solves each different network among the states of the unmerged components.
void analyseMetroAgainstPlainSolver(benchmark::State& state) {
    const double seconds =
        timeAnalyse(state, {testing::casePath("metro").c_str(), "--coverage", "0.99999", "--accuracy", "none"});
    Project metro = testing::loadCase("metro");
    metro.study.coverage = 0.99999;
    const blocking::StateSolver solver(metro);
    std::set<std::pair<std::vector<int>, std::vector<int>>> networks;
    for (const failure::FailureState& failure : failure::listStates(metro, {}).states) {
        failure::NetworkState network = solver.networkOf(failure.failed);
        networks.emplace(std::move(network.circuits), std::move(network.exchangesDown));
    }
    const testing::PlainSolver plain(metro);
    QElapsedTimer timer;
    timer.start();
    for (const auto& network : networks)
        benchmark::DoNotOptimize(plain.solve(network.first));
    const double plainSeconds = static_cast<double>(timer.elapsed()) / 1000;
    state.counters["plain_states"] = static_cast<double>(networks.size());
    state.counters["plain_s"] = plainSeconds;
    state.counters["speedup"] = plainSeconds / seconds;
}

void analyseTenfoldMetro(benchmark::State& state, const QStringList& options) {
    const QTemporaryDir folder;
    const QString file = folder.filePath("tenfold.trunkline");
    io::saveProject(testing::metroNetwork(10), file.toStdString());
    timeAnalyse(state, QStringList{file} + options);
}

/// 64 single failures on one thread, at several scales: the time for each flow should stay level.
void solveMetroStates(benchmark::State& state, traffic::Arithmetic arithmetic) {
    const blocking::StateSolver solver(testing::metroNetwork(static_cast<double>(state.range(0))));
    const Project& metro = solver.project();
    std::vector<failure::NetworkState> networks(64);
    for (std::size_t index = 0; index < networks.size(); ++index)
        networks[index] = solver.networkOf(std::vector{static_cast<int>(index * metro.components.size() / 64)});
    const auto model = traffic::makeTelephoneModel(solver.compiled().traffic, metro.study, arithmetic);
    model->solveNominal(solver.networkOf({}), {});
    std::vector<traffic::StateSolution> solutions(networks.size());
    for ([[maybe_unused]] auto iteration : state)
        model->solve(networks, solutions, {});
    const auto timeForEach = benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert;
    state.counters["state"] = {64, timeForEach};
    state.counters["flow"] = {64 * static_cast<double>(metro.flows.size()), timeForEach};
}

} // namespace

BENCHMARK(analyseMetro)->Iterations(10)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(analyseMetroWithin)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(analyseMetroWithinAvx2)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(analyseMetroCorrected)->Iterations(3)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(metroFirstFigures)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(solveMetroByPairModel)->Unit(benchmark::kMillisecond);
BENCHMARK(analyseMetroAgainstPlainSolver)->Iterations(10)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(analyseTenfoldMetro, uncorrected, {"--precision", "0.005", "--accuracy", "none"})
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(analyseTenfoldMetro, corrected, {})->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(solveMetroStates, vector, traffic::Arithmetic::Vector)
    ->Arg(1)
    ->Arg(3)
    ->Arg(10)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(solveMetroStates, scalar, traffic::Arithmetic::Scalar)->Arg(1)->Unit(benchmark::kMillisecond);
