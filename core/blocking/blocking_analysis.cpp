#include "core/blocking/blocking_analysis.h"

#include "core/blocking/correction/correction.h"
#include "core/blocking/state_loop.h"

namespace trunkline::blocking {
namespace {

void copyGoals(const Study& from, Study& to) {
    to.accuracy = from.accuracy;
    to.coverage = from.coverage;
    to.precision = from.precision;
    to.maxStates = from.maxStates;
    to.minStateProbability = from.minStateProbability;
    to.maxSeconds = from.maxSeconds;
    to.allSingleFailures = from.allSingleFailures;
    to.tailSamples = from.tailSamples;
    to.simulateCalls = from.simulateCalls;
    to.extraStates = from.extraStates;
}

} // namespace

BlockingAnalysis::BlockingAnalysis(const Project& project) : project_(std::make_unique<Project>(project)) {}
BlockingAnalysis::BlockingAnalysis(BlockingAnalysis&&) noexcept = default;
BlockingAnalysis& BlockingAnalysis::operator=(BlockingAnalysis&&) noexcept = default;
BlockingAnalysis::~BlockingAnalysis() = default;

BlockingResult BlockingAnalysis::run(const RunControl& control, const InterimResult& onFirstFigures) {
    const Stopwatch clock;
    const Study& study = project_->study;
    const bool corrects = study.accuracy > 0;
    // A time limit keeps a share for the correction.
    const std::optional<double> forModel =
        study.maxSeconds && corrects ? std::optional(0.4 * *study.maxSeconds) : study.maxSeconds;
    // Held here while it runs, so that an exception leaves no half-added sums to go on from.
    std::unique_ptr<StateLoop> loop = loop_ ? std::move(loop_) : std::make_unique<StateLoop>(*project_, control);
    const bool nominalCutShort = control.stopped() && !loop->nominalConverged();
    BlockingResult result = loop->run(*project_, control, forModel);
    if (corrects && result.states.enumerated > 0) {
        const std::optional<double> secondsLeft =
            study.maxSeconds ? std::optional(*study.maxSeconds - clock.seconds()) : std::nullopt;
        correct(result, study.accuracy, loop->knownTotals(), control, secondsLeft, onFirstFigures);
    }
    result.seconds = seconds_ += clock.seconds();
    if (!nominalCutShort)
        loop_ = std::move(loop);
    return result;
}

bool BlockingAnalysis::canGoOnWith(const Project& project) const {
    Project other = project;
    copyGoals(project_->study, other.study);
    other.study.sla = project_->study.sla;
    other.study.disaster = project_->study.disaster;
    other.scenarios = project_->scenarios;
    other.catalogue = project_->catalogue;
    return other == *project_;
}

void BlockingAnalysis::setGoals(const Study& study) {
    copyGoals(study, project_->study);
}

BlockingResult analyse(const Project& project, const RunControl& control) {
    return BlockingAnalysis(project).run(control);
}

} // namespace trunkline::blocking
