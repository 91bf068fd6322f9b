#include "core/planning/advice/plan_polish.h"

#include "core/base/threads.h"

#include <set>

namespace trunkline::planning {
namespace {

using Selection = std::vector<int>;

/// Calls `visit` for each way to pick `count` of the items, repeats allowed, until it returns false.
bool forEachPick(std::span<const int> items, int count, Selection& picked,
                 const std::function<bool(const Selection&)>& visit) {
    if (count == 0)
        return visit(picked);
    for (std::size_t last = 0; last < items.size(); ++last) {
        picked.push_back(items[last]);
        const bool goOn = forEachPick(items.first(last + 1), count - 1, picked, visit);
        picked.pop_back();
        if (!goOn)
            return false;
    }
    return true;
}

class PlanPolisher {
public:
    PlanPolisher(const TrialNetwork& base, std::span<const Candidate> candidates, std::span<const int> pool,
                 std::optional<double> budget, const RunControl& control)
        : base_(base), candidates_(candidates), pool_(pool), budget_(budget.value_or(HUGE_VAL) * (1 + 1e-12)),
          control_(control), mostTrials_(static_cast<std::size_t>(std::min(8e9 / appraisalWork(base), 4000.0))) {}

    /// The plan is as it was unless a better one is found.
    void improve(Selection& plan) {
        constexpr int mostChanges = 6;
        std::optional<TrialNetwork> trial = trialOf(plan, control_);
        tried_.insert(sorted(plan));
        for (int changes = 1; trial && changes <= mostChanges && tried_.size() < mostTrials_; ++changes)
            if (takeBest(neighboursOf(plan, changes, trial->loss()), plan, *trial))
                changes = 0;
    }

    std::optional<TrialNetwork> trialOf(const Selection& plan, const RunControl& control) const {
        std::vector<Move> moves;
        for (const int index : plan)
            moves.push_back(candidates_[index].move);
        std::optional<TrialNetwork> trial = base_.with(moves, control);
        if (trial)
            trial->solve(control);
        return control.stopped() ? std::nullopt : trial;
    }

    std::size_t trials() const { return tried_.size(); }

private:
    static Selection sorted(Selection plan) {
        std::ranges::sort(plan);
        return plan;
    }

    double costOf(const Selection& plan) const {
        double cost = 0;
        for (const int index : plan)
            cost += candidates_[index].yearlyCost;
        return cost;
    }

    /// Empty if the plan lacks a move that is to be dropped, or the result would not be a plan within the budget.
    std::optional<Selection> changed(Selection plan, const Selection& dropped, const Selection& added) const {
        for (const int index : dropped) {
            const auto place = std::find(plan.rbegin(), plan.rend(), index);
            if (place == plan.rend() || std::ranges::count(added, index) > 0)
                return std::nullopt;
            plan.erase(std::next(place).base());
        }
        for (const int index : added) {
            if (std::ranges::any_of(plan, [&](int other) { return candidates_[index].excludes(candidates_[other]); }))
                return std::nullopt;
            plan.push_back(index);
        }
        double capital = 0;
        for (const int index : plan)
            capital += candidates_[index].capital();
        return capital <= budget_ ? std::optional(plan) : std::nullopt;
    }

    /// The untried plans that differ by so many moves, and whose extra cost is under the `loss` that is left to save.
    std::vector<Selection> neighboursOf(const Selection& plan, int changes, double loss) {
        const SortedSet made = sortedSetOf(plan);
        const double mostCost = costOf(plan) + loss;
        std::vector<Selection> neighbours;
        for (int drops = 0; drops <= changes; ++drops) {
            // No one shape of change may use up all the trials.
            const std::size_t most = neighbours.size() + (mostTrials_ - std::min(mostTrials_, tried_.size())) / 4 + 1;
            int looks = 100'000;
            Selection added;
            forEachPick(pool_, changes - drops, added, [&](const Selection&) {
                Selection dropped;
                return forEachPick(made, drops, dropped, [&](const Selection&) {
                    std::optional<Selection> other = changed(plan, dropped, added);
                    if (other && costOf(*other) < mostCost && tried_.insert(sorted(*other)).second)
                        neighbours.push_back(std::move(*other));
                    return neighbours.size() < most && --looks > 0;
                });
            });
        }
        return neighbours;
    }

    bool takeBest(const std::vector<Selection>& neighbours, Selection& plan, TrialNetwork& trial) const {
        std::vector<double> sureSavings(neighbours.size());
        const RunControl alone{control_.stop, {}, 1, control_.seed};
        forEachPiece(neighbours.size(), control_, {}, [&](std::size_t place) {
            if (const std::optional<TrialNetwork> other = trialOf(neighbours[place], alone)) {
                const Gain gain = gainBetween(trial, *other);
                sureSavings[place] = gain.value() - gain.halfWidth - costOf(neighbours[place]) + costOf(plan);
            }
        });
        const auto best = std::ranges::max_element(sureSavings);
        if (best == sureSavings.end() || *best <= 1e-5 * base_.loss())
            return false;
        const Selection& better = neighbours[best - sureSavings.begin()];
        std::optional<TrialNetwork> next = trialOf(better, control_);
        if (!next)
            return false;
        plan = better;
        trial = std::move(*next);
        return true;
    }

    const TrialNetwork& base_;
    std::span<const Candidate> candidates_;
    std::span<const int> pool_;
    double budget_;
    const RunControl& control_;
    std::size_t mostTrials_;
    std::set<Selection> tried_;
};

} // namespace

std::optional<PolishedPlan> polishPlan(const TrialNetwork& base, std::span<const Candidate> candidates,
                                       std::vector<int> plan, std::span<const int> pool, std::optional<double> budget,
                                       const RunControl& control) {
    PlanPolisher polisher(base, candidates, pool, budget, control);
    polisher.improve(plan);
    PolishedPlan polished{{}, base, static_cast<std::int64_t>(polisher.trials())};
    Selection made;
    for (const int index : plan) {
        made.push_back(index);
        std::optional<TrialNetwork> next = polisher.trialOf(made, control);
        if (!next)
            return std::nullopt;
        polished.steps.push_back(
            appraisalOf(polished.trial, *next, candidates, index, gainBetween(polished.trial, *next)));
        polished.trial = std::move(*next);
    }
    return polished;
}

} // namespace trunkline::planning
