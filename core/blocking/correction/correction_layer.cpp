#include "core/blocking/correction/correction_layer.h"

#include "core/base/threads.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace trunkline::blocking {
namespace {

/// The error scales of a failure state whose nominal correction is in place.
std::vector<double> changeScales(const StateCorrector& corrector, const traffic::StateSolution& solution,
                                 const traffic::StateSolution& nominal) {
    std::vector<double> scales(solution.flows.size());
    for (std::size_t row = 0; row < scales.size(); ++row)
        if (!corrector.leavesAlone(row))
            scales[row] = changeErrorScale(solution.flows[row].blocking, nominal.flows[row].blocking);
    return scales;
}

/// What a reference found in one picked network: an anchor if the pick was certain, else an observation.
struct Reading {
    std::optional<CorrectedState> anchor;
    std::optional<Observation> observation;
    std::int64_t calls = 0;
};

void addReadings(CorrectionLayer& layer, const StateCorrector& corrector, const std::vector<PickedNetwork>& picks,
                 std::vector<Reading> readings, ErrorPrior prior) {
    // The noise of simulations averages out over the anchors. What is left of the model's error may not.
    struct AnchorError {
        double noise = 0;
        double bias = 0;
        void add(double halfWidth, double trust) {
            noise = std::hypot(noise, std::sqrt(trust) * halfWidth);
            bias += std::sqrt(1 - trust) * halfWidth;
        }
        double halfWidth() const { return std::hypot(noise, bias); }
    };
    AnchorError network;
    std::vector<AnchorError> flows(corrector.shares().size());
    std::vector<Observation> sample;
    for (std::size_t index = 0; index < picks.size(); ++index) {
        Reading& reading = readings[index];
        const double weight = picks[index].weight;
        layer.calls += reading.calls;
        layer.states += reading.anchor || reading.observation ? 1 : 0;
        if (std::optional<CorrectedState>& state = reading.anchor) {
            network.add(weight * state->blockingError.halfWidth(), state->trust);
            for (std::size_t row = 0; row < state->flowErrors.size(); ++row)
                flows[row].add(weight * state->flowErrors[row].halfWidth(), state->trust / 2);
            layer.anchors[picks[index].key] = {std::move(state->solution), state->blockingError.halfWidth()};
        } else if (reading.observation) {
            Observation& seen = sample.emplace_back(std::move(*reading.observation));
            seen.weight = weight;
            layer.othersScale +=
                weight * std::inner_product(seen.scales.begin(), seen.scales.end(), corrector.shares().begin(), 0.0);
            // The nominal correction carries over imperfectly, which must not be read as a large error in a small
            // change.
            for (std::size_t row = 0; row < seen.noises.size(); ++row)
                seen.noises[row] =
                    std::hypot(seen.noises[row], 0.3 * prior.individual * errorScale(layer.after.flows[row].blocking));
        }
    }
    layer.others = calibrateSample(sample, corrector.shares(), prior);
    layer.anchorHalfWidth = network.halfWidth();
    std::ranges::transform(flows, layer.flowAnchorHalfWidths.begin(), &AnchorError::halfWidth);
}

Reading simulatePick(const StateCorrector& corrector, const CorrectionLayer* beneath, const CorrectionLayer& layer,
                     const PickedNetwork& pick, double unitCalls, ErrorPrior prior, const RunControl& control) {
    StateResult state = corrector.solveQuickly(pick.failed, control.stop);
    if (beneath != nullptr)
        beneath->apply(corrector, pick.key, state.solution);
    carryCorrection(state.solution, layer.before, layer.after);
    state.totals = totalsOf(corrector.compiled(), state.network, state.solution);
    std::vector<double> scales = changeScales(corrector, state.solution, layer.after);
    // Even a flow that the model sees as unharmed gets a trace of a scale, so that a simulation can overrule that.
    bool uncertain = false;
    for (std::size_t row = 0; row < scales.size(); ++row) {
        if (!corrector.leavesAlone(row))
            scales[row] = std::max(scales[row], 1e-3 * errorScale(std::max(state.solution.flows[row].blocking, 1e-15)));
        uncertain = uncertain || scales[row] > 0;
    }
    if (!uncertain)
        return pick.certain ? Reading{CorrectedState{std::move(state)}} : Reading{};
    const int streams = static_cast<int>(std::bit_floor(static_cast<unsigned>(std::max(1.0, pick.share / 2))));
    const StateSimulation simulation =
        corrector.simulator().simulate(state, static_cast<std::int64_t>(unitCalls * pick.share), control, {streams});
    if (simulation.stopped)
        return {};
    if (pick.certain)
        return {corrector.blend(state, simulation, std::move(scales), prior), {}, simulation.calls};
    return {{}, observe(simulation, state, std::move(scales)), simulation.calls};
}

} // namespace

