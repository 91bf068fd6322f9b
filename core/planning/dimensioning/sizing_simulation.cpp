#include "core/planning/dimensioning/sizing_simulation.h"

#include <algorithm>
#include <bit>

namespace trunkline::planning {
namespace {

/// The share by which a flow's range may reach above its target.
constexpr double sizingTolerance = 0.05;

std::int64_t callsToJudge(const blocking::StateCorrector& corrector, const blocking::CorrectedState& model,
                          const SizingProblem::State& state, std::int64_t mostCalls) {
    double leastShare = 1;
    for (std::size_t flow = 0; flow < state.excused.size(); ++flow)
        if (!state.excused[flow] && !corrector.leavesAlone(flow) && corrector.shares()[flow] > 0 &&
            model.solution.flows[flow].blocking > state.target / 3)
            leastShare = std::min(leastShare, corrector.shares()[flow]);
    constexpr double burst = 3; // Blocked calls come about so many at a time.
    const double blocked = burst * std::pow(normalConfidenceFactor / sizingTolerance, 2) * corrector.effort();
    // Powers of two give successive rounds the same calls, and so the same noise.
    const auto wanted = static_cast<std::int64_t>(
        std::bit_ceil(static_cast<std::uint64_t>(std::min(blocked / (state.target * leastShare), 1e15))));
    return std::max(corrector.simulator().fewestCalls(), std::min(wanted, mostCalls));
}

} // namespace

std::optional<SimulatedSizing> simulateSizing(const blocking::StateCorrector& corrector,
                                              const blocking::CorrectedState& model, const SizingProblem::State& state,
                                              std::int64_t mostCalls, const RunControl& control) {
    // A network with two regimes has to meet its target even after an overload.
    const blocking::StateSimulation simulation =
        corrector.simulator().simulate(model, callsToJudge(corrector, model, state, mostCalls), control,
                                       {.congestedStart = model.evidence.congestedBlocking.has_value()});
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
        found.best.push_back(best);
        found.cautious.push_back(std::max(best, (best + doubt) / (1 + sizingTolerance)));
    }
    return found;
}

} // namespace trunkline::planning
