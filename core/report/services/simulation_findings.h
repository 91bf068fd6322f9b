#pragma once

#include "core/analysis/simulation/state_simulation.h"
#include "core/report/topics.h"

namespace trunkline::report {

/// The model against the simulation, for the network and for each flow, service and trunk group.
Findings simulationFindings(const analysis::SimulationCheck& check);

/// Simulates the nominal state, with the study's `simulate_calls` if it has any.
Topic simulationTopic();

} // namespace trunkline::report
