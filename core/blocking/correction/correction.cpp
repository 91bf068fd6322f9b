#include "core/blocking/correction/correction.h"

#include "core/base/progress.h"
#include "core/blocking/best_figures.h"
#include "core/blocking/correction/range_sums.h"
#include "core/blocking/extensions.h"
#include "core/blocking/measure_sums.h"
#include "core/blocking/state_pipeline.h"
#include "core/blocking/state_records.h"
#include "core/blocking/tail_impacts.h"

#include <condition_variable>
#include <thread>

namespace trunkline::blocking {
namespace {

/// A request to stop that comes from the user, or else after so many seconds.
class Deadline {
public:
    Deadline(const std::stop_token& user, std::optional<double> seconds)
        : forward_(user, [this] { source_.request_stop(); }) {
        if (!seconds)
            return;
        timer_ = std::jthread([this, wait = std::chrono::duration<double>(*seconds)](const std::stop_token& cancelled) {
            std::mutex mutex;
            std::unique_lock lock(mutex);
            std::condition_variable_any().wait_for(lock, cancelled, wait, [] { return false; });
            source_.request_stop();
        });
    }
    std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::stop_callback<std::function<void()>> forward_;
    std::jthread timer_;
};

class CorrectionRun {
public:
    CorrectionRun(BlockingResult& result, double accuracy, const RunControl& control)
        : result_(result), control_(control), corrector_(result.compiled, control.stop, accuracy),
          compiled_(*result.compiled), classes_(failure::mergeComponents(compiled_.failures)),
          nominal_(corrector_.byModel({}, control.stop)) {}

    bool plan(const std::map<NetworkKey, StateTotals>& known) {
        plan_ = planStates(corrector_, classes_, known, control_);
        return plan_.has_value();
    }

    /// With only the nominal state corrected, and that by the models alone.
    bool sumFirstFigures() {
        std::vector<CorrectionLayer> layers;
        layers.push_back(carryingLayer(corrector_, corrector_.quickNominal().solution, nominal_.solution,
                                       nominal_.evidence.pairModel ? quickModelPrior : oneMomentPrior));
        return sum(layers, {nominal_.evidence}, control_);
    }

