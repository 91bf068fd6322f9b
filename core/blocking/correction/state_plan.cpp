#include "core/blocking/correction/state_plan.h"

#include "core/blocking/state_pipeline.h"

#include <algorithm>
#include <set>

namespace trunkline::blocking {
namespace {

class StatePlanner {
public:
    StatePlanner(const StateCorrector& corrector, const failure::FailureClasses& classes,
                 std::map<NetworkKey, StateTotals> known, const RunControl& control)
        : corrector_(corrector), compiled_(corrector.compiled()), control_(control), stop_(control.stop, {}),
          queue_(compiled_.failures, classes),
          pipeline_(compiled_, corrector.quickModel(), corrector.quickNominal().solution), totals_(std::move(known)),
          // About half a second's work, for the states taken and again for the draws.
          budget_(
              std::clamp(1e7 / static_cast<double>(1 + compiled_.traffic.flows.size() + compiled_.traffic.groupCount),
                         1000.0, 30'000.0)) {}

    std::optional<StatePlan> run() && {
        take({.coverage = std::max(compiled_.project.study.coverage, Study().coverage),
              .maxStates = static_cast<std::int64_t>(budget_)});
        take({.coverage = 0, .allSingleFailures = true});
        if (!survey(plan_.taken))
            return std::nullopt;
        for (const QueuedGroup& queued : plan_.taken)
            plan_.addedBlocking += note(queued.group, queued.group.probability);
        if (!queue_.exhausted() && !drawTail())
            return std::nullopt;
        plan_.enumerator = queue_.enumerator();
        plan_.singleKeys = queue_.singleFailureKeys();
        return std::move(plan_);
    }

private:
    void take(const failure::StateGoal& goal) {
        queue_.refill(goal, SIZE_MAX, stop_);
        plan_.taken.insert(plan_.taken.end(), queue_.waiting().begin(), queue_.waiting().end());
        queue_.pop(queue_.waiting().size());
    }

    /// Finds the totals of the networks that are not yet known. False if it is stopped.
    bool survey(std::span<const QueuedGroup> groups) {
        std::vector<QueuedGroup> unknown;
        std::set<NetworkKey> listed;
        for (const QueuedGroup& queued : groups)
            if (!totals_.contains(queued.group.key) && listed.insert(queued.group.key).second)
                unknown.push_back(queued);
        pipeline_.solve(unknown, control_, stop_, false,
                        [&](const WeighedState& state, bool) { totals_[state.group.key] = state.totals; });
        return !control_.stopped();
    }

    double addedBy(const StateGroup& group) const {
        return totals_.at(group.key).blocking - totals_.at(nominalNetworkKey).blocking;
    }

    /// Returns what the group adds to mean blocking.
    double note(const StateGroup& group, double probability) {
        if (group.key == nominalNetworkKey)
            return 0;
        const StateTotals& totals = totals_.at(group.key);
        const double connected = compiled_.offeredErlangs - totals.disconnectedErlangs;
        const StateTotals& nominal = totals_.at(nominalNetworkKey);
        const double usual = (nominal.lostErlangs - nominal.disconnectedErlangs) /
                             std::max(compiled_.offeredErlangs - nominal.disconnectedErlangs, 1e-300);
        const double uncertain = std::abs(totals.lostErlangs - totals.disconnectedErlangs - usual * connected);
        plan_.networks.try_emplace(group.key, StatePlan::Network{group.failed, 0, uncertain})
            .first->second.probability += probability;
        return probability * addedBy(group);
    }

    bool drawTail() {
        const failure::TailSampler sampler(queue_.enumerator());
        plan_.tailProbability = sampler.probability();
        RandomStream random(control_.seed, UINT64_MAX);
        SampleMoments added;
        for (double wanted = 400; added.count() < wanted;) {
            const std::vector<QueuedGroup> draws =
                queue_.draw(sampler, static_cast<std::size_t>(wanted - added.count()), random);
            if (draws.empty())
                break;
            if (!survey(draws))
                return false;
            for (const QueuedGroup& draw : draws)
                added.add(addedBy(draw.group));
            plan_.draws.insert(plan_.draws.end(), draws.begin(), draws.end());
            // The tail may take a third of the accuracy, which is a ninth of the variance.
            const Estimate mean = failure::withTail(corrector_.modelNominal().totals.blocking + plan_.addedBlocking,
                                                    plan_.tailProbability, added);
            if (const double allowed = corrector_.accuracy() / 3 * mean.value; mean.halfWidth > allowed)
                wanted = std::floor(std::min(1.1 * added.count() * std::pow(mean.halfWidth / allowed, 2),
                                             2 * budget_ * std::max(1.0, corrector_.effort())));
        }
        for (const QueuedGroup& draw : plan_.draws)
            plan_.addedBlocking += note(draw.group, plan_.drawWeight());
        return true;
    }

    const StateCorrector& corrector_;
    const CompiledProject& compiled_;
    const RunControl& control_;
    failure::StopCondition stop_;
    StateQueue queue_;
    StatePipeline pipeline_;
    std::map<NetworkKey, StateTotals> totals_;
    double budget_;
    StatePlan plan_;
};

} // namespace

std::optional<StatePlan> planStates(const StateCorrector& corrector, const failure::FailureClasses& classes,
                                    const std::map<NetworkKey, StateTotals>& known, const RunControl& control) {
    std::map<NetworkKey, StateTotals> totals = known;
    totals.try_emplace(nominalNetworkKey, corrector.quickNominal().totals);
    return StatePlanner(corrector, classes, std::move(totals), control).run();
}

std::vector<PickedNetwork> pickNetworks(const StatePlan& plan, std::size_t count, RandomStream random) {
    double probability = 0;
    double uncertain = 0;
    for (const auto& [key, network] : plan.networks) {
        probability += network.probability;
        uncertain += network.probability * network.uncertainErlangs;
    }
    // A fifth of the chances goes by probability alone, for the states in which the model sees no harm and is wrong.
    std::vector<PickedNetwork> candidates;
    double left = 0;
    for (const auto& [key, network] : plan.networks) {
        const double size = network.probability *
                            (0.2 / probability + (uncertain > 0 ? 0.8 * network.uncertainErlangs / uncertain : 0));
        if (size > 0)
            candidates.push_back({key, network.failed, network.probability, false, size});
        left += size > 0 ? size : 0;
    }
    std::ranges::stable_sort(candidates, std::greater(), &PickedNetwork::share);

    std::vector<PickedNetwork> picked;
    const double unit = left / static_cast<double>(count);
    // A sample needs several members to show its own scatter, so it keeps that many picks.
    const std::size_t mostCertain =
        candidates.size() <= count ? candidates.size() : count - std::max<std::size_t>(count / 4, 2);
    auto next = candidates.begin();
    for (; picked.size() < mostCertain &&
           (candidates.size() <= count || next->share * static_cast<double>(count - picked.size()) >= left);
         ++next) {
        left -= next->share;
        picked.push_back({next->key, std::move(next->failed), next->weight, true, std::max(1.0, next->share / unit)});
    }
    // Systematic sampling, which spreads the picks evenly from the heavy networks to the light.
    left = 0;
    for (const PickedNetwork& candidate : std::span(next, candidates.end()))
        left += candidate.share;
    const double interval = left / static_cast<double>(std::max<std::size_t>(count - picked.size(), 1));
    for (double position = -interval * random.uniform(); next != candidates.end(); ++next)
        for (position += next->share; position > 0 && interval > 0; position -= interval)
            picked.push_back({next->key, next->failed, next->weight * interval / next->share});
    return picked;
}

} // namespace trunkline::blocking
