#include "core/planning/dimensioning/corrected_sizing.h"

#include "core/base/threads.h"
#include "core/planning/dimensioning/module_sizing.h"
#include "core/planning/dimensioning/module_trimming.h"
#include "core/planning/dimensioning/sizing_simulation.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace trunkline::planning {
namespace {

std::int64_t circuitsInAll(const BundleSizes& sizes) {
    return std::accumulate(sizes.begin(), sizes.end(), std::int64_t{0});
}

class SizeCorrector {
public:
    SizeCorrector(const SizingNetwork& network, CorrectedModel& model, BundleSizes& sizes, const RunControl& control)
        : network_(network), problem_(network.problem), model_(model), sizes_(sizes), control_(control),
          solver_(model.solver(control.stop)) {}

    SizingConfirmation run() && {
        refresh();
        if (corrector_->pairWork() > 0) {
            adopt(resizeModules(problem_, solver_, sizes_, control_));
            settle();
            polish();
        }
        confirm();
        result_.pairModel = corrector_->modelNominal().evidence.pairModel;
        preferExisting();
        // A simulation in which a flow at its target would lose only a few calls shows nothing.
        const double callsEach = static_cast<double>(result_.calls) / static_cast<double>(problem_.routes.size());
        if (result_.calls > 0 && callsEach * problem_.states.front().target < 10)
            result_.confirmed = false;
        return result_;
    }

private:
    /// Returns whether the sizes changed.
    bool adopt(std::optional<BundleSizes> sizes) {
        if (!sizes || *sizes == sizes_ || control_.stopped())
            return false;
        sizes_ = std::move(*sizes);
        refresh();
        return true;
    }

    /// The worst flow's blocking over its target.
    double tightness(std::size_t state, const std::vector<double>& blocking) const {
        return problem_.states[state].worstOf(blocking) / problem_.states[state].target;
    }

    /// The tightness below which a state is safe without a closer look.
    double safeTightness(std::size_t state) const { return model_.hasPairModel(state) ? 0.75 : 0.3; }

    /// The solves of the pair model that one step may take.
    std::size_t pairBudget() const {
        return static_cast<std::size_t>(std::clamp(4e9 * corrector_->effort() / corrector_->pairWork(), 16.0, 1e5));
    }

    std::vector<double> quickBlocking(std::size_t state) const {
        return loadsOf(model_.solveQuickly(state, sizes_, control_.stop).solution).flowBlocking;
    }

    /// The failure states that are not safe, the tightest first.
    std::vector<std::size_t> tightFailures() const {
        std::vector<double> found(problem_.states.size());
        forEachPiece(found.size() - 1, control_, msg("Checking single failures"), [&](std::size_t piece) {
            found[piece + 1] = tightness(piece + 1, model_.cautious(piece + 1, quickBlocking(piece + 1)));
        });
        std::vector<std::size_t> states;
        for (std::size_t state = 1; state < found.size(); ++state)
            if (found[state] > safeTightness(state))
                states.push_back(state);
        std::ranges::stable_sort(states, std::greater(), [&](std::size_t state) { return found[state]; });
        return states;
    }

    /// Solves the present sizes by the pair model, in the nominal state and the tight failures.
    void refresh() {
        control_.report({msg("Checking with a finer traffic model")});
        corrector_.emplace(blocking::compileProject(network_.withSizes(sizes_)), control_.stop);
        if (corrector_->pairWork() == 0 || control_.stopped())
            return;
        if (const blocking::CorrectedState& nominal = corrector_->modelNominal(); nominal.evidence.pairModel)
            model_.learnPairModel(0, loadsOf(corrector_->quickNominal().solution).flowBlocking,
                                  loadsOf(nominal.solution).flowBlocking);
        const std::vector<std::size_t> states = tightFailures();
        std::vector<std::vector<double>> quick(std::min(states.size(), 2 * pairBudget()));
        std::vector<std::vector<double>> paired(quick.size());
        forEachPiece(quick.size(), control_, msg("Checking with a finer traffic model"), [&](std::size_t piece) {
            blocking::StateResult solved = model_.solveQuickly(states[piece], sizes_, control_.stop);
            quick[piece] = loadsOf(solved.solution).flowBlocking;
            if (corrector_->applyPairModel(solved, pairTolerance, control_.stop))
                paired[piece] = loadsOf(solved.solution).flowBlocking;
        });
        for (std::size_t piece = 0; piece < quick.size(); ++piece)
            if (!paired[piece].empty())
                model_.learnPairModel(states[piece], std::move(quick[piece]), std::move(paired[piece]));
    }

    /// Adds modules until the pair model itself finds none short. Returns whether it added any.
    bool settle() {
        constexpr int mostRounds = 20;
        int rounds = 0;
        while (rounds < mostRounds && adopt(addModules(problem_, solver_, sizes_, control_)))
            ++rounds;
        return rounds > 0;
    }

