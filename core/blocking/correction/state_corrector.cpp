#include "core/blocking/correction/state_corrector.h"

#include "core/base/progress.h"
#include "core/blocking/extensions.h"
#include "core/traffic/pair/pair_solver.h"
#include "core/traffic/services/demand.h"

#include <algorithm>
#include <bit>

namespace trunkline::blocking {
namespace {

/// The part of a half-width that comes from the simulation's batches is kept apart, for comparisons.
Uncertainty splitError(double halfWidth, const traffic::SimulatedValue& simulated, double trust) {
    const Uncertainty batches{0, simulated.batchErrors};
    const double whole = batches.halfWidth();
    const double shared = std::min(trust * whole, halfWidth);
    Uncertainty error = whole > 0 && shared > 0.05 * halfWidth ? batches.scaled(shared / whole) : Uncertainty();
    error.own = std::sqrt(std::max(0.0, halfWidth * halfWidth - std::pow(error.halfWidth(), 2)));
    return error;
}

} // namespace

StateCorrector::StateCorrector(std::shared_ptr<const CompiledProject> compiled, const std::stop_token& stop,
                               std::optional<double> accuracy)
    : compiled_(std::move(compiled)), accuracy_(accuracy.value_or(compiled_->project.study.accuracy)),
      quick_(makeQuickModel(*compiled_)), simulator_(*compiled_), callsPerHolding_(simulator_.callsPerHolding()),
      quickNominal_(solveNominalState(*compiled_, *quick_, stop)) {
    if (!traffic::usesSeveralServices(compiled_->project))
        if (std::optional<traffic::PairLayout> layout = traffic::layOutPairs(simulator_.layout().network))
            layout_ = std::make_unique<const traffic::PairLayout>(std::move(*layout));
    for (std::size_t row = 0; row < compiled_->traffic.flows.size(); ++row) {
        const traffic::CompiledFlow& flow = compiled_->traffic.flows[row];
        shares_.push_back(compiled_->shareOfTraffic(flow.erlangs));
        const std::vector<int>& groups = flow.plan.groups;
        const bool erlangB = layout_ && groups.size() == 1 && layout_->groups[groups.front()].poissonErlangs;
        leftAlone_.push_back(static_cast<char>(erlangB || groups.empty() || compiled_->project.flows[row].packetKbps));
    }
    StateResult nominal = quickNominal_;
    if (layout_) {
        // Other states start from this one, and their small changes are measured against it, so it is solved finely.
        auto solver = std::make_unique<traffic::PairSolver>(*layout_);
        if (solver->solve(nominal.network.circuits, {2e-4}, stop) ||
            solver->solve(nominal.network.circuits, {}, stop)) {
            solver->improve(nominal.solution);
            nominal.solution.converged = true;
            nominal.totals = totalsOf(*compiled_, nominal.network, nominal.solution);
            nominalPairs_ = std::move(solver);
        }
    }
    modelNominal_ = withPriorErrors(std::move(nominal), nominalPairs_ != nullptr);
}

StateCorrector::~StateCorrector() = default;

double StateCorrector::effort() const {
    return std::clamp(std::pow(Study().accuracy / std::max(accuracy_, 1e-9), 2), 0.01, 100.0);
}

std::int64_t StateCorrector::callBudget() const {
    const double calls = 0x1p26 * effort();
    return callsPerHolding_ <= 0 || 50 * callsPerHolding_ > std::max(calls, 0x1p26)
               ? 0
               : static_cast<std::int64_t>(std::max(calls, 50 * callsPerHolding_));
}

double StateCorrector::pairWork() const {
    return layout_ ? 4 * layout_->work + 1e5 : 0;
}

StateResult StateCorrector::solveQuickly(std::span<const int> failed, const std::stop_token& stop) const {
    if (failed.empty())
        return quickNominal_;
    StateResult state = unsolvedState(*compiled_, failed);
    quick_->clone()->solve({&state.network, 1}, {&state.solution, 1}, stop);
    state.totals = totalsOf(*compiled_, state.network, state.solution);
    return state;
}

bool StateCorrector::applyPairModel(StateResult& state, double tolerance, const std::stop_token& stop) const {
    if (!layout_)
        return false;
    traffic::PairSolver solver(*layout_);
    if (!solver.solve(state.network.circuits, {tolerance, nominalPairs_.get()}, stop))
        return false;
    solver.improve(state.solution);
    state.solution.converged = true;
    state.totals = totalsOf(*compiled_, state.network, state.solution);
    return true;
}

std::vector<double> StateCorrector::scalesOf(const StateResult& state) const {
    std::vector<double> scales(shares_.size());
    for (std::size_t row = 0; row < scales.size(); ++row)
        if (!leavesAlone(row))
            scales[row] = errorScale(std::max(state.solution.flows[row].blocking, 1e-15));
    return scales;
}

CorrectedState StateCorrector::withPriorErrors(StateResult state, bool byPairModel) const {
    const std::vector<double> scales = scalesOf(state);
    CorrectedState result{std::move(state)};
    result.modelError = byPairModel ? pairModelPrior : nominalPairs_ ? quickModelPrior : oneMomentPrior;
    double retryShare = 0;
    for (const traffic::CompiledFlow& flow : compiled_->traffic.flows)
        retryShare = std::max(retryShare, flow.retryShare);
    result.modelError = {std::hypot(result.modelError.common, retryShare * retryPrior.common),
                         std::hypot(result.modelError.individual, retryShare * retryPrior.individual)};
    const double common = normalConfidenceFactor * result.modelError.common;
    const double own = normalConfidenceFactor * result.modelError.individual;
    double total = 0;
    for (std::size_t row = 0; row < scales.size(); ++row) {
        result.flowErrors.push_back({std::hypot(common, own) * scales[row]});
        total += shares_[row] * scales[row];
        result.blockingError = result.blockingError.widened(own * shares_[row] * scales[row]);
    }
    result.blockingError = result.blockingError.widened(common * total);
    result.evidence = {std::ranges::all_of(scales, [](double scale) { return scale == 0; }), byPairModel, 0,
                       result.totals.blocking};
    result.evidence.corrected = true;
    result.evidence.tooLarge = !result.evidence.exact && callBudget() == 0;
    for (std::size_t row = 0; row < result.solution.groups.size(); ++row) {
        const bool exact = result.evidence.exact || (layout_ && layout_->groups[row].poissonErlangs);
        result.groupHalfWidths.push_back(
            exact ? 0 : std::hypot(common, own) * errorScale(result.solution.groups[row].blocking));
    }
    return result;
}

CorrectedState StateCorrector::byQuickModel(std::span<const int> failed, const std::stop_token& stop) const {
    StateResult state = solveQuickly(failed, stop);
    carryCorrection(state.solution, quickNominal_.solution, modelNominal_.solution);
    state.totals = totalsOf(*compiled_, state.network, state.solution);
    const bool unchanged = state.network == quickNominal_.network;
    return withPriorErrors(std::move(state), unchanged && nominalPairs_);
}

CorrectedState StateCorrector::byModel(std::span<const int> failed, const std::stop_token& stop) const {
    CorrectedState state = byQuickModel(failed, stop);
    if (!state.evidence.pairModel) {
        StateResult paired = solveQuickly(failed, stop);
        if (!applyPairModel(paired, 1e-3, stop))
            return state;
        state = withPriorErrors(std::move(paired), true);
    }
    // Two regimes show as two fixed points: one is reached from an empty network, and the other from overload.
    traffic::PairSolver solver(*layout_);
    if (!state.evidence.exact && solver.solve(state.network.circuits, {.tolerance = 1e-2, .congested = true}, stop)) {
        traffic::StateSolution solution = state.solution;
        solver.improve(solution);
        const double congested = totalsOf(*compiled_, state.network, solution).blocking;
        const double cutOff = state.totals.disconnectedErlangs / std::max(compiled_->offeredErlangs, 1e-300);
        if (congested - cutOff > 2 * (state.totals.blocking - cutOff) + 1e-3) {
            state.evidence.congestedBlocking = congested;
            // Until it is simulated, the truth may lie anywhere between the two.
            state.blockingError = state.blockingError.widened(congested - state.totals.blocking);
            for (std::size_t row = 0; row < shares_.size(); ++row)
                state.flowErrors[row] =
                    state.flowErrors[row].widened(solution.flows[row].blocking - state.solution.flows[row].blocking);
        }
    }
    return state;
}

CorrectedState StateCorrector::blend(const StateResult& model, const StateSimulation& simulation,
                                     std::vector<double> scales, ErrorPrior prior) const {
    const Observation seen = observe(simulation, model, std::move(scales));
    const Calibration found = calibrateState(seen, shares_, prior);
    CorrectedState state{model};
    double total = 0;
    for (std::size_t row = 0; row < shares_.size(); ++row) {
        const Factor& factor = found.elements[row];
        traffic::FlowSolution& flow = state.solution.flows[row];
        flow.blocking = std::clamp(flow.blocking + factor.value * seen.scales[row], 0.0, 1.0);
        flow.overflow = std::max(flow.overflow, flow.blocking);
        state.flowErrors.push_back(
            splitError(factor.halfWidth * seen.scales[row], simulation.flows[row].blocking, factor.trust));
        total += shares_[row] * seen.scales[row];
    }
    state.totals = totalsOf(*compiled_, state.network, state.solution);
    state.blockingError = splitError(found.common.halfWidth * total, simulation.network.blocking, found.common.trust);
    state.trust = found.common.trust;
    state.modelError = {std::max(prior.common, std::abs(found.common.value)),
                        std::max(prior.individual, found.deviation)};
    state.evidence = {.calls = simulation.calls,
                      .modelBlocking = model.totals.blocking,
                      .simulatedBlocking =
                          Estimate{simulation.network.blocking.value, normalConfidenceFactor * seen.totalNoise},
                      .corrected = true};
    return state;
}

void StateCorrector::blendGroups(CorrectedState& state, const StateSimulation& simulation, ErrorPrior prior) const {
    const std::size_t count = state.solution.groups.size();
    Observation seen{1, std::vector<double>(count), std::vector<double>(count), std::vector<double>(count, 1)};
    std::vector<double> shares(count);
    for (std::size_t row = 0; row < count; ++row) {
        const auto [offered, blocked] = simulation.groups[row];
        const double model = state.solution.groups[row].blocking;
        if (!(layout_ && layout_->groups[row].poissonErlangs))
            seen.scales[row] = errorScale(std::max(model, 1e-15));
        if (offered <= 0 || seen.scales[row] <= 0)
            continue;
        // One call in 16 is looked at, which leaves little of the bursts.
        constexpr double dispersion = 3;
        const double blocking = (model + blocked / offered) / 2;
        seen.residuals[row] = blocked / offered - model;
        seen.noises[row] = std::sqrt(dispersion * std::max(blocking * (1 - blocking), 1 / offered) / offered);
        shares[row] = offered;
        seen.totalNoise = std::hypot(seen.totalNoise, 2 * offered * seen.noises[row]);
    }
    const Calibration found = calibrateState(seen, shares, prior);
    const double holdings = static_cast<double>(simulation.calls) / callsPerHolding_;
    state.groupHalfWidths.resize(count);
    for (std::size_t row = 0; row < count; ++row) {
        traffic::GroupSolution& group = state.solution.groups[row];
        const double before = group.blocking;
        group.blocking = std::clamp(before + found.elements[row].value * seen.scales[row], 0.0, 1.0);
        state.groupHalfWidths[row] = found.elements[row].halfWidth * seen.scales[row];
        const bool differs =
            std::abs(simulation.carried[row] - group.carried) > 3 * std::sqrt(2 * group.carried / holdings);
        const double ratio =
            differs && group.carried > 0 && seen.scales[row] > 0 ? simulation.carried[row] / group.carried : 1;
        group.carried *= ratio;
        group.revenue *= ratio;
        group.offered *= group.blocking < 1 ? ratio * (1 - before) / (1 - group.blocking) : 1;
    }
}

/// Where hardly a call was blocked, nothing has tested the model. Rare spells of congestion, which it does not see,
/// could add as much as the simulation was too short to notice.
void StateCorrector::allowForRareBursts(CorrectedState& state) const {
    constexpr double enoughBlockedCalls = 100;
    const auto [blocking, halfWidth] = *state.evidence.simulatedBlocking;
    const double unseen =
        halfWidth * std::max(0.0, 1 - blocking * static_cast<double>(state.evidence.calls) / enoughBlockedCalls);
    state.blockingError = state.blockingError.widened(unseen);
    for (std::size_t row = 0; row < shares_.size(); ++row)
        if (!leavesAlone(row))
            state.flowErrors[row] = state.flowErrors[row].widened(unseen);
}

/// A simulation that starts empty may never meet the congested regime. If one that starts there ends elsewhere, the
/// truth may lie anywhere between the two.
void StateCorrector::allowForSecondRegime(CorrectedState& state, const CorrectedState& model,
                                          const RunControl& control) const {
    RunControl other = control;
    other.seed = ~control.seed;
    const StateSimulation congested =
        simulator_.simulate(model, state.evidence.calls / 2, other, {.congestedStart = true});
    const double gap = std::abs(congested.network.blocking.value - state.totals.blocking);
    if (congested.stopped || gap <= std::hypot(congested.network.blocking.halfWidth, state.blockingError.halfWidth()))
        return;
    state.blockingError = state.blockingError.widened(gap + congested.network.blocking.halfWidth);
    for (std::size_t row = 0; row < shares_.size(); ++row) {
        const Estimate& flow = congested.flows[row].blocking;
        if (!leavesAlone(row))
            state.flowErrors[row] = state.flowErrors[row].widened(
                std::abs(flow.value - state.solution.flows[row].blocking) + flow.halfWidth);
    }
}

CorrectedState StateCorrector::bySimulation(const CorrectedState& model, const RunControl& control,
                                            std::optional<double> inMean) const {
    const std::int64_t budget = callBudget();
    if (model.evidence.exact || budget == 0)
        return model;
    // Calls are added in rounds that follow from the first, a power of two, so that alternatives get the same calls.
    const auto least = static_cast<std::uint64_t>(std::max({0x1p21 * effort(), 50 * callsPerHolding_, 1e5}));
    const std::int64_t firstRound =
        model.evidence.congestedBlocking ? budget : std::min(budget, static_cast<std::int64_t>(std::bit_ceil(least)));
    traffic::SimulatedCalls soFar;
    CorrectedState best = model;
    for (std::int64_t calls = 0;;) {
        const std::int64_t round = std::max(firstRound, std::min(calls / 2, budget - calls));
        const RunControl part =
            stageOf(control, {}, static_cast<double>(calls) / static_cast<double>(budget),
                    std::min(1.0, static_cast<double>(calls + round) / static_cast<double>(budget)));
        const StateSimulation simulation = simulator_.simulate(model, round, part, {.soFar = &soFar});
        if (control.stopped())
            return best;
        calls += round;
        best = blend(model, simulation, scalesOf(model), model.modelError);
        blendGroups(best, simulation, model.modelError);
        allowForRareBursts(best);
        best.evidence.pairModel = model.evidence.pairModel;
        best.evidence.congestedBlocking = model.evidence.congestedBlocking;
        const double wanted = accuracy_ * best.totals.blocking;
        const double reached = best.blockingError.halfWidth();
        const auto callsFor = [&](double halfWidth) {
            return static_cast<double>(calls) *
                   std::pow(best.evidence.simulatedBlocking->halfWidth / std::max(halfWidth, 1e-100), 2);
        };
        // In a mean, the state needs what the mean needs. It also gets about its own accuracy where that is within
        // reach.
        const bool withinReach = callsFor(wanted) <= 2.0 * static_cast<double>(budget);
        const double target = !inMean ? wanted : withinReach ? std::min(1.15 * wanted, *inMean) : *inMean;
        if (reached <= target || calls >= budget)
            break;
    }
    if (model.evidence.congestedBlocking)
        allowForSecondRegime(best, model, control);
    return best;
}

} // namespace trunkline::blocking
