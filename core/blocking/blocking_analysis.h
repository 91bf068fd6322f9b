#pragma once

#include "core/blocking/blocking_result.h"
#include "core/model/run_control.h"

namespace trunkline::blocking {

class StateLoop;

/// Takes figures that are ready before the run ends, on the thread of the run.
using InterimResult = std::function<void(BlockingResult)>;

/// The loop over failure states. It can be stopped and can go on. One thread at a time may use it.
class BlockingAnalysis {
public:
    /// The project must be valid. It is copied, and all the work is left to run().
    explicit BlockingAnalysis(const Project& project);
    BlockingAnalysis(BlockingAnalysis&&) noexcept;
    BlockingAnalysis& operator=(BlockingAnalysis&&) noexcept;
    ~BlockingAnalysis();

    /// Takes states until the study's goal, a limit or a stop, and returns the results so far. Call it again to go on;
    /// the time limit counts afresh each time. Stopped before the nominal state is solved, the result has no states.
    /// Then it corrects them, unless the study's accuracy is none. `onFirstFigures` gets them before that takes long.
    BlockingResult run(const RunControl& control, const InterimResult& onFirstFigures = {});

    /// Whether the project differs from the one analysed only in what setGoals() takes, or in what no result rests on.
    bool canGoOnWith(const Project& project) const;
    /// Takes the study's accuracy, coverage, precision, limits, single failures, tail samples, simulated calls and
    /// extra states for the next run. States once taken stay taken.
    void setGoals(const Study& study);

private:
    std::unique_ptr<Project> project_;
    std::unique_ptr<StateLoop> loop_;
    double seconds_ = 0;
};

/// One whole run. The project must be valid.
BlockingResult analyse(const Project& project, const RunControl& control = {});

} // namespace trunkline::blocking
