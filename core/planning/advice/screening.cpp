#include "core/planning/advice/screening.h"

#include "core/model/voice.h"
#include "core/planning/advice/implied_costs.h"

#include <numeric>

namespace trunkline::planning {
namespace {

/// The components and connections under a bundle.
struct BundlePath {
    std::vector<int> components;
    std::vector<int> connections;

    BundlePath() = default;
    BundlePath(const IdIndex& ids, const TrunkGroup& trunk, const Ids& via)
        : components{ids.component(trunk.from), ids.component(trunk.to)} {
        for (const std::string& id : via)
            ids.component(id) >= 0 ? components.push_back(ids.component(id))
                                   : connections.push_back(ids.connection(id));
    }

    bool isUp(failure::StateEvaluator& state, const SortedSet& lostConnections) const {
        return std::ranges::none_of(components, [&](int row) { return state.isDown(row); }) &&
               std::ranges::none_of(connections, [&](int row) { return contains(lostConnections, row); });
    }
};

/// A move of circuits, as what it does to one trunk group in any state.
struct CircuitShift {
    int candidate = 0;
    int trunk = 0;
    int fromOld = 0; ///< Circuits that leave the bundle's path; negative for those added to it.
    BundlePath old;
    int toNew = 0;
    BundlePath fresh;
};

struct RouteChoice {
    int candidate = 0;
    int flow = 0;
    traffic::CompiledFlow rerouted; ///< For its plans alone: its traffic is that of no period.
};

/// One solved network in one period.
struct PeriodView {
    double hours = 0;
    const traffic::TrafficNetwork* traffic = nullptr;
    const traffic::StateSolution* solution = nullptr;
    ImpliedCosts costs;
};

using Terms = std::vector<std::pair<int, float>>;

/// Estimates the moves that change traffic, in any state of one trial network.
class TrafficScreen {
public:
    TrafficScreen(const TrialNetwork& trial, std::span<const Candidate> candidates, std::span<const int> wanted)
        : trial_(trial), nominal_(candidates.size()) {
        if (trial.model.periods().empty())
            return;
        const IdIndex ids(trial.project());
        const CircuitGroups groups(trial.project());
        for (const int index : wanted)
            prepare(index, candidates[index], ids, groups);
        std::vector<const traffic::StateSolution*> solutions;
        for (const economics::YearModel::Period& period : trial.model.periods())
            solutions.push_back(&period.nominal->corrected);
        const failure::NetworkState& network = trial.model.nominalNetwork();
        nominalViews_ = viewsOf(network, solutions);
        for (const CircuitShift& shift : shifts_) {
            std::vector<double>& reliefs = nominalReliefs_.emplace_back();
            const int circuits = network.circuits[shift.trunk];
            for (const PeriodView& view : nominalViews_) {
                reliefs.push_back(reliefOf(view, shift.trunk, circuits, circuits - shift.fromOld + shift.toNew));
                nominal_[shift.candidate] += view.hours * view.costs.worth(shift.trunk) * reliefs.back();
            }
        }
        forEachOtherGain(nominalViews_, [&](int candidate, double gain) { nominal_[candidate] = gain; });
    }

    double nominalGain(int candidate) const { return nominal_[candidate]; }

