#pragma once

#include "core/planning/plan_basis.h"
#include "ui/document/step_inputs.h"
#include "ui/document/workspace.h"

namespace trunkline::ui {

/// What a planning step gives.
struct PlanResult {
    Project network;
    Message name; ///< Of its scenario.
    double growth = 1;
    Problems notes;
    std::optional<Section> summary;
    bool stopped = false; ///< Then the network is not used.
};

/// Runs on a worker. It may be run again on a project that has been edited, so it must name elements by id.
using PlanStep = std::function<PlanResult(const planning::PlanBasis&, const RunControl&)>;

struct PlanTarget {
    std::string from;     ///< A scenario, or the base if empty.
    bool inPlace = false; ///< Changes that network, instead of making a scenario.
};

enum class ResultUse { Discard, NewScenario, InPlace };

/// An edit that takes too long to work out on the window's thread.
struct BackgroundEdit {
    QString title; ///< Of the job and of the undo step.
    PlanTarget target;
    StepInputs inputs;
    PlanStep step;
    /// If given, called once the result is in the project.
    std::function<void(const PlanResult&)> afterwards;
    /// If given, decides what becomes of the result, in place of the target. `before` is the network that it changes.
    std::function<ResultUse(const Project& before, const PlanResult&, bool mayChangeInPlace)> confirm;
};

/// Runs the step on a worker, and makes its result one undo step. Any number may run at once.
/// Edits made meanwhile are kept. If they touch what the step read or wrote, the user is asked what to do.
void editInBackground(Workspace& workspace, const BackgroundEdit& edit);

} // namespace trunkline::ui
