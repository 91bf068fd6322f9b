#pragma once

#include "core/blocking/simulation/state_simulation.h"
#include "core/findings/topic.h"

namespace trunkline::blocking {

/// The model against the simulation, for the network and for each flow, service and trunk group.
Findings simulationFindings(const SimulationCheck& check);

/// Simulates the nominal state, with the study's `simulate_calls` if it has any.
Topic simulationTopic();

} // namespace trunkline::blocking