void CorrectionLayer::apply(const StateCorrector& corrector, const NetworkKey& key,
                            traffic::StateSolution& solution) const {
    if (const auto anchor = anchors.find(key); anchor != anchors.end()) {
        solution = anchor->second.solution;
        return;
    }
    carryCorrection(solution, before, after);
    for (std::size_t row = 0; row < solution.flows.size(); ++row) {
        double& blocking = solution.flows[row].blocking;
        if (const double factor = others.elements[row].value; factor != 0 && !corrector.leavesAlone(row))
            blocking = std::clamp(blocking + factor * changeErrorScale(blocking, after.flows[row].blocking), 0.0, 1.0);
    }
}

CorrectionLayer carryingLayer(const StateCorrector& corrector, traffic::StateSolution before,
                              traffic::StateSolution after, ErrorPrior prior) {
    return {.before = std::move(before),
            .after = std::move(after),
            .others = calibrateSample({}, corrector.shares(), prior),
            .flowAnchorHalfWidths = std::vector<double>(corrector.shares().size())};
}

std::optional<CorrectionLayer> pairLayer(const StateCorrector& corrector, const StatePlan& plan,
                                         const RunControl& control) {
    assert(corrector.modelNominal().evidence.pairModel);
    CorrectionLayer layer =
        carryingLayer(corrector, corrector.quickNominal().solution, corrector.modelNominal().solution, quickModelPrior);
    constexpr double fewest = 24;
    const double affordable = 4e8 * std::sqrt(corrector.effort()) / corrector.pairWork();
    const auto count = static_cast<std::size_t>(std::clamp(affordable, fewest, 1000.0));
    // Where even the fewest states are beyond the budget, each is solved only to about the model's own error.
    const double tolerance = std::clamp(2e-3 * fewest / affordable, 2e-3, 1e-2);
    const std::vector<PickedNetwork> picks = pickNetworks(plan, count, RandomStream(control.seed, UINT64_MAX - 1));
    std::vector<Reading> readings(picks.size());
    forEachPiece(picks.size(), control, msg("Refining the heaviest failure states"), [&](std::size_t index) {
        StateResult state = corrector.solveQuickly(picks[index].failed, control.stop);
        traffic::StateSolution expected = state.solution;
        if (!corrector.applyPairModel(state, tolerance, control.stop))
            return;
        if (picks[index].certain) {
            readings[index].anchor = CorrectedState{std::move(state)};
            return;
        }
        carryCorrection(expected, layer.before, layer.after);
        Observation seen{
            1, changeScales(corrector, expected, layer.after), {}, std::vector<double>(expected.flows.size())};
        for (std::size_t row = 0; row < expected.flows.size(); ++row)
            seen.residuals.push_back(
                corrector.leavesAlone(row) ? 0 : state.solution.flows[row].blocking - expected.flows[row].blocking);
        readings[index].observation = std::move(seen);
    });
    if (control.stopped())
        return std::nullopt;
    addReadings(layer, corrector, picks, std::move(readings), quickModelPrior);
    return layer;
}

std::optional<CorrectionLayer> simulationLayer(const StateCorrector& corrector, const StatePlan& plan,
                                               const CorrectionLayer* beneath, const CorrectedState& nominal,
                                               double enough, const RunControl& control) {
    const ErrorPrior prior = nominal.modelError;
    const CorrectionLayer carrying =
        carryingLayer(corrector, corrector.modelNominal().solution, nominal.solution, prior);
    const auto budget = static_cast<double>(corrector.callBudget());
    const double holding = corrector.callsPerHolding();
    // Each state needs a warm-up of 15 holding times, and at least as many to count.
    const double mostStates = std::max(8.0, budget / (30 * holding));
    double states = std::min(32.0, mostStates);
    double calls = std::max(budget / 8, states * 16 * holding);
    std::optional<CorrectionLayer> layer = carrying;
    for (std::uint64_t round = 0; budget > 0 && !plan.networks.empty(); ++round) {
        const std::vector<PickedNetwork> picks =
            pickNetworks(plan, static_cast<std::size_t>(states), RandomStream(control.seed, UINT64_MAX - 2 - round));
        double shares = 0;
        for (const PickedNetwork& pick : picks)
            shares += pick.share;
        const double unitCalls = std::max({calls / shares, 16 * holding, 2e4});
        std::vector<Reading> readings(picks.size());
        forEachPiece(picks.size(), control, msg("Simulating failure states"), [&](std::size_t index) {
            const RunControl own{control.stop, {}, control.threads, seedOfPiece(control.seed, index + 1)};
            readings[index] = simulatePick(corrector, beneath, carrying, picks[index], unitCalls, prior, own);
        });
        if (control.stopped())
            return std::nullopt;
        layer = carrying;
        addReadings(*layer, corrector, picks, std::move(readings), prior);
        if (layer->halfWidth() <= enough || calls >= budget)
            break;
        const double growth =
            std::min(budget / calls, std::max(2.0, 1.5 * std::pow(layer->halfWidth() / std::max(enough, 1e-100), 2)));
        calls = growth < budget / calls ? calls * growth : budget;
        states = std::min(states * growth, std::min(mostStates, 256.0));
    }
    return layer;
}

} // namespace trunkline::blocking
