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

struct BlockingSummary {
    double coverage = 0; ///< The probability of the states taken.
    std::int64_t unconvergedStates = 0;
    BoundedValue blocking;
    BoundedValue revenueLoss;                         ///< In the busy hour.
    std::map<std::string, BoundedValue> flowBlocking; ///< By flow id.
    std::map<std::string, double> extraLostErlangs;   ///< What each component's failures cost, by its id.
    std::string json;                                 ///< Every measure, as "trunkline-cli analyse --json" prints it.
};

/// Analyses the base network as far as its study asks. For a scenario, pass the result of applyScenario().
BlockingSummary analyseBlocking(const Project& project, const RunControl& control = {});

struct StateBlocking {
    bool converged = true;
    double blocking = 0;
    std::map<std::string, double> flowBlocking; ///< By flow id.
};

/// Solves the state in which these components are failed.
StateBlocking solveBlocking(const Project& project, const Ids& failed = {});

} // namespace trunkline::api
