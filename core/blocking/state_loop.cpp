#include "core/blocking/state_loop.h"

#include "core/blocking/best_figures.h"
#include "core/model/id_index.h"
#include "core/traffic/services/demand.h"

#include <algorithm>
#include <utility>

namespace trunkline::blocking {
namespace {

/// Losses in the tail are skewed; with fewer draws than this, their intervals cover less often than they claim.
constexpr double leastDraws = 400;

/// The states that a study without limits of its own may enumerate: a few seconds' work, and more for each further
/// nine of coverage that it asks for.
std::int64_t stateBudget(const CompiledProject& compiled, const Study& study) {
    const double size = 200.0 + static_cast<double>(compiled.traffic.flows.size() + compiled.traffic.groupCount);
    const double costOfModel = compiled.project.study.model == BlockingModel::Pair ? 30
                               : traffic::usesServices(compiled.project)           ? 4
                                                                                   : 1;
    const double ambition = std::clamp(1e-4 / std::max(1 - study.coverage, 1e-12), 1.0, 100.0);
    return static_cast<std::int64_t>(ambition * std::max(1e8 / size / costOfModel, 1e4));
}

bool wantsTail(const Study& study) {
    return study.precision || study.tailSamples > 0;
}

} // namespace

StateLoop::StateLoop(const Project& project, const RunControl& control)
    : compiled_(compileProject(project)), classes_(failure::mergeComponents(compiled_->failures)),
      model_(chooseTrafficModel(*compiled_)), nominal_(solveNominalState(*compiled_, *model_, control.stop)),
      queue_(compiled_->failures, classes_), pipeline_(*compiled_, *model_, nominal_.solution),
      sums_(*compiled_, classes_, nominal_), records_(nominal_),
      extras_(makeExtraMeasures(*compiled_, classes_, nominal_)), tail_(*compiled_, nominal_.totals),
      impacts_(classes_, queue_.singleFailureKeys(), nominal_.totals), random_(control.seed) {}

double StateLoop::coverage() const {
    return queue_.exhausted() ? 1 : sums_.coverage();
}

bool StateLoop::solveWaiting(const Session& session, const failure::StopCondition& stopCondition, bool keep) {
    const auto take = [&](const WeighedState& state, bool solvedNow) {
        if (tail_.count() > 0) {
            tail_ = TailSums(*compiled_, nominal_.totals);
            if (extras_)
                extras_->forgetDraws();
        }
        sums_.add(state);
        impacts_.addTaken(state);
        if (knownTotals_.size() < 50'000)
            knownTotals_.try_emplace(state.group.key, state.totals);
        records_.add(state, solvedNow, sums_.coverage(), sums_.blocking(sums_.coverage()));
        recentBlocking_.add(state.totals.blocking);
        if (extras_)
            extras_->add(state);
        session.progress.tookState(records_.enumerated(), sums_.coverage());
    };
    queue_.pop(pipeline_.solve(queue_.waiting(), session.control, stopCondition, keep, take));
    return queue_.waiting().empty();
}

/// The draws that would meet the precision if enumeration ended here.
double StateLoop::drawsNeeded(double precision) const {
    const double uncovered = 1 - coverage();
    if (uncovered <= 0 || compiled_->offeredErlangs <= 0)
        return 0;
    const double leverage = uncovered / (precision * std::max(sums_.blocking(coverage()).lower, 1e-100));
    const double forSpread = recentBlocking_.variance() * std::pow(normalConfidenceFactor * leverage, 2);
    // The rule of three: n draws that all miss a total loss still leave it a share of up to 3 / n.
    return std::max(ruleOfThree * leverage, forSpread);
}

/// The draws needed go as the square of the probability left, so a state of probability p saves 2 n p / left of them.
bool StateLoop::samplingIsCheaper(double precision) const {
    const double draws = drawsNeeded(precision);
    return draws <= leastDraws || 2 * draws * queue_.enumerator().nextProbability() < 1 - coverage();
}

failure::StopReason StateLoop::enumerate(const Session& session, const failure::StopCondition& stopCondition) {
    const Study& study = session.study;
    failure::StateGoal goal = failure::goalOf(study);
    std::optional<failure::StopReason> reason;
    while (solveWaiting(session, stopCondition, !reason || wantsTail(study))) {
        if (reason)
            return *reason;
        // Long rounds find more states that leave the same network. With a precision to meet, rounds are short, so that
        // the run can end soon after meeting it.
        const std::int64_t taken = queue_.enumerator().count();
        std::int64_t most = std::clamp<std::int64_t>(taken, 32'768, 262'144);
        if (study.precision) {
            goal.name = failure::StopReason::Precision;
            goal.coverage = taken > 0 && samplingIsCheaper(*study.precision) ? 0 : 1;
            most = std::clamp<std::int64_t>(taken / 8, 64, most);
            if (goal.coverage > 0)
                recentBlocking_ = {};
        }
        reason = queue_.refill(goal, static_cast<std::size_t>(most), stopCondition);
        session.progress.expect(reason ? std::ssize(queue_.waiting()) : 0);
    }
    return stopCondition.reason().value_or(failure::StopReason::User);
}

/// The number of draws to have made at the next review.
std::int64_t StateLoop::drawsWanted(const Session& session) const {
    const Study& study = session.study;
    auto wanted = static_cast<double>(study.tailSamples);
    if (study.precision) {
        const auto drawn = static_cast<double>(tail_.count());
        wanted = std::max(wanted, std::clamp(drawsNeeded(*study.precision) / 2, leastDraws, 20'000.0));
        const Estimate blocking = failure::withTail(sums_.blocking(coverage()).mean, 1 - coverage(), tail_.blocking);
        if (const double allowed = *study.precision * blocking.value; blocking.halfWidth > allowed)
            wanted = std::max(wanted, drawn * std::pow(blocking.halfWidth / allowed, 2) + 32);
    }
    wanted = std::max(std::min(wanted, static_cast<double>(session.mostDraws)), static_cast<double>(study.tailSamples));
    // A confidence interval needs at least two draws.
    return static_cast<std::int64_t>(std::clamp(wanted, 2.0, 1e18));
}

std::optional<failure::StopReason> StateLoop::sampleTail(const Session& session,
                                                         const failure::StopCondition& stopCondition) {
    if (const std::optional<failure::StopReason> early = stopCondition.reason())
        return early;
    const failure::TailSampler untaken(queue_.enumerator());
    const auto take = [&](const WeighedState& draw, bool solvedNow) {
        tail_.add(draw);
        impacts_.addDraw(draw);
        records_.addDraw(draw, solvedNow);
        if (extras_)
            extras_->addDraws(draw);
        session.progress.tookDraw(tail_.count());
    };
    std::int64_t announced = 0;
    for (std::int64_t wanted = drawsWanted(session); tail_.count() < wanted; wanted = drawsWanted(session)) {
        if (std::exchange(announced, wanted) != wanted)
            session.progress.expect(wanted - tail_.count());
        const auto count = static_cast<std::size_t>(std::min<std::int64_t>(wanted - tail_.count(), 1024));
        const std::vector<QueuedGroup> draws = queue_.draw(untaken, count, random_);
        if (draws.empty())
            break;
        if (pipeline_.solve(draws, session.control, stopCondition, true, take) < draws.size())
            return stopCondition.reason();
    }
    return std::nullopt;
}

BlockingResult StateLoop::report(const Project& project, bool withTail, failure::StopReason reason) const {
    BlockingResult result{.compiled = compiled_, .nominal = nominal_};
    if (Project solved = traffic::withGeneratedFlows(project); solved != compiled_->project) {
        auto withNewGoals = std::make_shared<CompiledProject>(*compiled_);
        withNewGoals->project = std::move(solved);
        result.compiled = std::move(withNewGoals);
    }
    records_.report(result);
    result.states.coverage = coverage();
    result.states.uncounted = std::max(0.0, 1 - coverage());
    result.states.lastProbability = queue_.lastProbability();
    result.states.stoppedBy = reason;
    result.states.exhausted = queue_.exhausted();
    sums_.report(result);
    if (withTail)
        tail_.report(result);
    if (withTail && queue_.waiting().empty())
        impacts_.report(queue_.enumerator(), result);
    return result;
}

void StateLoop::solveNamedStates(const RunControl& control, BlockingResult& result) const {
    const Study& study = result.project().study;
    if (study.extraStates.empty() && study.simulateCalls == 0)
        return;
    const StateSolver solver(compiled_);
    const IdIndex ids(result.project());
    for (const Ids& failed : study.extraStates) {
        const StateResult state = solver.solve(ids.components(failed), control.stop);
        result.extraStates.push_back(
            summarise(state.failed, state.probability, state.totals, state.solution.converged, nominal_.totals));
    }
    std::vector<StateResult> likeliest;
    for (const StateGroup& group : records_.likeliest()) {
        if (study.simulateCalls == 0 || control.stopped())
            return;
        likeliest.push_back(solver.solve(group.failed, control.stop));
        likeliest.back().probability = group.probability;
    }
    std::ranges::stable_sort(likeliest, std::greater{}, &StateResult::probability);
    if (!likeliest.empty())
        refineBySimulation(likeliest, control, result);
}

BlockingResult StateLoop::run(const Project& project, const RunControl& control, std::optional<double> maxSeconds) {
    using enum failure::StopReason;
    // Every run ends by itself: where its coverage is out of reach, it goes over to sampling.
    constexpr double precisionInstead = 0.005;
    Study study = project.study;
    const bool budgeted = !study.maxStates && !study.maxSeconds && !study.precision;
    const std::int64_t budget = stateBudget(*compiled_, study);
    if (budgeted && !study.minStateProbability &&
        failure::statesToCover(classes_.unavailabilities, study.coverage) > static_cast<double>(budget))
        study.precision = precisionInstead;
    const failure::StopCondition stopCondition(control.stop, maxSeconds);
    const Study shown = study;
    RunProgress progress(control, shown, stopCondition);
    if (budgeted)
        study.maxStates = 2 * budget;
    const Session session{study, control, progress, budgeted ? budget : INT64_MAX};

    // A time limit keeps a share for the tail, which would otherwise never be reached.
    if (maxSeconds && wantsTail(study))
        *maxSeconds *= 0.75;
    failure::StopReason reason = enumerate(session, failure::StopCondition(control.stop, maxSeconds));
    if (budgeted && (reason == Precision || reason == MaxStates)) {
        study.precision = precisionInstead;
        reason = StateBudget;
    }
    if (wantsTail(study) && !queue_.exhausted())
        reason = sampleTail(session, stopCondition).value_or(reason);

    BlockingResult result = report(project, wantsTail(study), reason);
    if (extras_)
        extras_->report(result);
    solveNamedStates(control, result);
    repeatModel(result, tail_);
    return result;
}

} // namespace trunkline::blocking
