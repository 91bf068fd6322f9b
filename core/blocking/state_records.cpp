#include "core/blocking/state_records.h"

#include <algorithm>
#include <cmath>

namespace trunkline::blocking {
namespace {

bool costsMore(const StateSummary& a, const StateSummary& b) {
    return a.probability * a.extraLostErlangs > b.probability * b.extraLostErlangs;
}

int levelOf(double blocking) {
    constexpr double relativeWidth = 0.005;
    return static_cast<int>(std::floor(std::log(std::max(blocking, 1e-30)) / relativeWidth));
}

} // namespace

StateSummary summarise(std::vector<int> failed, double probability, const StateTotals& totals, bool converged,
                       const StateTotals& nominal) {
    return {std::move(failed),
            probability,
            totals,
            totals.allLostErlangs() - nominal.allLostErlangs(),
            totals.allRevenueLoss() - nominal.allRevenueLoss(),
            converged};
}

StateRecords::StateRecords(const StateResult& nominal)
    : nominal_(nominal.totals), counts_{.solved = 1, .nominalProbability = nominal.probability} {
    if (!nominal.solution.converged)
        noteUnconverged(summarise({}, nominal.probability, nominal_, false, nominal_));
}

void StateRecords::noteUnconverged(StateSummary state) {
    ++counts_.unconverged;
    if (unconverged_.size() < 100)
        unconverged_.push_back(std::move(state));
}

void StateRecords::noteWorst(const WeighedState& state) {
    StateSummary summary =
        summarise(state.group.failed, state.group.probability, state.totals, state.solution.converged, nominal_);
    if (summary.extraLostErlangs <= 0)
        return;
    worst_.push_back(std::move(summary));
    std::ranges::push_heap(worst_, costsMore);
    if (worst_.size() > 200) {
        std::ranges::pop_heap(worst_, costsMore);
        worst_.pop_back();
    }
}

void StateRecords::addDraw(const WeighedState& draw, bool solvedNow, double weight) {
    if (solvedNow && !draw.solution.converged)
        noteUnconverged(summarise(draw.group.failed, weight, draw.totals, false, nominal_));
    if (weight <= 0)
        return;
    BlockingLevel& level = levels_[levelOf(draw.totals.blocking)];
    level.blocking = std::max(level.blocking, draw.totals.blocking);
    level.probability += weight;
}

void StateRecords::add(const WeighedState& state, bool solvedNow, double coverage, const Bounded& bounds) {
    counts_.enumerated += state.group.count;
    counts_.solved += solvedNow ? 1 : 0;
    addDraw(state, solvedNow, state.group.probability);
    noteWorst(state);
    if (likeliest_.size() < 32 && (solvedNow || likeliest_.empty()))
        likeliest_.push_back(state.group);

    latest_ = {counts_.enumerated, coverage, bounds.lower, bounds.upper};
    if (history_.empty() || latest_.states > history_.back().states + history_.back().states / 25)
        history_.push_back(latest_);
}

void StateRecords::report(BlockingResult& result) const {
    result.states = counts_;
    for (const auto& level : levels_)
        result.distribution.push_back(level.second);
    std::vector<BlockingLevel>& levels = result.distribution;
    for (std::size_t above = levels.size(); above-- > 1;)
        levels[above - 1].pAbove = levels[above].pAbove + levels[above].probability;

    result.history = history_;
    if (!history_.empty() && history_.back().states < latest_.states)
        result.history.push_back(latest_);
    result.worstStates = worst_;
    std::ranges::sort_heap(result.worstStates, costsMore);
    result.unconvergedStates = unconverged_;
}

} // namespace trunkline::blocking
