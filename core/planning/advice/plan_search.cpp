#include "core/planning/advice/plan_search.h"

#include "core/base/progress.h"
#include "core/base/threads.h"
#include "core/planning/advice/move_overlap.h"
#include "core/planning/advice/plan_polish.h"

#include <numeric>

namespace trunkline::planning {
namespace {

// In the nanoseconds of appraisalWork().
constexpr double workOfRound = 3e9;
constexpr double workOfPlan = 1.5e10;

/// The net gain for each unit of capital; infinite for a move that takes none.
double yieldOf(double net, double capital) {
    return capital > 0 ? net / capital : HUGE_VAL;
}

} // namespace

PlanSearch::PlanSearch(TrialNetwork base, std::span<const Candidate> candidates, std::optional<double> budget,
                       const RunControl& control)
    : base_(std::move(base)), current_(base_), candidates_(candidates), budget_(budget), control_(control),
      wanted_(candidates.size()), rejections_(candidates.size()),
      leadersInRound_(static_cast<std::size_t>(std::clamp(workOfRound / appraisalWork(base_), 12.0, 200.0))) {
    std::iota(wanted_.begin(), wanted_.end(), 0);
}

double PlanSearch::capitalLeft() const {
    double left = budget_.value_or(HUGE_VAL) * (1 + 1e-12);
    for (const Appraisal& step : steps_)
        left -= step.advised.capital();
    return left;
}

bool PlanSearch::isOpen(int candidate) const {
    const Candidate& wanted = candidates_[candidate];
    return wanted.price && std::ranges::none_of(steps_, [&](const Appraisal& step) {
               return wanted.excludes(candidates_[step.candidate]);
           });
}

/// A change that is free is still work for someone, so it must be worth more than a trifle.
double PlanSearch::leastNet(const Candidate& candidate) const {
    return (candidate.yearlyCost == 0 ? 1e-3 : 1e-4) * base_.loss();
}

/// The candidates most worth evaluating: in turn the best by net gain, and with a budget the best for their capital.
/// Only the best few moves of one element count, lest they crowd out the rest.
std::vector<int> PlanSearch::leadersAmong(std::vector<int> wanted, std::size_t count) const {
    // An estimate that has misled before will do so again.
    const auto net = [&](int index) {
        return (rough_[index].value - candidates_[index].yearlyCost) / (1 + 4 * rejections_[index]);
    };
    if (wanted.size() > count)
        std::erase_if(wanted, [&](int index) {
            const double hope = 0.3 * std::abs(rough_[index].value);
            return rejections_[index] > 1 || net(index) + hope <= leastNet(candidates_[index]);
        });
    if (wanted.size() <= count)
        return wanted;
    std::ranges::stable_sort(wanted, std::greater(), net);
    std::vector<int> byYield = wanted;
    std::erase_if(byYield, [&](int index) { return !budget_ || candidates_[index].capital() <= 0; });
    std::ranges::stable_sort(byYield, std::greater(),
                             [&](int index) { return net(index) / candidates_[index].capital(); });
    std::vector<int> leaders;
    const auto consider = [&](int index) {
        const auto isRival = [&](int other) {
            return candidates_[other].move.element == candidates_[index].move.element &&
                   candidates_[other].move.kind() == candidates_[index].move.kind();
        };
        const int room = candidates_[index].move.kind() <= MoveKind::Trim ? 1 : 2;
        if (std::ranges::count(leaders, index) == 0 && std::ranges::count_if(leaders, isRival) < room)
            leaders.push_back(index);
    };
    for (std::size_t place = 0; place < wanted.size() && leaders.size() < count; ++place) {
        consider(wanted[place]);
        if (place < byYield.size())
            consider(byYield[place]);
    }
    return leaders;
}

/// Gives those that pay.
std::vector<Appraisal> PlanSearch::appraiseAll(const std::vector<int>& leaders, const RunControl& stage) {
    std::vector<std::optional<Appraisal>> found(leaders.size());
    const RunControl alone{stage.stop, {}, 1, stage.seed};
    forEachPiece(leaders.size(), stage, msg("Evaluating the likeliest moves"), [&](std::size_t place) {
        found[place] = appraise(current_, candidates_, leaders[place], rough_[leaders[place]], alone);
    });
    evaluated_ += std::ssize(leaders);
    std::vector<Appraisal> paying;
    for (std::size_t place = 0; place < leaders.size(); ++place) {
        std::optional<Appraisal>& appraisal = found[place];
        if (appraisal && appraisal->pays() && appraisal->advised.net() > leastNet(candidates_[leaders[place]]))
            paying.push_back(std::move(*appraisal));
        else
            ++rejections_[leaders[place]];
    }
    return paying;
}

std::vector<Appraisal> PlanSearch::rankSingleMoves(const RunControl& stage) {
    stage.report({msg("Screening %1 moves", candidates_.size()), 0});
    rough_ = screenMoves(base_, candidates_, wanted_, stage);
    current_ = base_;
    if (stage.stopped())
        return {};
    std::vector<int> priced;
    std::ranges::copy_if(wanted_, std::back_inserter(priced), [&](int index) {
        return candidates_[index].price && candidates_[index].move.change != Change::Reserve;
    });
    std::vector<int> leaders = leadersAmong(priced, leadersInRound_);
    // A few moves of every kind of change are evaluated, and more if the prices to rank it by are missing.
    for (int change = 0; change <= static_cast<int>(Change::FasterRepairOfKind); ++change) {
        std::vector<int> alike;
        std::ranges::copy_if(wanted_, std::back_inserter(alike),
                             [&](int index) { return candidates_[index].move.change == static_cast<Change>(change); });
        const bool unpriced = std::ranges::any_of(alike, [&](int index) { return !candidates_[index].price; });
        const bool many = unpriced && static_cast<Change>(change) <= Change::Restore;
        std::ranges::copy(leadersAmong(alike, many ? std::min<std::size_t>(leadersInRound_ / 2, 20) : 3),
                          std::back_inserter(leaders));
    }
    sortUnique(leaders);
    singles_ = appraiseAll(leaders, stageOf(stage, {}, 0.4, 1));
    return singles_;
}

/// Moves that take no capital come first, as they change what the others are worth.
std::vector<Appraisal> PlanSearch::chooseBatch(std::vector<Appraisal> paying) const {
    double left = capitalLeft();
    std::erase_if(paying,
                  [&](const Appraisal& each) { return !isOpen(each.candidate) || each.advised.capital() > left; });
    const auto yield = [](const Appraisal& each) { return yieldOf(each.advised.net(), each.advised.capital()); };
    std::ranges::stable_sort(paying, std::greater(), [&](const Appraisal& each) {
        return std::pair(budget_ ? yield(each) : 0, each.advised.net());
    });
    // Within a budget, a weak move waits for a later round, in which a strong one may be worth repeating.
    const auto bought = std::ranges::find_if(paying, [](const Appraisal& each) { return each.advised.capital() > 0; });
    const double leastYield = budget_ && bought != paying.end() ? 0.3 * yield(*bought) : 0;
    MoveOverlap taken(current_);
    std::vector<Appraisal> batch;
    for (Appraisal& each : paying) {
        const Candidate& candidate = candidates_[each.candidate];
        const auto isOfSameElement = [&](const Appraisal& other) {
            return other.advised.move.element == candidate.move.element;
        };
        if (candidate.capital() > left || yield(each) < leastYield || std::ranges::any_of(batch, isOfSameElement))
            continue;
        // A move that would lose much of its gain waits, as another may serve better what is left.
        const double overlap = taken.overlap(candidate, each);
        if (overlap > 0.4 * each.advised.net())
            continue;
        taken.make(candidate, each);
        each.advised.gain -= overlap;
        each.gain.nominal -= overlap;
        left -= candidate.capital();
        batch.push_back(std::move(each));
    }
    return batch;
}

/// False if not even its first move can be kept.
bool PlanSearch::takeBatch(std::vector<Appraisal> batch) {
    for (; !batch.empty() && !control_.stopped(); batch.resize(batch.size() / 2)) {
        std::vector<Move> moves;
        double promised = 0;
        double cost = 0;
        for (const Appraisal& each : batch) {
            moves.push_back(each.advised.move);
            promised += each.advised.net();
            cost += each.advised.yearlyCost;
        }
        std::optional<TrialNetwork> next = current_.with(moves, control_);
        if (!next)
            continue;
        std::vector<RoughGain> rough = screenMoves(*next, candidates_, wanted_, control_);
        std::optional<TrialNetwork> remodelled = withSameModel(current_, *next, control_.stop);
        if (remodelled)
            remodelled->solve(control_);
        ++evaluated_;
        if (control_.stopped())
            return false;
        const Gain gain = gainBetween(remodelled ? *remodelled : current_, *next);
        if (gain.value() - cost < 0.75 * promised) {
            rejections_[batch.front().candidate] += batch.size() == 1 ? 2 : 0;
            continue;
        }
        gain_ += gain;
        std::ranges::move(batch, std::back_inserter(steps_));
        current_ = std::move(*next);
        rough_ = std::move(rough);
        return true;
    }
    return false;
}

void PlanSearch::takeRounds(std::vector<Appraisal> paying, const RunControl& stage) {
    const double moveWork = appraisalWork(base_);
    const double roundWork = moveWork + 3 * solvingWork(base_); // Screening takes twice as long as solving.
    double work = 0;
    for (int idleRounds = 0; !control_.stopped();) {
        const bool took = takeBatch(chooseBatch(std::move(paying)));
        idleRounds = took ? 0 : idleRounds + 1;
        const double left = capitalLeft();
        std::vector<int> open;
        std::ranges::copy_if(wanted_, std::back_inserter(open), [&](int index) {
            const Candidate& candidate = candidates_[index];
            return candidate.move.change != Change::Reserve && candidate.capital() <= left && isOpen(index);
        });
        const std::vector<int> leaders = leadersAmong(open, leadersInRound_);
        if (leaders.empty() || idleRounds > (open.size() > leadersInRound_ ? 1 : 0))
            return;
        work += roundWork + moveWork * static_cast<double>(leaders.size());
        if (work > workOfPlan) {
            complete_ = !took;
            return;
        }
        stage.report({msg("Building the plan; moves so far: %1", steps_.size()), work / workOfPlan});
        paying = appraiseAll(leaders, {control_.stop, {}, control_.threads, control_.seed});
    }
}

void PlanSearch::polish() {
    std::vector<int> plan;
    std::ranges::transform(steps_, std::back_inserter(plan), &Appraisal::candidate);
    std::vector<int> pool;
    std::ranges::copy_if(wanted_, std::back_inserter(pool), [&](int index) {
        return candidates_[index].price && candidates_[index].move.change != Change::Reserve &&
               (candidates_[index].yearlyCost != 0 || std::ranges::count(plan, index) > 0);
    });
    std::ranges::stable_sort(pool, std::greater(), [&](int index) {
        const double gain = rough_[index].value;
        return (gain - candidates_[index].yearlyCost) /
               (std::abs(gain) + std::abs(candidates_[index].yearlyCost) + 1e-300);
    });
    std::optional<PolishedPlan> polished = polishPlan(base_, candidates_, plan, pool, budget_, control_);
    if (!polished)
        return;
    evaluated_ += polished->evaluated;
    steps_ = std::move(polished->steps);
    current_ = std::move(polished->trial);
    rough_ = screenMoves(current_, candidates_, wanted_, {{}, {}, control_.threads});
    gain_ = gainBetween(base_, current_);
}

/// Reservation comes last, since it forces a slower and rougher model on every later evaluation.
void PlanSearch::addReservation() {
    std::vector<int> open;
    std::ranges::copy_if(wanted_, std::back_inserter(open),
                         [&](int index) { return candidates_[index].move.change == Change::Reserve; });
    takeBatch(chooseBatch(appraiseAll(leadersAmong(open, 6), {control_.stop, {}, control_.threads, control_.seed})));
}

void PlanSearch::findPlan(const RunControl& stage) {
    // Of the many changes of route and path, only those that showed some promise are screened again.
    std::erase_if(wanted_, [&](int index) {
        const Candidate& candidate = candidates_[index];
        return !candidate.price || (candidates_.size() > 500 && candidate.yearlyCost == 0 &&
                                    rough_[index].value < 0.5 * leastNet(candidate));
    });
    std::erase_if(singles_, [](const Appraisal& each) { return each.advised.move.change == Change::Reserve; });
    takeRounds(std::move(singles_), stageOf(stage, {}, 0, 0.9));
    if (solvesEveryState(base_) && !control_.stopped()) {
        stage.report({msg("Trying other combinations of moves"), 0.9});
        polish();
    }
    const double left = capitalLeft();
    std::vector<int> tooCostly;
    std::ranges::copy_if(wanted_, std::back_inserter(tooCostly),
                         [&](int index) { return candidates_[index].capital() > left && isOpen(index); });
    if (!control_.stopped())
        unaffordable_ = appraiseAll(leadersAmong(tooCostly, 12), {control_.stop, {}, control_.threads, control_.seed});
    if (!control_.stopped())
        addReservation();
}

} // namespace trunkline::planning
