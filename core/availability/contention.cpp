#include "core/availability/contention.h"

#include "core/failure/state_walk.h"

#include <algorithm>

namespace trunkline::availability {
namespace {

class ContentionRun {
public:
    ContentionRun(const failure::RepairableNetwork& network, const SortedSet& group,
                  const std::vector<failure::PathCuts>& cuts, const ContentionEffort& effort, const RunControl& control)
        : group_(failure::submodelFor(network.failures, group)), cuts_(cuts), effort_(effort),
          control_(control), totals_{std::vector<ContentionSums>(cuts.size())}, draws_(totals_) {
        assert(group_.connections == group && cuts.size() == group.size());
        for (const int row : group_.components) {
            rates_.push_back(network.rates[row]);
            unavailabilities_.push_back(network.rates[row].unavailability);
        }
    }

    Contention run() {
        const failure::StateWalk walk{.goal = {.maxStates = effort_.mostStates},
                                      .tailSamples = effort_.tailSamples,
                                      .weighStates = std::bind_front(&ContentionRun::weighStates, this),
                                      .weighDraws = std::bind_front(&ContentionRun::weighDraws, this),
                                      .nextBatchSize = [this] { return nextBatchSize(); },
                                      .tailMatters = [this] { return !withinGap(); },
                                      .budgetSpent = [this] { return totals_.work / effort_.mostWork; }};
        const failure::WalkOutcome outcome = failure::walkStates(unavailabilities_, walk, control_);
        const bool exact = outcome.coverage == 1 && !totals_.ordersSampled;
        totals_.add(draws_, outcome.sampleWeight());

        Contention result{{}, outcome.states, outcome.samples};
        for (std::size_t connection = 0; connection < cuts_.size(); ++connection) {
            const ContentionSums& sums = totals_.sums[connection];
            const double upper = sums.denied + (exact ? 0 : gapOf(connection));
            const double denied = std::min(sums.denied + sums.deniedSampled, upper);
            // A cut backup turns a denial into an outage that the closed form counts as a new one.
            result.losses.push_back(
                {denied, sums.denied, upper, sums.denialsPerHour - denied * cuts_[connection].backupCutsPerHour()});
        }
        for (MinimalCutSet& cutSet : totals_.cutSets) {
            for (int& component : cutSet.components)
                component = group_.components[component];
            result.losses[cutSet.connection].cutSets.push_back(std::move(cutSet));
        }
        return result;
    }

private:
    /// The chance that the connection claims spares in a state not yet weighed in every order.
    double gapOf(std::size_t connection) const {
        return std::max(0.0, cuts_[connection].onBackup() - totals_.sums[connection].claiming);
    }

    double knownUnavailability(std::size_t connection) const {
        return cuts_[connection].cut() + totals_.sums[connection].denied;
    }

    bool withinGap() const {
        for (std::size_t connection = 0; connection < cuts_.size(); ++connection)
            if (gapOf(connection) > effort_.gap * knownUnavailability(connection))
                return false;
        return effort_.gap > 0 && totals_.work > 0;
    }

    std::size_t nextBatchSize() {
        return totals_.work >= effort_.mostWork || withinGap() ? 0 : batches_.next(totals_.work, effort_.mostWork);
    }

    double leastUnavailability() const {
        double least = 1;
        for (std::size_t connection = 0; connection < cuts_.size(); ++connection)
            if (knownUnavailability(connection) > 0)
                least = std::min(least, knownUnavailability(connection));
        return least;
    }

    failure::StateWalk::Addition weighStates(std::span<const failure::FailureState> states, RandomStream& random) {
        const double least = leastUnavailability();
        OrderedStates orders(group_.model, rates_, random, control_.stop);
        for (const failure::FailureState& state : states)
            if (!control_.stopped())
                orders.add(state.failed, state.probability, effort_.workForOrders(state.probability, least));
        return [this, found = orders.takeTotals()] { totals_.add(found); };
    }

    failure::StateWalk::Addition weighDraws(std::span<const failure::FailureState> draws, RandomStream& random) {
        OrderedStates orders(group_.model, rates_, random, control_.stop);
        for (const failure::FailureState& draw : draws)
            if (!control_.stopped())
                orders.addOneOrder(draw.failed, draw.probability);
        return [this, found = orders.takeTotals()] { draws_.add(found); };
    }

    failure::Submodel group_;
    std::vector<failure::FailureRates> rates_; ///< By component of the group, as is the next.
    std::vector<double> unavailabilities_;
    const std::vector<failure::PathCuts>& cuts_;
    const ContentionEffort& effort_;
    const RunControl& control_;
    ContentionTotals totals_;
    ContentionTotals draws_;
    BatchSizer batches_;
};

} // namespace

Contention weighContention(const failure::RepairableNetwork& network, const SortedSet& group,
                           const std::vector<failure::PathCuts>& cuts, const ContentionEffort& effort,
                           const RunControl& control) {
    return ContentionRun(network, group, cuts, effort, control).run();
}

} // namespace trunkline::availability
