#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"
#include "core/model/run_control.h"

namespace trunkline::planning {

struct DimensioningGoal {
    double blocking = 0.01; ///< The most for any flow, with nothing failed. Above 0.
    /// The most for any flow in each single failure that leaves it a route, judged as if no bundle were empty.
    std::optional<double> failureBlocking;
    int module = 30;          ///< Circuits.
    bool keepBundles = false; ///< Leave every bundle at least one module, needed or not.
    /// Try only the removals that look safe if loads stay as they are. It saves a solution for each bundle, and may
    /// leave a few modules to spare.
    bool quick = false;
    bool addOnly = false; ///< Never remove or move a circuit.
};

/// A flow that misses a target however many circuits there are. It is excused in those states, and only in those.
struct FlowBeyondHelp {
    enum class Cause {
        NoRoute,
        Blocked,          ///< With nothing failed, as by a limit on its service.
        BlockedByFailure, ///< It keeps a route, but lacks the crankback to find it, or its service is limited there.
        CutByFailure      ///< Other than a failure at its own ends.
    };
    std::string flow;
    Cause cause = Cause::NoRoute;
    Ids failures; ///< The components whose failure alone does it.
};

/// What the sizes rest on, beyond a quick model.
struct SizingConfirmation {
    bool pairModel = false;
    std::int64_t calls = 0;         ///< Simulated in all; none where the model is exact, or the network too large.
    std::size_t failureStates = 0;  ///< The tightest ones, which were simulated besides the nominal state.
    std::int64_t addedCircuits = 0; ///< For the flows that simulation found short.
    bool confirmed = false;         ///< The final sizes were simulated, or are exact, and no flow was short.
};

/// A bundle that had circuits, and is left with none.
struct EmptiedBundle {
    std::size_t trunk = 0; ///< Rows.
    std::size_t bundle = 0;
};

struct Dimensioned {
    std::vector<TrunkGroup> trunks; ///< Row for row.
    std::vector<FlowBeyondHelp> beyondHelp;
    std::vector<EmptiedBundle> emptiedBundles;
    std::int64_t addedCircuits = 0; ///< Counted bundle by bundle, so that a move shows in both.
    std::int64_t removedCircuits = 0;
    std::optional<SizingConfirmation> confirmation; ///< Empty if the study asks for no accuracy.
    double worstBlocking = 0;                       ///< Of the flows that are not excused, as corrected.
    std::optional<double> worstFailureBlocking;
    std::size_t failureStates = 0; ///< The distinct ones that were checked.
    bool meetsTargets = false;     ///< False only if it was stopped too soon; then the circuits are the old ones.
    bool stopped = false;          ///< Then some modules may be spare, and the sizes are not confirmed.
    Problems notes;
    Shares sessions; ///< The session limit of each exchange that has one.

    /// Gives its sizes to the project that was dimensioned.
    void applyTo(Project& project) const;
};

/// Sizes the bundles and the session limits so that each flow meets the targets: by the pair model and then by
/// simulation, or by the study's model alone if it asks for no accuracy. A bundle keeps its circuits or gets whole
/// modules. The project must be valid, with its traffic scaled. Throws InputError without flows.
Dimensioned dimension(const Project& project, const DimensioningGoal& goal, const RunControl& control);

std::int64_t circuitsOf(const std::vector<TrunkGroup>& trunks);

/// A name for its scenario.
Message nameOf(const DimensioningGoal& goal);

} // namespace trunkline::planning