    /// Fills, for each of the states that leave this network, what it adds to the candidates' nominal gains.
    void inspect(std::span<const int> states, const failure::NetworkState& network,
                 std::span<const traffic::StateSolution* const> solutions, std::vector<Terms>& byState) const {
        if (shifts_.empty() && routes_.empty() && reservations_.empty())
            return;
        std::vector<PeriodView> views = viewsOf(network, solutions);
        std::vector<std::pair<int, double>> ofNetwork;
        forEachOtherGain(views, [&](int candidate, double gain) { ofNetwork.emplace_back(candidate, gain); });
        // States that leave one network differ only in which of a shift's two paths are up.
        std::vector<std::array<std::optional<double>, 4>> known(shifts_.size());
        failure::StateEvaluator evaluator(trial_.model.failures());
        for (const int state : states) {
            evaluator.setFailed(trial_.states->states[state].failed);
            const SortedSet lost =
                trial_.project().connections.empty() ? SortedSet() : sortedSetOf(evaluator.connections().lost());
            const auto note = [&](int candidate, double gain) {
                const double term = trial_.weights[state] * (gain - nominal_[candidate]);
                if (std::abs(term) > 1e-7 * trial_.model.nominalLoss().total())
                    byState[state].emplace_back(candidate, static_cast<float>(term));
            };
            for (const auto& [candidate, gain] : ofNetwork)
                note(candidate, gain);
            for (std::size_t index = 0; index < shifts_.size(); ++index) {
                const CircuitShift& shift = shifts_[index];
                const bool oldUp = shift.old.isUp(evaluator, lost);
                const bool newUp = shift.toNew == 0 || shift.fresh.isUp(evaluator, lost);
                std::optional<double>& gain = known[index][(oldUp ? 2 : 0) + (newUp ? 1 : 0)];
                if (!gain)
                    gain = shiftGain(index, views, network, (newUp ? shift.toNew : 0) - (oldUp ? shift.fromOld : 0));
                note(shift.candidate, *gain);
            }
        }
    }

private:
    void prepare(int index, const Candidate& candidate, const IdIndex& ids, const CircuitGroups& groups) {
        const Project& project = trial_.project();
        const Move& move = candidate.move;
        if (move.change == Change::Reserve) {
            reservations_.emplace_back(index, candidate.row);
        } else if (move.change == Change::Reroute) {
            Flow flow = project.flows[candidate.row];
            setRoutes(flow, move.routes);
            if (auto rerouted = traffic::compileFlow(project, ids, groups, flow))
                routes_.push_back({index, candidate.row, std::move(*rerouted)});
        } else if (move.changesSessions()) {
            BundlePath exchange;
            exchange.components = {groups.exchangeOf(candidate.row)};
            shifts_.push_back(
                {index, candidate.row, move.change == Change::AddCircuits ? -move.circuits : move.circuits, exchange});
            if (shifts_.back().fromOld >= groups.circuits(candidate.row))
                shifts_.pop_back();
        } else if (move.changesBundle()) {
            const TrunkGroup& trunk = project.trunks[candidate.row];
            const Bundle& bundle = trunk.bundles[move.bundle];
            const int moved = move.change == Change::Relay         ? bundle.circuits
                              : move.change == Change::AddCircuits ? -move.circuits
                                                                   : move.circuits;
            if (moved <= bundle.circuits)
                shifts_.push_back({index, candidate.row, moved, BundlePath(ids, trunk, bundle.via),
                                   move.kind() == MoveKind::Diversity ? moved : 0, BundlePath(ids, trunk, move.via)});
        }
    }

    std::vector<PeriodView> viewsOf(const failure::NetworkState& network,
                                    std::span<const traffic::StateSolution* const> solutions) const {
        std::vector<PeriodView> views;
        for (const economics::YearModel::Period& period : trial_.model.periods()) {
            const std::size_t index = views.size();
            const traffic::TrafficNetwork& traffic = period.model->compiled().traffic;
            views.push_back({trial_.project().study.economics.lossFactor * period.load.hours, &traffic,
                             solutions[index],
                             ImpliedCosts(traffic, network.circuits, *solutions[index],
                                          nominalViews_.empty() ? nullptr : &nominalViews_[index].costs)});
        }
        return views;
    }

    /// How much less the group would block with other circuits.
    static double reliefOf(const PeriodView& view, int trunk, int circuits, int others) {
        if (others == circuits)
            return 0;
        const traffic::GroupSolution group =
            circuits > 0 ? view.solution->groups[trunk] : traffic::GroupSolution{view.costs.offered(trunk), 1, 1};
        // Ten standard deviations above its load, a group blocks nothing.
        const double ample = group.offered + 10 * std::sqrt(group.offered * group.peakedness) + 5;
        if (others > circuits ? group.blocking < 1e-9 : others > ample)
            return 0;
        return group.blocking - economics::blockingWith(group, circuits, others);
    }

    double shiftGain(std::size_t index, const std::vector<PeriodView>& views, const failure::NetworkState& network,
                     int more) const {
        const CircuitShift& shift = shifts_[index];
        const int circuits = network.circuits[shift.trunk];
        const bool usual =
            circuits == trial_.model.nominalNetwork().circuits[shift.trunk] && more == shift.toNew - shift.fromOld;
        double gain = 0;
        for (std::size_t period = 0; period < views.size() && more != 0; ++period) {
            const PeriodView& view = views[period];
            const double load = nominalViews_[period].solution->groups[shift.trunk].offered;
            const bool alike = usual && std::abs(view.solution->groups[shift.trunk].offered - load) <= 0.01 * load;
            gain += view.hours * view.costs.worth(shift.trunk) *
                    (alike ? nominalReliefs_[index][period] : reliefOf(view, shift.trunk, circuits, circuits + more));
        }
        return gain;
    }

