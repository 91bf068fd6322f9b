#include "core/base/random.h"
#include "core/blocking/extensions.h"
#include "core/blocking/services/service_measures.h"
#include "core/blocking/simulation/state_simulation.h"

#include <algorithm>
#include <cmath>

namespace trunkline::blocking {
namespace {

/// Calls for each of the first few states. Failure states block more and so vary more than the nominal one, which
/// makes the root of the probability a better guide than the probability. A state that would get too few gets none.
std::vector<std::int64_t> shareOutCalls(std::span<const StateResult> likeliest, std::int64_t budget,
                                        std::int64_t fewest) {
    const auto weightOf = [&](std::size_t state) { return std::sqrt(likeliest[state].probability); };
    std::size_t count = 1;
    double total = weightOf(0);
    while (count < likeliest.size() && budget * weightOf(count) >= fewest * (total + weightOf(count)))
        total += weightOf(count++);
    std::vector<std::int64_t> calls(count);
    for (std::size_t state = 0; state < count; ++state)
        calls[state] = std::max(fewest, static_cast<std::int64_t>(budget * weightOf(state) / total));
    return calls;
}

/// Puts one state's simulated value in place of the model's.
void refineValue(Bounded& value, double weight, const Estimate& simulated, double model) {
    const Estimate before = value.refined.value_or(Estimate{value.mean, 0});
    value.refined = {std::max(0.0, before.value + weight * (simulated.value - model)),
                     std::hypot(before.halfWidth, weight * simulated.halfWidth)};
}

template <typename Measures>
void refineLosses(Measures& measures, double probability, const SimulatedLoss& loss) {
    refineValue(measures.blocking, probability, loss.blocking, loss.modelBlocking);
    refineValue(measures.revenueLoss, probability, loss.revenueLoss, loss.modelRevenueLoss);
}

void refineWithState(const StateResult& state, const StateSimulation& simulation, BlockingResult& result) {
    const double probability = state.probability;
    refineLosses(result.network, probability, simulation.network);
    if (result.global.offered > 0)
        refineValue(result.global.revenueLossPerErlang, probability / result.global.offered,
                    simulation.network.revenueLoss, simulation.network.modelRevenueLoss);
    if (result.network.abandoned)
        refineValue(*result.network.abandoned, probability, simulation.network.abandoned,
                    result.compiled->shareOfTraffic(state.totals.lostErlangs));
    for (std::size_t row = 0; row < result.flows.size(); ++row) {
        const traffic::CompiledFlow& flow = result.compiled->traffic.flows[row];
        const Estimate& simulated = simulation.flows[row].blocking;
        const double model = state.solution.flows[row].blocking;
        refineValue(result.flows[row].blocking, probability, simulated, model);
        if (std::optional<Bounded>& abandoned = result.flows[row].abandoned)
            refineValue(*abandoned, probability,
                        {flow.abandoned(simulated.value),
                         simulated.halfWidth * traffic::abandonedSlope(simulated.value, flow.retryShare)},
                        flow.abandoned(model));
    }
    if (!result.services)
        return;
    auto measures = std::make_shared<ServiceMeasures>(*result.services);
    for (std::size_t row = 0; row < measures->services.size(); ++row)
        refineLosses(measures->services[row], probability, simulation.services[row]);
    for (std::size_t row = 0; row < measures->multipartyCalls.size(); ++row)
        refineLosses(measures->multipartyCalls[row], probability, simulation.multipartyCalls[row]);
    result.services = std::move(measures);
}

} // namespace

void refineBySimulation(std::span<const StateResult> likeliest, const RunControl& control, BlockingResult& result) {
    const std::int64_t budget = result.project().study.simulateCalls;
    if (budget <= 0 || likeliest.empty() || likeliest.front().probability <= 0 || control.stopped())
        return;
    const StateSimulator simulator(*result.compiled);
    const std::vector<std::int64_t> calls = shareOutCalls(likeliest, budget, simulator.fewestCalls());
    double done = 0;
    for (std::size_t state = 0; state < calls.size(); ++state) {
        const double part = static_cast<double>(calls[state]) / static_cast<double>(std::max(budget, calls[0]));
        RunControl own = control;
        own.seed = seedOfPiece(control.seed, state);
        own.onProgress = [&](const Progress& progress) {
            control.report({msg("Simulating state %1 of %2", state + 1, calls.size()),
                            done + part * progress.fraction.value_or(0)});
        };
        const StateSimulation simulation = simulator.simulate(likeliest[state], calls[state], own);
        if (simulation.stopped)
            return;
        refineWithState(likeliest[state], simulation, result);
        done += part;
    }
}

} // namespace trunkline::blocking
