#include "core/planning/advice/trial_network.h"

#include "core/sla/contracts.h"
#include "core/traffic/services/demand.h"

#include <algorithm>
#include <numeric>

namespace trunkline::planning {
namespace {

double creditsOf(const Project& project, const std::vector<Move>& standbys, const RunControl& control) {
    if (!sla::hasContracts(project))
        return 0;
    return sla::totalCreditsPerYear(
        sla::contractRisks(withMoves(project, standbys), {control.stop, {}, control.threads, control.seed}));
}

bool canMake(Project project, const Move& move) {
    return makeMove(project, move);
}

bool cutsOffAFlow(const economics::YearModel& before, const economics::YearModel& after) {
    if (before.periods().empty())
        return false;
    const auto keepsRoute = [](const traffic::FlowSolution& was, const traffic::FlowSolution& is) {
        return was.disconnected || !is.disconnected;
    };
    return !std::ranges::equal(before.periods().front().nominal->quick.flows,
                               after.periods().front().nominal->quick.flows, keepsRoute);
}

/// After a move that changes nothing else: a standby, or faster repairs.
std::vector<double> unavailabilitiesAfter(const Project& project, std::vector<double> unavailabilities,
                                          const Move& move) {
    if (move.kind() != MoveKind::Standby && move.kind() != MoveKind::Repair)
        return unavailabilities;
    for (std::size_t row = 0; row < unavailabilities.size(); ++row) {
        const Component& component = project.components[row];
        if (!move.concerns(component))
            continue;
        double& down = unavailabilities[row];
        down = move.change == Change::Standby ? down * unavailability(component) : economics::withOddsTimes(down, 0.5);
    }
    return unavailabilities;
}

} // namespace

double Gain::inFailures() const {
    return std::accumulate(byState.begin(), byState.end(), 0.0);
}

Gain& Gain::operator+=(const Gain& more) {
    nominal += more.nominal;
    credits += more.credits;
    halfWidth += more.halfWidth;
    byState.resize(more.byState.size());
    std::ranges::transform(byState, more.byState, byState.begin(), std::plus());
    return *this;
}

TrialNetwork TrialNetwork::of(economics::YearModel model, const RunControl& control) {
    const auto count = static_cast<std::size_t>(std::clamp(1.8e8 / model.stateWork(), 64.0, 2048.0));
    auto states = std::make_shared<const economics::WeighedStates>(
        economics::weighStates(model.failures().unavailabilities, count, control.seed));
    const double credits = creditsOf(model.project(), {}, control);
    return {states, std::move(model), {}, states->unavailabilities, states->weights(), {}, credits};
}

std::optional<TrialNetwork> TrialNetwork::with(std::span<const Move> moves, const RunControl& control) const {
    TrialNetwork next{states, model, standbys, unavailabilities, {}, {}, credits};
    Project changed = project();
    bool solvesAlike = true;
    bool servesAlike = true;
    for (const Move& move : moves) {
        next.unavailabilities = unavailabilitiesAfter(changed, std::move(next.unavailabilities), move);
        const bool standby = move.change == Change::Standby;
        if (standby ? !canMake(changed, move) : !makeMove(changed, move))
            return std::nullopt;
        if (standby)
            next.standbys.push_back(move);
        solvesAlike = solvesAlike && standby;
        servesAlike = servesAlike && move.kind() < MoveKind::Protection;
    }
    if (!solvesAlike)
        next.model = model.changedTo(std::move(changed), control.stop);
    if (control.stopped() || cutsOffAFlow(model, next.model))
        return std::nullopt;
    next.weights = states->weightsWith(next.unavailabilities);
    if (!servesAlike)
        next.credits = creditsOf(next.project(), next.standbys, control);
    return next;
}

void TrialNetwork::solve(const RunControl& control, const economics::YearModel::Inspector& inspect) {
    losses = model.lossesIn(states->states, control, inspect);
}

double TrialNetwork::loss() const {
    double loss = model.nominalLoss().total() + credits;
    for (std::size_t state = 0; state < losses.size(); ++state)
        loss += weights[state] * added(state);
    return loss;
}

std::vector<double> TrialNetwork::nominalLossByFlow() const {
    std::vector<double> byFlow;
    for (const economics::YearModel::Period& period : model.periods()) {
        const std::vector<traffic::CompiledFlow>& flows = period.model->compiled().traffic.flows;
        const double hours = project().study.economics.lossFactor * period.load.hours;
        byFlow.resize(flows.size());
        for (std::size_t row = 0; row < flows.size(); ++row)
            byFlow[row] +=
                hours * flows[row].revenue * flows[row].abandoned(period.nominal->corrected.flows[row].blocking);
    }
    return byFlow;
}

double TrialNetwork::worstBlocking() const {
    double worst = 0;
    for (const economics::YearModel::Period& period : model.periods())
        for (std::size_t row = 0; row < period.nominal->corrected.flows.size(); ++row)
            if (period.model->compiled().traffic.flows[row].erlangs > 0)
                worst = std::max(worst, period.nominal->corrected.flows[row].blocking);
    return worst;
}

bool TrialNetwork::converged() const {
    return model.nominalLoss().converged && std::ranges::all_of(losses, &economics::StateLoss::converged);
}

Gain gainBetween(const TrialNetwork& before, const TrialNetwork& after) {
    Gain gain{
        before.model.nominalLoss().total() - after.model.nominalLoss().total(), {}, before.credits - after.credits};
    const auto connected = [](const TrialNetwork& trial, std::size_t state) {
        return trial.weights[state] * (trial.losses[state].connected() - trial.model.nominalLoss().connected());
    };
    double connectedGain = 0;
    for (std::size_t state = 0; state < before.weights.size(); ++state) {
        gain.byState.push_back(before.weights[state] * before.added(state) - after.weights[state] * after.added(state));
        connectedGain += connected(before, state) - connected(after, state);
    }
    gain.halfWidth =
        std::hypot(modelHalfWidth(before, after, connectedGain), before.states->drawHalfWidth(gain.byState));
    return gain;
}

double modelHalfWidth(const TrialNetwork& before, const TrialNetwork& after, double connectedInFailures) {
    const Study& study = before.project().study;
    double halfWidth = study.accuracy > 0 ? 0.1 * std::abs(connectedInFailures) : 0;
    for (std::size_t index = 0; index < before.model.periods().size(); ++index) {
        const economics::YearModel::Period& was = before.model.periods()[index];
        const economics::YearModel::Period& is = after.model.periods()[index];
        if (was.nominal == is.nominal)
            continue;
        // A flow's change is taken to be as far off as its blocking may be, and the flows to err together.
        double change = 0;
        double error = 0;
        double loss = 0;
        for (std::size_t row = 0; row < was.nominal->corrected.flows.size(); ++row) {
            const traffic::CompiledFlow& flow = was.model->compiled().traffic.flows[row];
            const double lost = flow.revenue * flow.abandoned(was.nominal->corrected.flows[row].blocking);
            const double step =
                std::abs(lost - flow.revenue * flow.abandoned(is.nominal->corrected.flows[row].blocking));
            change += step;
            error += was.simulated ? was.simulated->flowErrors[row] * step : 0;
            loss += lost;
        }
        const bool corrected = was.model->method() == economics::PeriodModel::Method::Corrected;
        const double unsolved = (corrected ? 1e-4 : study.tolerance) * loss;
        halfWidth += study.economics.lossFactor * was.load.hours *
                     (unsolved + (study.accuracy > 0 && !corrected ? 0.3 * change : error));
    }
    return halfWidth;
}

std::optional<TrialNetwork> withSameModel(const TrialNetwork& before, const TrialNetwork& after,
                                          const std::stop_token& stop) {
    if (before.project().study.accuracy <= 0 || traffic::usesServices(before.project()) ||
        !traffic::usesServices(after.project()))
        return std::nullopt;
    return TrialNetwork{
        before.states, before.model.withOneMoment(stop), before.standbys, before.unavailabilities, before.weights, {},
        before.credits};
}

} // namespace trunkline::planning