    /// The gains of the changes of routes and of reservation, which depend only on the network.
    void forEachOtherGain(std::vector<PeriodView>& views, const std::function<void(int, double)>& take) const {
        double present = 0;
        int presentOf = -1;
        const auto surplusOver = [&](int flow, const traffic::CompiledFlow* rerouted) {
            double surplus = 0;
            for (PeriodView& view : views) {
                const traffic::CompiledFlow& offered = view.traffic->flows[flow];
                surplus += view.hours * view.costs.surplus(offered, view.solution->flows[flow].blocking,
                                                           rerouted != nullptr ? *rerouted : offered);
            }
            return surplus;
        };
        for (const RouteChoice& choice : routes_) {
            if (std::exchange(presentOf, choice.flow) != choice.flow)
                present = surplusOver(choice.flow, nullptr);
            take(choice.candidate, surplusOver(choice.flow, &choice.rerouted) - present);
        }
        // Reservation can pay only where calls displace much and are often refused. This merely ranks the groups.
        for (const auto& [candidate, trunk] : reservations_) {
            double gain = 0;
            for (const PeriodView& view : views)
                gain += 0.1 * view.hours * view.costs.cost(trunk) * view.solution->groups[trunk].blocking *
                        view.solution->groups[trunk].offered;
            take(candidate, gain);
        }
    }

    const TrialNetwork& trial_;
    std::vector<CircuitShift> shifts_;
    std::vector<RouteChoice> routes_;
    std::vector<std::pair<int, int>> reservations_; ///< Candidates, with their trunk rows.
    std::vector<PeriodView> nominalViews_;
    std::vector<std::vector<double>> nominalReliefs_; ///< By shift, then by period.
    std::vector<double> nominal_;                     ///< By candidate.
};

/// At best, protection saves all that the connection loses.
void screenProtection(const TrialNetwork& trial, std::span<const Candidate> candidates, std::span<const int> wanted,
                      std::vector<RoughGain>& gains) {
    const Project& project = trial.project();
    std::vector<std::vector<int>> candidatesOf(project.connections.size());
    for (const int index : wanted)
        if (candidates[index].move.kind() == MoveKind::Protection)
            candidatesOf[candidates[index].row].push_back(index);
    if (std::ranges::all_of(candidatesOf, &std::vector<int>::empty))
        return;
    failure::StateEvaluator evaluator(trial.model.failures());
    for (int state = 0; state < std::ssize(trial.weights); ++state) {
        evaluator.setFailed(trial.states->states[state].failed);
        for (const int row : std::vector<int>(evaluator.connections().lost())) {
            const Connection& connection = project.connections[row];
            // Calls that ride on it, and its contract, are overestimated, so that the move gets evaluated.
            const double carriedCalls =
                trial.model.failures().bundlesOfConnection[row].empty() ? 0 : trial.added(state);
            const double fee = connection.sla.target ? 100 * connection.sla.fee.value_or(project.study.sla.fee) : 0;
            for (const int index : candidatesOf[row])
                gains[index].byState.emplace_back(
                    state, static_cast<float>(trial.weights[state] *
                                              (economics::yearlyRevenue(project, connection) + carriedCalls + fee)));
        }
    }
}

/// A standby or a faster repair only makes some states rarer.
void screenComponents(const TrialNetwork& trial, std::span<const Candidate> candidates, std::span<const int> wanted,
                      std::vector<RoughGain>& gains) {
    std::vector<double> whileFailed(trial.unavailabilities.size());
    for (std::size_t state = 0; state < trial.weights.size(); ++state)
        for (const int row : trial.states->states[state].failed)
            whileFailed[row] += trial.weights[state] * trial.added(state);
    for (const int index : wanted) {
        const Candidate& candidate = candidates[index];
        if (candidate.move.change == Change::FasterRepairOfKind) {
            for (std::size_t row = 0; row < whileFailed.size(); ++row)
                gains[index].value +=
                    candidate.move.concerns(trial.project().components[row]) ? whileFailed[row] / 2 : 0;
        } else if (candidate.move.kind() >= MoveKind::Standby) {
            gains[index].value = whileFailed[candidate.row] / (candidate.move.change == Change::Standby ? 1 : 2);
        }
    }
}

} // namespace

std::vector<RoughGain> screenMoves(TrialNetwork& trial, std::span<const Candidate> candidates,
                                   std::span<const int> wanted, const RunControl& control) {
    const TrafficScreen screen(trial, candidates, wanted);
    std::vector<Terms> byState(trial.weights.size());
    trial.solve(control, [&](auto states, const auto& network, auto solutions) {
        screen.inspect(states, network, solutions, byState);
    });
    std::vector<RoughGain> gains(candidates.size());
    if (control.stopped())
        return gains;
    for (int state = 0; state < std::ssize(byState); ++state)
        for (const auto& [candidate, term] : std::exchange(byState[state], {}))
            gains[candidate].byState.emplace_back(state, term);
    screenProtection(trial, candidates, wanted, gains);
    for (const int index : wanted) {
        RoughGain& gain = gains[index];
        gain.value = gain.nominal = screen.nominalGain(index);
        for (const auto& term : gain.byState)
            gain.value += term.second;
    }
    screenComponents(trial, candidates, wanted, gains);
    return gains;
}

} // namespace trunkline::planning
