#include "core/planning/advice/advice.h"

#include "core/base/progress.h"
#include "core/economics/economics.h"
#include "core/economics/rate_draws.h"
#include "core/planning/advice/plan_search.h"

#include <numeric>

namespace trunkline::planning {
namespace {

/// By draw of the failure rates, then by gain.
std::vector<std::vector<double>> gainsUnderDraws(const TrialNetwork& base, const std::vector<const Gain*>& gains) {
    std::vector<std::vector<double>> draws;
    economics::forEachRateDraw(base.project(), base.unavailabilities, [&](const std::vector<double>& drawn) {
        std::vector<double> ratios = base.states->weightsWith(drawn);
        for (std::size_t state = 0; state < ratios.size(); ++state)
            ratios[state] = base.weights[state] > 0 ? ratios[state] / base.weights[state] : 0;
        std::vector<double>& values = draws.emplace_back();
        for (const Gain* gain : gains) {
            const double inFailures =
                std::inner_product(gain->byState.begin(), gain->byState.end(), ratios.begin(), 0.0);
            // Credits are taken to follow the rest of what the move gains in failures.
            const double stated = gain->credits != 0 ? gain->inFailures() : 0;
            values.push_back(gain->nominal + inFailures + gain->credits * (stated > 0 ? inFailures / stated : 1));
        }
    });
    return draws;
}

double shareOfDraws(const std::vector<std::vector<double>>& draws,
                    const std::function<bool(const std::vector<double>& gains)>& test) {
    return static_cast<double>(std::ranges::count_if(draws, test)) / static_cast<double>(draws.size());
}

std::vector<const Gain*> gainsOf(const std::vector<Appraisal>& appraisals) {
    std::vector<const Gain*> gains;
    gains.reserve(appraisals.size());
    for (const Appraisal& each : appraisals)
        gains.push_back(&each.gain);
    return gains;
}

std::vector<AdvisedMove> withChancesOfPaying(const std::vector<Appraisal>& appraisals,
                                             const std::vector<std::vector<double>>& draws) {
    std::vector<AdvisedMove> moves;
    for (const Appraisal& each : appraisals) {
        const std::size_t place = moves.size();
        moves.emplace_back(each.advised).chanceOfPaying =
            shareOfDraws(draws, [&](const auto& gains) { return gains[place] > each.advised.yearlyCost; });
    }
    return moves;
}

/// Keeps the best move of each kind for each element, so that any of those listed can be made together.
void rankMoves(Advice& advice, const TrialNetwork& base, std::vector<Appraisal> paying) {
    constexpr int mostOfKind = 25;
    const bool priced = economics::hasPrices(*advice.project);
    // Without prices, what can be bought or changed still comes before what can only be wished for.
    const auto comesFirst = [priced](const AdvisedMove& advised) {
        return priced ? advised.price.has_value() : advised.move.kind() != MoveKind::Repair;
    };
    std::ranges::stable_sort(paying, std::greater(), [&](const Appraisal& each) {
        return std::pair(comesFirst(each.advised), each.advised.net());
    });
    std::vector<Appraisal> listed;
    std::vector<int> counts(moveKinds().size());
    for (Appraisal& each : paying) {
        const Move& move = each.advised.move;
        const auto isRival = [&](const Appraisal& other) {
            const Move& made = other.advised.move;
            const bool bothMoveBundles = std::max(made.kind(), move.kind()) <= MoveKind::Diversity &&
                                         (made.kind() == MoveKind::Trim || move.kind() == MoveKind::Trim);
            return made.element == move.element && (made.kind() == move.kind() || bothMoveBundles);
        };
        if (std::ranges::none_of(listed, isRival) && ++counts[static_cast<std::size_t>(move.kind())] <= mostOfKind)
            listed.push_back(std::move(each));
    }
    const std::vector<std::vector<double>> draws = gainsUnderDraws(base, gainsOf(listed));
    advice.moves = withChancesOfPaying(listed, draws);
    const std::vector<AdvisedMove>& moves = advice.moves;
    advice.firstStaysFirst = shareOfDraws(draws, [&](const std::vector<double>& gains) {
        for (std::size_t place = 1; place < moves.size(); ++place)
            if (comesFirst(moves[place]) == comesFirst(moves[0]) &&
                gains[place] - moves[place].yearlyCost > gains[0] - moves[0].yearlyCost)
                return false;
        return true;
    });
}

/// Repeats of a move become one, where the first of them stood.
std::vector<Appraisal> withRepeatsMerged(const std::vector<Appraisal>& steps) {
    std::vector<Appraisal> merged;
    for (const Appraisal& step : steps) {
        const auto earlier = std::ranges::find(merged, step.candidate, &Appraisal::candidate);
        if (earlier == merged.end()) {
            merged.push_back(step);
            continue;
        }
        earlier->gain += step.gain;
        AdvisedMove& sum = earlier->advised;
        sum.move.circuits += step.advised.move.circuits;
        sum.price = step.advised.price.value_or(economics::Price())
                        .times(static_cast<double>(sum.move.circuits) / step.advised.move.circuits);
        sum.yearlyCost += step.advised.yearlyCost;
        sum.gain = earlier->gain.value();
        sum.gainHalfWidth = earlier->gain.halfWidth;
        sum.km += step.advised.km;
    }
    return merged;
}

/// By the search's own model.
AdvicePlan planOf(const PlanSearch& search) {
    const TrialNetwork& base = search.base();
    const std::vector<Appraisal> steps = withRepeatsMerged(search.steps());
    std::vector<const Gain*> gains = gainsOf(steps);
    gains.push_back(&search.gain());
    const std::vector<std::vector<double>> draws = gainsUnderDraws(base, gains);
    AdvicePlan plan{.moves = withChancesOfPaying(steps, draws),
                    .totalBefore = economics::yearlyCost(base.project()) + base.loss(),
                    .lossBefore = {{base.loss(), base.loss(), base.loss()}},
                    .worstBlockingBefore = base.worstBlocking(),
                    .worstBlockingAfter = search.planned().worstBlocking(),
                    .complete = search.complete()};
    double cost = 0;
    for (const AdvisedMove& move : plan.moves) {
        plan.capital += move.capital();
        cost += move.yearlyCost;
    }
    plan.saving = {search.gain().value() - cost, search.gain().halfWidth};
    plan.chanceOfPaying = shareOfDraws(draws, [&](const std::vector<double>& drawn) { return drawn.back() >= cost; });
    std::ranges::transform(search.unaffordable(), std::back_inserter(plan.beyondBudget), &Appraisal::advised);
    std::ranges::stable_sort(plan.beyondBudget, std::greater(),
                             [](const AdvisedMove& move) { return move.net() / move.capital(); });
    return plan;
}

/// Analyses the year before and after, with the same seed. That replaces the search's saving unless the saving is too
/// small a part of the loss for two analyses to resolve it as well.
void evaluateWhole(AdvicePlan& plan, const Project& project, const RunControl& control) {
    const economics::Year before =
        economics::analyseYear(project, stageOf(control, msg("Analysing the network as it is"), 0, 0.5));
    if (before.stopped)
        return;
    plan.totalBefore = before.total().value;
    plan.lossBefore = before.loss();
    if (plan.moves.empty())
        return;
    const economics::Year after = economics::analyseYear(
        withMoves(project, movesOf(plan.moves)), stageOf(control, msg("Analysing the network with the plan"), 0.5, 1));
    if (after.stopped)
        return;
    const bool ranged = project.study.accuracy > 0;
    const Estimate whole{plan.totalBefore - after.total().value,
                         ranged ? halfWidthOfDifference(before.loss().uncertainty(), after.loss().uncertainty()) : 0};
    const bool contradicts = std::abs(whole.value - plan.saving.value) > whole.halfWidth + plan.saving.halfWidth;
    if (whole.halfWidth <= std::max(plan.saving.halfWidth, 0.1 * whole.value) || contradicts)
        plan.saving = whole;
}

} // namespace

std::vector<Move> movesOf(const std::vector<AdvisedMove>& advised) {
    std::vector<Move> moves;
    std::ranges::transform(advised, std::back_inserter(moves), &AdvisedMove::move);
    return moves;
}

Advice advise(const Project& project, const AdviceRequest& request, const RunControl& control,
              const InterimAdvice& onRanked) {
    economics::requireRevenue(project);
    Project network = project;
    network.scenarios.clear();
    Advice advice{.project = std::make_shared<const Project>(network), .request = request, .stopped = true};
    control.report({msg("Listing the moves"), 0});
    const std::vector<Candidate> candidates = candidateMoves(network, request, control);
    economics::YearModel model(network, stageOf(control, {}, 0.02, 0.07), true);
    if (control.stopped())
        return advice;
    PlanSearch search(TrialNetwork::of(std::move(model), control), candidates, request.budget, control);
    rankMoves(advice, search.base(), search.rankSingleMoves(stageOf(control, {}, 0.07, 0.2)));
    advice.screened = std::ssize(candidates);
    advice.evaluated = search.evaluated();
    if (control.stopped())
        return advice;
    advice.stopped = false;
    advice.converged = search.base().converged();
    if (onRanked)
        onRanked(advice);

    search.findPlan(stageOf(control, {}, 0.2, 0.75));
    advice.plan = planOf(search);
    advice.evaluated = search.evaluated();
    advice.converged = advice.converged && search.planned().converged();
    if (!control.stopped())
        evaluateWhole(*advice.plan, network, stageOf(control, {}, 0.75, 1));
    advice.stopped = control.stopped();
    return advice;
}

} // namespace trunkline::planning