    /// Resizes with the pair model as the judge of every close case. Once its budget is spent, those are left as they
    /// are.
    std::optional<BundleSizes> trimByPairModel(const BundleSizes& start) const {
        std::size_t budget = pairBudget();
        const SizingSolver judge = [&](std::size_t state, const BundleSizes& sizes) {
            blocking::StateResult solved = model_.solveQuickly(state, sizes, control_.stop);
            SizingLoads loads = loadsOf(solved.solution);
            loads.flowBlocking = model_.cautious(state, loads.flowBlocking);
            const double guess = tightness(state, loads.flowBlocking);
            if (!loads.converged || guess > 1.3 || guess < 0.3)
                return loads;
            loads.converged = budget > 0 && corrector_->applyPairModel(solved, pairTolerance, control_.stop);
            budget -= budget > 0 ? 1 : 0;
            return loads.converged ? loadsOf(solved.solution) : loads;
        };
        std::optional<BundleSizes> enough = addModules(problem_, solver_, start, control_);
        return enough ? std::optional(trimModules(problem_, judge, std::move(*enough), problem_.least, control_))
                      : std::nullopt;
    }

    /// The quick model may have left spare modules, or taken existing circuits that were then made up elsewhere.
    void polish() {
        if (problem_.quick || 10 * problem_.states.size() > pairBudget())
            return;
        const BundleSizes restored = largerOf(sizes_, problem_.existing);
        std::optional<BundleSizes> best = trimByPairModel(sizes_);
        // Each module that is put back takes a solve to remove again.
        const auto modules =
            static_cast<std::size_t>((circuitsInAll(restored) - circuitsInAll(sizes_)) / problem_.module);
        if (best && restored != sizes_ && modules < pairBudget())
            if (auto other = trimByPairModel(restored); other && problem_.costOf(*other) < problem_.costOf(*best))
                best = std::move(other);
        if (adopt(std::move(best)))
            settle();
    }

    /// Simulates one state of the present sizes, and returns whether its flows meet their target.
    bool simulate(std::size_t state, std::int64_t mostCalls) {
        const std::span<const int> causes = network_.failures[state].components;
        const blocking::CorrectedState solved = corrector_->byModel(causes.first(state == 0 ? 0 : 1), control_.stop);
        if (solved.evidence.exact)
            return true;
        const std::vector<double> quick = quickBlocking(state);
        std::optional<SimulatedSizing> found =
            simulateSizing(*corrector_, solved, problem_.states[state], mostCalls, control_);
        if (!found)
            return false;
        result_.calls += found->calls;
        const bool met = tightness(state, found->best) <= 1;
        model_.learnSimulation(state, quick, std::move(found->best), std::move(found->cautious));
        return met;
    }

    /// The first round takes as many of the tightest failures as its calls allow, and later rounds keep to those.
    bool simulateRound() {
        const std::int64_t budget = corrector_->callBudget();
        bool met = simulate(0, 2 * budget);
        const bool choosing = !failures_;
        if (choosing)
            failures_ = tightFailures();
        const std::int64_t before = result_.calls;
        for (std::size_t done = 0; done < failures_->size() && !control_.stopped(); ++done) {
            met = simulate((*failures_)[done], budget / 8) && met;
            if (choosing && result_.calls - before >= budget)
                failures_->resize(done + 1);
        }
        result_.failureStates = result_.calls > before ? failures_->size() : 0;
        return met && !control_.stopped();
    }

    void confirm() {
        const std::int64_t budget = corrector_->callBudget();
        if (budget == 0) {
            result_.confirmed = corrector_->modelNominal().evidence.exact;
            return;
        }
        const std::int64_t before = circuitsInAll(sizes_);
        constexpr int mostRounds = 12;
        for (int round = 0; round < mostRounds && result_.calls < 8 * budget && !control_.stopped(); ++round) {
            result_.confirmed = simulateRound();
            // Only the first round adds for doubt alone, or each round's noise would call for another.
            if ((result_.confirmed && round > 0) || !settle())
                break;
            result_.confirmed = false;
        }
        result_.addedCircuits = circuitsInAll(sizes_) - before;
    }

    /// Goes back to the existing sizes if the new ones save nothing on them, and they prove to be enough.
    void preferExisting() {
        const BundleSizes existing = largerOf(problem_.existing, problem_.least);
        if (existing == sizes_ || problem_.costOf(existing) > problem_.costOf(sizes_) || !result_.confirmed ||
            !problem_.admits(existing))
            return;
        const BundleSizes found = sizes_;
        CorrectedModel learnt = model_;
        const auto holds = [&](std::size_t state) {
            return !control_.stopped() && problem_.states[state].isMetBy(solver_(state, sizes_));
        };
        if (adopt(existing) && std::ranges::all_of(std::views::iota(std::size_t{0}, problem_.states.size()), holds) &&
            simulateRound()) {
            result_.addedCircuits = 0;
            return;
        }
        sizes_ = found;
        model_ = std::move(learnt);
    }

    static constexpr double pairTolerance = 1e-3;

    const SizingNetwork& network_;
    const SizingProblem& problem_;
    CorrectedModel& model_;
    BundleSizes& sizes_;
    const RunControl& control_;
    SizingSolver solver_;
    std::optional<blocking::StateCorrector> corrector_; ///< Of the present sizes.
    std::optional<std::vector<std::size_t>> failures_;  ///< The states that are simulated besides the nominal one.
    SizingConfirmation result_;
};

} // namespace

SizingConfirmation correctSizes(const SizingNetwork& network, CorrectedModel& model, BundleSizes& sizes,
                                const RunControl& control) {
    if (control.stopped())
        return {};
    return SizeCorrector(network, model, sizes, control).run();
}

} // namespace trunkline::planning