    void sumFinalFigures() {
        std::vector<CorrectionLayer> layers;
        Correction correction{.finished = true};
        if (nominal_.evidence.pairModel) {
            std::optional<CorrectionLayer> pairs = pairLayer(corrector_, *plan_, stageOf(control_, {}, 0, 0.25));
            if (!pairs)
                return;
            correction.pairStates = pairs->states;
            layers.push_back(std::move(*pairs));
        }
        const double accuracy = corrector_.accuracy();
        const auto allowed = [&] {
            return accuracy * (nominal_.totals.blocking + std::max(plan_->addedBlocking, 0.0));
        };
        nominal_ = corrector_.bySimulation(
            nominal_, stageOf(control_, msg("Simulating the network with nothing failed"), 0.25, 0.6), 0.9 * allowed());
        // The failure states get what the nominal state and the tail leave of the accuracy.
        const double left = 0.8 * allowed() * allowed() - std::pow(nominal_.blockingError.halfWidth(), 2);
        const double enough =
            std::sqrt(std::max(left, std::pow(0.4 * std::max(allowed(), nominal_.blockingError.halfWidth()), 2)));
        std::optional<CorrectionLayer> simulated =
            simulationLayer(corrector_, *plan_, layers.empty() ? nullptr : &layers.front(), nominal_, enough,
                            stageOf(control_, {}, 0.6, 0.9));
        if (!simulated || control_.stopped())
            return;
        correction.nominal = nominal_.evidence;
        correction.simulatedStates = simulated->calls > 0 ? simulated->states : 0;
        correction.calls = nominal_.evidence.calls + simulated->calls;
        layers.push_back(std::move(*simulated));
        control_.report({msg("Summing the corrected states"), 0.9});
        sum(layers, correction, control_);
    }

private:
    /// Sums every measure over the plan's states as the layers correct them. False if it is stopped.
    bool sum(std::span<const CorrectionLayer> layers, const Correction& correction, const RunControl& control) {
        const auto adjust = [&](const NetworkKey& key, const failure::NetworkState&, traffic::StateSolution& solution) {
            for (const CorrectionLayer& layer : layers)
                layer.apply(corrector_, key, solution);
        };
        StatePipeline pipeline(compiled_, corrector_.quickModel(), nominal_.solution, adjust);
        MeasureSums sums(compiled_, classes_, nominal_);
        StateRecords records(nominal_);
        const std::unique_ptr<ExtraMeasures> extras = makeExtraMeasures(compiled_, classes_, nominal_);
        RangeSums ranges(corrector_, classes_, nominal_, layers);
        TailSums tail(compiled_, nominal_.totals);
        TailImpacts impacts(classes_, plan_->singleKeys, nominal_.totals);
        const auto weigh = [&](const WeighedState& state) {
            sums.add(state);
            ranges.add(state);
            if (extras)
                extras->add(state);
        };
        const failure::StopCondition stop(control.stop, {});
        pipeline.solve(plan_->taken, control, stop, !plan_->draws.empty(),
                       [&](const WeighedState& state, bool solvedNow) {
                           weigh(state);
                           impacts.addTaken(state);
                           records.add(state, solvedNow, sums.coverage(), sums.blocking(sums.coverage()));
                       });
        pipeline.solve(plan_->draws, control, stop, false, [&](const WeighedState& draw, bool solvedNow) {
            StateGroup weighed = draw.group;
            weighed.count = 0;
            weighed.probability = plan_->drawWeight();
            for (ClassWeight& failed : weighed.classes)
                failed.probability = weighed.probability;
            weigh({weighed, draw.network, draw.solution, draw.totals});
            tail.add(draw);
            impacts.addDraw(draw);
            records.addDraw(draw, solvedNow, weighed.probability);
        });
        if (control.stopped())
            return false;

        BlockingResult corrected{.compiled = result_.compiled, .nominal = nominal_};
        records.report(corrected);
        corrected.history.clear();
        corrected.states.coverage = 1; // The draws stand for the rest, so the sums leave nothing out.
        sums.report(corrected);
        if (extras)
            extras->report(corrected);
        impacts.report(*plan_->enumerator, corrected);
        ranges.report(tail, plan_->tailProbability, corrected);
        corrected.states.coverage = plan_->enumerator->coverage();
        corrected.states.exhausted = plan_->enumerator->exhausted();
        corrected.states.sampled = tail.count();
        addExtraStates(layers, corrected);
        corrected.correction = correction;
        corrected.correction->accuracy = corrector_.accuracy();
        adoptCorrected(result_, std::move(corrected));
        return true;
    }

    /// The study's extra states are asked for by name, so each gets the pair model where there is one.
    void addExtraStates(std::span<const CorrectionLayer> layers, BlockingResult& corrected) const {
        for (const StateSummary& summary : result_.extraStates) {
            StateResult state = corrector_.solveQuickly(summary.failed, control_.stop);
            const bool paired = layers.size() > 1 && corrector_.applyPairModel(state, 1e-3, control_.stop);
            for (const CorrectionLayer& layer : layers.subspan(paired ? 1 : 0))
                layer.apply(corrector_, nominalNetworkKey, state.solution);
            corrected.extraStates.push_back(summarise(summary.failed, summary.probability,
                                                      totalsOf(compiled_, state.network, state.solution),
                                                      state.solution.converged, nominal_.totals));
        }
    }

    BlockingResult& result_;
    const RunControl& control_;
    StateCorrector corrector_;
    const CompiledProject& compiled_;
    failure::FailureClasses classes_;
    CorrectedState nominal_;
    std::optional<StatePlan> plan_;
};

} // namespace

void correct(BlockingResult& result, double accuracy, const std::map<NetworkKey, StateTotals>& known,
             const RunControl& control, std::optional<double> maxSeconds, const InterimResult& onFirstFigures) {
    if (control.stopped())
        return;
    const Deadline deadline(control.stop, maxSeconds);
    RunControl limited = control;
    limited.stop = deadline.token();
    CorrectionRun run(result, accuracy, limited);
    if (!run.plan(known))
        return;
    if ((onFirstFigures || maxSeconds) && !run.sumFirstFigures())
        return;
    if (onFirstFigures)
        onFirstFigures(result);
    run.sumFinalFigures();
}

} // namespace trunkline::blocking
