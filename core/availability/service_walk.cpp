#include "core/availability/service_walk.h"

#include "core/availability/downtime_shares.h"
#include "core/availability/service_states.h"
#include "core/failure/folded_standby.h"
#include "core/failure/path_choice.h"
#include "core/failure/state_walk.h"

#include <algorithm>
#include <memory>

namespace trunkline::availability {
namespace {

/// What is known of a connection before any state is taken. All is 0 unless it is exact.
struct Baseline {
    bool exact = false;
    failure::PathChoice unrecoverable;
    double contested = 0;
    double diverted = 0;
};

Baseline baselineOf(const failure::ProtectedNetwork& network, int connection,
                    const std::vector<failure::FailureRates>& rates) {
    std::vector<const SortedSet*> paths = network.causesByPath(connection);
    const auto working = failure::pathChoice(network.standby, {paths.front()}, rates);
    const auto unsure = network.connections[connection].scarceSpares.empty() && paths.size() > 1
                            ? failure::pathChoice(network.standby, paths, rates)
                            : working;
    if (network.restores(connection))
        paths.push_back(&network.fallbacks[connection].fatalCauses);
    const auto unrecoverable = failure::pathChoice(network.standby, paths, rates);
    if (!working || !unsure || !unrecoverable)
        return {};
    return {true, *unrecoverable, unsure->cut - unrecoverable->cut, working->cut};
}

class ServiceWalk {
public:
    ServiceWalk(const failure::RepairableNetwork& network, const SortedSet& group, const ContentionEffort& effort,
                const RunControl& control)
        : group_(failure::submodelFor(network.failures, group)), effort_(effort),
          control_(control), totals_{std::vector<ServiceSums>(group.size())}, draws_(totals_), shares_(group.size()) {
        assert(group_.connections == group);
        for (const int row : group_.components)
            rates_.push_back(network.rates[row]);
        folded_ = failure::foldStandbyGroups(group_.model.protection, rates_);
        for (const failure::FailureRates& rates : rates_)
            unavailabilities_.push_back(rates.unavailability);
        for (int connection = 0; connection < std::ssize(group); ++connection) {
            baselines_.push_back(control.stopped() ? Baseline() : baselineOf(protection(), connection, rates_));
            exact_.push_back(baselines_.back().exact ? 1 : 0);
        }
    }

    GroupAvailability run() {
        failure::StateWalk walk{.goal = {.maxStates = effort_.mostStates},
                                .weighStates = std::bind_front(&ServiceWalk::weighStates, this),
                                .weighDraws = std::bind_front(&ServiceWalk::weighDraws, this),
                                .budgetSpent = [this] { return totals_.work / effort_.mostWork; }};
        walk.nextBatchSize = [this] {
            return totals_.work >= effort_.mostWork || withinGap() ? 0 : batches_.next(totals_.work, effort_.mostWork);
        };
        // What a draw costs is known only once the likeliest states have been weighed.
        walk.tailMatters = [&] {
            walk.tailSamples = affordableSamples();
            return !withinGap();
        };
        const failure::WalkOutcome outcome = failure::walkStates(unavailabilities_, walk, control_);
        GroupAvailability result{{}, outcome.states, outcome.samples};
        ServiceTotals all = totals_;
        all.add(draws_, outcome.sampleWeight());
        for (std::size_t connection = 0; connection < baselines_.size(); ++connection)
            result.connections.push_back(
                resultOf(connection, all.sums[connection], outcome.coverage == 1 && !totals_.ordersSampled));
        return result;
    }

private:
    const failure::ProtectedNetwork& protection() const { return group_.model.protection; }
    bool countsHits(std::size_t connection) const { return protection().connections[connection].switchSeconds > 0; }

    /// The rows in the project of all that these components of the group stand for.
    std::vector<int> rowsOf(const SortedSet& numbers) const {
        std::vector<int> rows;
        for (const int number : numbers) {
            const auto folded = folded_.find(number);
            for (const int member : folded == folded_.end() ? SortedSet{number} : folded->second)
                rows.push_back(group_.components[member]);
        }
        return rows;
    }

    /// The chance that the connection is contested in a state not yet weighed in every order.
    double gapOf(std::size_t connection) const {
        const Baseline& baseline = baselines_[connection];
        return std::max(0.0,
                        baseline.exact ? baseline.contested - totals_.sums[connection].contested : 1 - totals_.weighed);
    }

