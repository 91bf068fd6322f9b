#pragma once

#include "core/base/random.h"
#include "core/blocking/extensions.h"
#include "core/blocking/measure_sums.h"
#include "core/blocking/run_progress.h"
#include "core/blocking/state_pipeline.h"
#include "core/blocking/state_records.h"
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
    BlockingResult run(const Project& project, const RunControl& control);

private:
    /// What one run works with.
    struct Session {
        const Study& study;
        const RunControl& control;
        RunProgress& progress;
    };

    failure::StopReason enumerate(const Session& session, const failure::StopCondition& stopCondition);
    bool solveWaiting(const Session& session, const failure::StopCondition& stopCondition, bool keep);
    double coverage() const;
    double drawsNeeded(double precision) const;
    bool samplingIsCheaper(double precision) const;
    std::int64_t drawsWanted(const Study& study) const;
    std::optional<failure::StopReason> sampleTail(const Session& session, const failure::StopCondition& stopCondition);
    BlockingResult report(const Project& project, failure::StopReason reason) const;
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
    RandomStream random_;
    double seconds_ = 0;
};

} // namespace trunkline::blocking
