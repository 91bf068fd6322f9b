#pragma once

#include "core/base/random.h"
#include "core/blocking/extensions.h"
#include "core/blocking/measure_sums.h"
#include "core/blocking/run_progress.h"
#include "core/blocking/state_pipeline.h"
#include "core/blocking/state_records.h"
#include "core/blocking/tail_impacts.h"
#include "core/blocking/tail_sums.h"

namespace trunkline::blocking {

/// All that an analysis keeps between runs. Its parts refer to each other, so it stays where it is made.
class StateLoop {
public:
    /// Solves the nominal state.
    StateLoop(const Project& project, const RunControl& control);
    StateLoop(const StateLoop&) = delete;
    StateLoop& operator=(const StateLoop&) = delete;

    bool nominalConverged() const { return nominal_.solution.converged; }

    /// The project is the first one, or differs from it only in its goals.
    /// It gives the figures of the study's model, and leaves them uncorrected.
    BlockingResult run(const Project& project, const RunControl& control, std::optional<double> maxSeconds);

    /// The losses in the first networks solved.
    const std::map<NetworkKey, StateTotals>& knownTotals() const { return knownTotals_; }

private:
    /// What one run works with.
    struct Session {
        const Study& study;
        const RunControl& control;
        RunProgress& progress;
        std::int64_t mostDraws = INT64_MAX;
    };

    failure::StopReason enumerate(const Session& session, const failure::StopCondition& stopCondition);
    bool solveWaiting(const Session& session, const failure::StopCondition& stopCondition, bool keep);
    double coverage() const;
    double drawsNeeded(double precision) const;
    bool samplingIsCheaper(double precision) const;
    std::int64_t drawsWanted(const Session& session) const;
    std::optional<failure::StopReason> sampleTail(const Session& session, const failure::StopCondition& stopCondition);
    BlockingResult report(const Project& project, bool withTail, failure::StopReason reason) const;
    void solveNamedStates(const RunControl& control, BlockingResult& result) const;

    std::shared_ptr<const CompiledProject> compiled_;
    failure::FailureClasses classes_;
    std::unique_ptr<traffic::TrafficModel> model_;
    StateResult nominal_;
    StateQueue queue_;
    StatePipeline pipeline_;
    MeasureSums sums_;
    StateRecords records_;
    std::unique_ptr<ExtraMeasures> extras_;
    SampleMoments recentBlocking_; ///< Of the last states taken, which stand in for the tail before it is sampled.
    TailSums tail_;
    TailImpacts impacts_;
    std::map<NetworkKey, StateTotals> knownTotals_;
    RandomStream random_;
};

} // namespace trunkline::blocking
