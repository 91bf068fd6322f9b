#include "core/traffic/simulation/simulator.h"

#include "core/base/progress.h"
#include "core/base/threads.h"
#include "core/traffic/simulation/call_process.h"

#include <atomic>
#include <bit>
#include <numeric>

namespace trunkline::traffic {
namespace {

/// How the calls are split. It follows from the network and the number of calls alone.
struct SimulationSchedule {
    int streams = 2;
    int batchesEach = 1;
    std::int64_t warmUp = 0;
    bool tooShort = false;
};

SimulationSchedule scheduleSimulation(double callsPerHolding, std::int64_t calls, int mostStreams) {
    constexpr double warmUpHoldings = 15; // An empty group fills as 1 - exp(-t), and overflow follows it.
    constexpr double batchHoldings = 10;
    const auto powerOfTwo = [](double wanted, double least, double most) {
        return static_cast<int>(std::bit_floor(static_cast<unsigned>(std::clamp(wanted, least, most))));
    };
    const auto counted = static_cast<double>(calls);
    const double wanted = 1000 + warmUpHoldings * callsPerHolding;
    const double warmUp = std::min(wanted, std::max(counted, 1e7));
    const int streams = std::min(powerOfTwo(counted / (20 * warmUp), 2, 64), mostStreams);
    const int batches = std::max(streams, powerOfTwo(counted / (1 + batchHoldings * callsPerHolding), 8, 32));
    return {streams, batches / streams, static_cast<std::int64_t>(warmUp),
            warmUp < wanted || counted / batches < 3 * callsPerHolding};
}

/// Runs calls in short stretches, between which it reports progress and looks for a request to stop. Returns the
/// number that it did run.
std::int64_t runCalls(CallProcess& process, std::int64_t calls, CallCounts& counts, const RunControl& control,
                      StepCounter& progress, double load = 1) {
    std::int64_t done = 0;
    while (done < calls && !control.stopped()) {
        const std::int64_t stretch = std::min<std::int64_t>(calls - done, 200'000);
        process.run(stretch, counts, load);
        done += stretch;
        progress.advance(stretch);
    }
    return done;
}

void addSimulatedBatch(SimulatedCalls& run, const LossNetwork& network, const CallCounts& counts) {
    SimulatedCalls::Batch batch{counts.blocked, counts.blocked};
    std::int64_t calls = 0;
    for (std::size_t source = 0; source < network.sources.size(); ++source) {
        for (int step = network.sources[source].firstStep; step < network.sources[source].endStep; ++step) {
            batch.offered[source] += counts.carried[step];
            run.carried[step] += counts.carried[step];
        }
        run.totals.offered[source] += batch.offered[source];
        run.totals.blocked[source] += batch.blocked[source];
        calls += batch.offered[source];
    }
    std::ranges::transform(run.groupOffered, counts.groupOffered, run.groupOffered.begin(), std::plus());
    std::ranges::transform(run.groupBlocked, counts.groupBlocked, run.groupBlocked.begin(), std::plus());
    run.calls += calls;
    if (calls > 0)
        run.batches.push_back(std::move(batch));
}

} // namespace

SimulatedValue SimulatedCalls::blocking(int source) const {
    const std::pair<int, double> alone{source, 1};
    return weightedBlocking({&alone, 1});
}

SimulatedValue SimulatedCalls::weightedBlocking(std::span<const std::pair<int, double>> weights) const {
    SimulatedValue sum;
    double unknown = 0;
    double simulatedWeight = 0;
    double simulatedCalls = 0;
    // Each blocking is a ratio of two counts, whose variance comes from its linearisation (the delta method).
    std::vector<double> residuals(batches.size());
    for (const auto& [source, weight] : weights) {
        const auto offered = static_cast<double>(totals.offered[source]);
        if (offered == 0) {
            (withoutRoute[source] ? sum.value : unknown) += weight;
            continue;
        }
        const double share = static_cast<double>(totals.blocked[source]) / offered;
        sum.value += weight * share;
        simulatedWeight += weight;
        simulatedCalls += offered;
        for (std::size_t i = 0; i < batches.size(); ++i)
            residuals[i] += weight * (batches[i].blocked[source] - share * batches[i].offered[source]) / offered;
    }
    const auto count = static_cast<double>(batches.size());
    const double squares = std::inner_product(residuals.begin(), residuals.end(), residuals.begin(), 0.0);
    if (count < 2)
        sum.halfWidth = simulatedWeight;
    else if (squares > 0)
        sum.halfWidth = confidenceFactor(count) * std::sqrt(squares * count / (count - 1));
    else if (simulatedCalls > 0) // No call was blocked, or every one: the rule of three.
        sum.halfWidth = simulatedWeight * std::min(1.0, ruleOfThree / simulatedCalls);
    if (count >= 2 && squares > 0) {
        for (double& residual : residuals)
            residual *= sum.halfWidth / std::sqrt(squares);
        sum.batchErrors = std::move(residuals);
    }
    sum.halfWidth += unknown;
    return sum;
}

double callsPerHolding(const LossNetwork& network) {
    return ArrivalTable(network).callsPerHolding();
}

std::int64_t fewestCalls(const LossNetwork& network) {
    return static_cast<std::int64_t>(std::clamp(50 * callsPerHolding(network), 1e5, 1e8));
}

SimulatedCalls simulateCalls(const LossNetwork& network, std::int64_t calls, const RunControl& control,
                             const SimulationOptions& options) {
    const std::vector<std::int64_t> byGroup(
        network.groupOfResource.empty() ? 0 : std::ranges::max(network.groupOfResource) + 1);
    const CallCounts zero{std::vector<std::int64_t>(network.sources.size()),
                          std::vector<std::int64_t>(network.steps.size()), byGroup, byGroup};
    SimulatedCalls run{.totals = {zero.blocked, zero.blocked},
                       .carried = zero.carried,
                       .groupOffered = byGroup,
                       .groupBlocked = byGroup};
    for (const LossNetwork::Source& source : network.sources)
        run.withoutRoute.push_back(source.firstStep == source.endStep);
    if (options.soFar != nullptr && options.soFar->calls > 0)
        run = *options.soFar;
    const std::size_t firstStream = run.batches.size(); // Each earlier stream gave at least one batch.
    const ArrivalTable arrivals(network);
    if (arrivals.slots.empty())
        return run;
    const SimulationSchedule schedule = scheduleSimulation(arrivals.callsPerHolding(), calls, options.mostStreams);
    const int batchCount = schedule.streams * schedule.batchesEach;
    std::vector<CallCounts> batches(batchCount, zero);
    std::atomic<std::int64_t> warmUpCalls = 0;
    StepCounter progress(control, calls + schedule.streams * schedule.warmUp,
                         [](std::int64_t done) { return msg("%1 calls simulated", done); });
    forEachPiece(schedule.streams, control, {}, [&](std::size_t piece) {
        const auto stream = static_cast<int>(piece);
        CallProcess process(network, arrivals, control.seed, firstStream + piece);
        CallCounts discarded = zero;
        if (options.congestedStart)
            warmUpCalls += runCalls(process, schedule.warmUp, discarded, control, progress, 1.3);
        warmUpCalls += runCalls(process, schedule.warmUp, discarded, control, progress);
        for (int batch = stream * schedule.batchesEach; batch < (stream + 1) * schedule.batchesEach; ++batch)
            runCalls(process, (calls + batch) / batchCount, batches[batch], control, progress);
    });
    for (const CallCounts& batch : batches)
        addSimulatedBatch(run, network, batch);
    run.warmUpCalls += warmUpCalls;
    run.tooShort = run.tooShort || schedule.tooShort;
    if (options.soFar != nullptr)
        *options.soFar = run;
    return run;
}

} // namespace trunkline::traffic
