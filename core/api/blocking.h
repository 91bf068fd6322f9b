#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"
#include "core/model/run_control.h"

#include <map>

/// The blocking analysis for other programs. Later releases only add to what is here.
/// Each function throws InputError if the project has errors.
namespace trunkline::api {

/// A value with nothing failed, its mean over the states taken, and bounds on its mean over all states.
struct BoundedValue {
    double nominal = 0;
    double mean = 0;
    double lower = 0;
    double upper = 0;
};

/// A figure corrected for the model's error, with the range that holds the truth 19 times in 20.
struct RangedValue {
    double value = 0;
    double lower = 0;
    double upper = 0;
};

struct BestValue {
    RangedValue nominal;
    RangedValue mean; ///< Over all states.
};

/// The figures that Trunkline shows. If the study's accuracy is 0, they repeat the model's, with its bounds.
struct BestFigures {
    BestValue blocking;
    BestValue revenueLoss;
    std::map<std::string, BestValue> flowBlocking;
    std::map<std::string, RangedValue> trunkBlocking; ///< With nothing failed.
    std::vector<RangedValue> pBlockingAbove;          ///< One for each of the study's thresholds, as are the next two.
    std::vector<RangedValue> pSomeFlowAbove;
    std::vector<RangedValue> pExtraRevenueLossAbove;
    std::map<std::string, RangedValue> extraLostErlangs; ///< By component id.
    Ids ranking;                                         ///< The components that can fail, the costliest first.
};

struct BlockingSummary {
    double coverage = 0; ///< The probability of the states taken.
    std::int64_t unconvergedStates = 0;
    BoundedValue blocking;
    BoundedValue revenueLoss;                         ///< In the busy hour.
    std::map<std::string, BoundedValue> flowBlocking; ///< By flow id.
    std::map<std::string, double> extraLostErlangs;   ///< What each component's failures cost, by its id.
    std::string json;                                 ///< Every measure, as "trunkline-cli analyse --json" prints it.
    BestFigures best;                                 ///< The members above are those of the study's model.
};

/// Analyses the base network as far as its study asks. For a scenario, pass the result of applyScenario().
BlockingSummary analyseBlocking(const Project& project, const RunControl& control = {});

struct StateBlocking {
    bool converged = true;
    double blocking = 0;
    std::map<std::string, double> flowBlocking; ///< By flow id.
};

/// Solves the state in which these components are failed, by the study's model.
StateBlocking solveBlocking(const Project& project, const Ids& failed = {});

struct BestStateBlocking {
    RangedValue blocking;
    std::map<std::string, RangedValue> flowBlocking; ///< By flow id.
};

/// The same, corrected by the pair model and by simulation.
BestStateBlocking solveBestBlocking(const Project& project, const Ids& failed = {}, const RunControl& control = {});

} // namespace trunkline::api
