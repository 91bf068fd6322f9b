#include "core/planning/advice/appraisal.h"

#include "core/model/redundancy.h"
#include "core/planning/advice/move_reasons.h"

namespace trunkline::planning {
namespace {

constexpr std::size_t statesForMove = 40;

/// Solves the states in which the move is thought to matter most, and trusts the others' estimates as far as those
/// bear them out.
Gain gainInHeaviestStates(const TrialNetwork& before, const TrialNetwork& after, const RoughGain& rough,
                          const RunControl& control) {
    std::vector<std::pair<int, float>> terms = rough.byState;
    std::ranges::stable_sort(terms, std::greater(), [](const auto& term) { return std::abs(term.second); });
    const std::span heaviest = std::span(terms).first(std::min(terms.size(), statesForMove));
    std::vector<failure::FailureState> states;
    std::vector<economics::StateLoss> was;
    for (const auto& term : heaviest) {
        states.push_back(before.states->states[term.first]);
        if (!before.losses.empty())
            was.push_back(before.losses[term.first]);
    }
    if (before.losses.empty())
        was = before.model.lossesIn(states, control);
    const std::vector<economics::StateLoss> is = after.model.lossesIn(states, control);

    Gain gain{before.model.nominalLoss().total() - after.model.nominalLoss().total(),
              std::vector<double>(before.weights.size()), before.credits - after.credits};
    const double nominalConnected = before.model.nominalLoss().connected() - after.model.nominalLoss().connected();
    double connected = 0;
    double agreement = 0;
    double squares = 0;
    for (std::size_t index = 0; index < heaviest.size(); ++index) {
        const auto [state, estimate] = heaviest[index];
        gain.byState[state] = before.weights[state] * (was[index].total() - is[index].total() - gain.nominal);
        connected += before.weights[state] * (was[index].connected() - is[index].connected() - nominalConnected);
        agreement += gain.byState[state] * estimate;
        squares += double{estimate} * estimate;
    }
    const double trust = squares > 0 ? std::clamp(agreement / squares, 0.0, 1.5) : 0;
    double unsolved = 0;
    for (const auto& [state, estimate] : std::span(terms).subspan(heaviest.size()))
        unsolved += std::abs(gain.byState[state] = trust * estimate);
    gain.halfWidth = std::hypot(modelHalfWidth(before, after, connected), before.states->drawHalfWidth(gain.byState),
                                0.5 * unsolved);
    return gain;
}

double channelKmOf(const Project& project, const IdIndex& ids, const Connection& connection) {
    double km = 0;
    for (const Ids* path : pathsOf(connection))
        km += connection.channels * economics::viaLengthKm(project, ids, *path);
    return km;
}

double circuitKmOf(const Project& project, const IdIndex& ids, const TrunkGroup& trunk) {
    double km = 0;
    for (const Bundle& bundle : trunk.bundles)
        km += bundle.circuits * economics::viaLengthKm(project, ids, bundle.via);
    return km;
}

double kmAdded(const Project& before, const Project& after, const IdIndex& ids, const Candidate& candidate) {
    const int row = candidate.row;
    if (candidate.move.changesBundle())
        return circuitKmOf(after, ids, after.trunks[row]) - circuitKmOf(before, ids, before.trunks[row]);
    if (candidate.move.change == Change::Backup)
        return channelKmOf(after, ids, after.connections[row]) - channelKmOf(before, ids, before.connections[row]);
    return candidate.move.change == Change::Standby ? economics::viaLengthKm(before, ids, {candidate.move.element.id})
                                                    : 0;
}

} // namespace

double solvingWork(const TrialNetwork& trial) {
    return static_cast<double>(trial.weights.size()) * trial.model.stateWork();
}

bool solvesEveryState(const TrialNetwork& trial) {
    return solvingWork(trial) <= 6e7 || trial.weights.size() <= statesForMove;
}

double appraisalWork(const TrialNetwork& trial) {
    double work = 1e6 + (solvesEveryState(trial) ? solvingWork(trial) : statesForMove * trial.model.stateWork());
    for (const economics::YearModel::Period& period : trial.model.periods())
        work += period.model->nominalWork();
    return work;
}

std::optional<Appraisal> appraise(const TrialNetwork& trial, std::span<const Candidate> candidates, int candidate,
                                  const RoughGain& rough, const RunControl& control) {
    const Move& move = candidates[candidate].move;
    std::optional<TrialNetwork> after = trial.with({&move, 1}, control);
    if (!after)
        return std::nullopt;
    std::optional<TrialNetwork> remodelled = withSameModel(trial, *after, control.stop);
    const TrialNetwork& before = remodelled ? *remodelled : trial;
    const bool sameLosses = move.kind() >= MoveKind::Standby;
    if (sameLosses) {
        after->losses = trial.losses;
    } else if (solvesEveryState(trial)) {
        after->solve(control);
        if (remodelled)
            remodelled->solve(control);
    }
    Gain gain = after->losses.size() == trial.weights.size() ? gainBetween(before, *after)
                                                             : gainInHeaviestStates(before, *after, rough, control);
    if (control.stopped())
        return std::nullopt;
    return appraisalOf(before, *after, candidates, candidate, std::move(gain));
}

Appraisal appraisalOf(const TrialNetwork& before, const TrialNetwork& after, std::span<const Candidate> candidates,
                      int candidate, Gain gain) {
    const Candidate& made = candidates[candidate];
    const IdIndex ids(before.project());
    AdvisedMove advised{.move = made.move,
                        .price = made.price,
                        .yearlyCost = made.yearlyCost,
                        .gain = gain.value(),
                        .gainHalfWidth = gain.halfWidth,
                        .km = kmAdded(before.project(), after.project(), ids, made),
                        .why = reasonFor(before, after, ids, made, gain)};
    return {candidate, std::move(gain), std::move(advised), after.nominalLossByFlow()};
}

} // namespace trunkline::planning
