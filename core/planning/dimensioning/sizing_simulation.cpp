#include "core/planning/dimensioning/sizing_simulation.h"

#include "core/planning/dimensioning/sizing_network.h"

#include <algorithm>
#include <bit>

namespace trunkline::planning {
namespace {

/// The share by which a flow's range may reach above its target.
constexpr double sizingTolerance = 0.05;

std::int64_t callsToJudge(const blocking::StateCorrector& corrector, const blocking::CorrectedState& model,
                          const SizingProblem::State& state, std::int64_t mostCalls) {
    // Swings between two regimes are rare, and decide the blocking.
    if (model.evidence.congestedBlocking)
        return mostCalls;
    double leastShare = 1;
    for (std::size_t flow = 0; flow < state.excused.size(); ++flow)
        if (!state.excused[flow] && !corrector.leavesAlone(flow) && corrector.shares()[flow] > 0 &&
            model.solution.flows[flow].blocking > state.target / 3)
            leastShare = std::min(leastShare, corrector.shares()[flow]);
    constexpr double burst = 3; // Blocked calls come about so many at a time.
    const double blocked = burst * std::pow(normalConfidenceFactor / sizingTolerance, 2);
    const double calls = std::max(0x1p24, blocked / (state.target * leastShare)) * corrector.effort();
    // Powers of two give successive rounds the same calls, and so the same noise.
    const auto wanted = static_cast<std::int64_t>(std::bit_ceil(static_cast<std::uint64_t>(std::min(calls, 1e15))));
    return std::min(wanted, mostCalls);
}

std::optional<SimulatedSizing> simulateOnce(const blocking::StateCorrector& corrector,
                                            const blocking::CorrectedState& model, const SizingProblem::State& state,
                                            std::int64_t calls, const RunControl& control) {
    // A network with two regimes has to meet its target even after an overload.
    const blocking::StateSimulation simulation = corrector.simulator().simulate(
        model, calls, control, {.congestedStart = model.evidence.congestedBlocking.has_value()});
    if (control.stopped())
        return std::nullopt;
    std::vector<double> scales(state.excused.size());
    for (std::size_t flow = 0; flow < scales.size(); ++flow)
        if (!corrector.leavesAlone(flow))
            scales[flow] = blocking::errorScale(std::max(model.solution.flows[flow].blocking, 1e-15));
    const blocking::CorrectedState blended = corrector.blend(model, simulation, scales, model.modelError);
    SimulatedSizing found{.calls = simulation.calls};
    for (std::size_t flow = 0; flow < scales.size(); ++flow) {
        double best = blended.solution.flows[flow].blocking;
        // The blend leans on the other flows, which must not hide one that is surely higher.
        if (const Estimate& seen = simulation.flows[flow].blocking; scales[flow] > 0)
            best = std::max(best, (seen.value - seen.halfWidth) / (1 + sizingTolerance));
        const double doubt = std::min(blended.flowErrors[flow].halfWidth(), 2 * sizingTolerance * best);
        if (!state.excused[flow] && best + blended.flowErrors[flow].halfWidth() > state.target)
            found.surelyMet = false;
        found.best.push_back(best);
        found.cautious.push_back(std::max(best, (best + doubt) / (1 + sizingTolerance)));
    }
    return found;
}

} // namespace

std::optional<SimulatedSizing> simulateSizing(const blocking::StateCorrector& corrector,
                                              const blocking::CorrectedState& model, const SizingProblem::State& state,
                                              std::int64_t mostCalls, const RunControl& control) {
    const std::int64_t fewest = corrector.simulator().fewestCalls();
    const std::int64_t calls = std::max(fewest, callsToJudge(corrector, model, state, mostCalls));
    // Where the model leaves room, a short run is usually enough.
    std::int64_t spent = 0;
    if (calls / 8 >= fewest && !model.evidence.congestedBlocking &&
        state.worstOf(loadsOf(model.solution).flowBlocking) < 0.9 * state.target) {
        std::optional<SimulatedSizing> found = simulateOnce(corrector, model, state, calls / 8, control);
        if (!found || found->surelyMet)
            return found;
        spent = found->calls;
    }
    std::optional<SimulatedSizing> found = simulateOnce(corrector, model, state, calls, control);
    if (found)
        found->calls += spent;
    return found;
}

} // namespace trunkline::planning