    double knownUnavailability(std::size_t connection) const {
        return baselines_[connection].unrecoverable.cut + totals_.sums[connection].lost;
    }

    bool withinGap() const {
        for (std::size_t connection = 0; connection < baselines_.size(); ++connection) {
            const double diverted = totals_.sums[connection].diverted;
            if (gapOf(connection) > effort_.gap * knownUnavailability(connection) ||
                (countsHits(connection) && baselines_[connection].diverted - diverted > effort_.gap * diverted))
                return false;
        }
        return effort_.gap > 0 && totals_.work > 0;
    }

    /// A draw has more failures than the states taken, and none of its neighbours is known.
    std::int64_t affordableSamples() const {
        const double affordable = effort_.mostWork / 4 / (5 * batches_.workOfState());
        return effort_.allSamples
                   ? effort_.tailSamples
                   : std::min(effort_.tailSamples, static_cast<std::int64_t>(std::max(affordable, 500.0)));
    }

    ConnectionAvailability resultOf(std::size_t connection, const ServiceSums& sums, bool complete) const {
        const Baseline& baseline = baselines_[connection];
        const double lower = knownUnavailability(connection);
        const double upper = std::min(1.0, lower + (complete ? 0 : gapOf(connection)));
        ConnectionAvailability result{std::min(baseline.unrecoverable.cut + sums.lost + sums.lostSampled, upper), lower,
                                      upper, std::max(0.0, baseline.unrecoverable.cutsPerHour + sums.outagesPerHour)};
        result.capacityShortage = std::min(sums.capacityShortage, result.unavailability);
        result.hitsPerHour = countsHits(connection) ? sums.hitsPerHour : 0;
        SortedSet suspects = protection().standby.possibleCauses(protection().connections[connection].workingCauses);
        std::erase_if(suspects, [&](int number) { return unavailabilities_[number] <= 0; });
        shares_[connection].spread(result.unavailability, rowsOf(suspects), result);
        return result;
    }

    void keep(ServiceStates::Found& found) {
        constexpr std::size_t mostKnown = 2'000'000; // Diversions, of 24 bytes each.
        totals_.add(found.totals);
        for (const FoundCutSet& cutSet : found.cutSets)
            shares_[cutSet.connection].add({rowsOf(cutSet.components), cutSet.probability, cutSet.capacityShortage});
        for (auto& [failed, diversions] : found.states) {
            knownSize_ += diversions.size() + 4; // The entry itself takes about as much as four.
            if (knownSize_ < mostKnown)
                known_.emplace(failed, std::move(diversions));
        }
    }

    failure::StateWalk::Addition weighStates(std::span<const failure::FailureState> states, RandomStream& random) {
        double least = 1;
        for (std::size_t connection = 0; connection < baselines_.size(); ++connection)
            if (knownUnavailability(connection) > 0)
                least = std::min(least, knownUnavailability(connection));
        ServiceStates weigher(group_.model, rates_, exact_, known_, random, control_.stop);
        for (const failure::FailureState& state : states)
            if (!control_.stopped())
                weigher.add(state.failed, state.probability, effort_.workForOrders(state.probability, least));
        return [this, found = std::make_shared<ServiceStates::Found>(weigher.take())] { keep(*found); };
    }

    failure::StateWalk::Addition weighDraws(std::span<const failure::FailureState> draws, RandomStream& random) {
        ServiceStates weigher(group_.model, rates_, exact_, known_, random, control_.stop);
        for (const failure::FailureState& draw : draws)
            if (!control_.stopped())
                weigher.addOneOrder(draw.failed, draw.probability);
        return [this, totals = weigher.take().totals] { draws_.add(totals); };
    }

    failure::Submodel group_;
    const ContentionEffort& effort_;
    const RunControl& control_;
    std::vector<failure::FailureRates> rates_; ///< By component of the group, as is the next.
    std::vector<double> unavailabilities_;
    std::map<int, SortedSet> folded_;
    std::vector<Baseline> baselines_; ///< By connection of the group, as is the next.
    std::vector<char> exact_;
    ServiceTotals totals_;
    ServiceTotals draws_;
    std::vector<DowntimeShares> shares_;
    KnownStates known_;
    std::size_t knownSize_ = 0;
    BatchSizer batches_;
};

} // namespace

GroupAvailability walkServiceStates(const failure::RepairableNetwork& network, const SortedSet& group,
                                    const ContentionEffort& effort, const RunControl& control) {
    return ServiceWalk(network, group, effort, control).run();
}

} // namespace trunkline::availability
