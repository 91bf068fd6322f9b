#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the check of the model by simulation.
void installSimulation(Workspace& workspace);

} // namespace trunkline::ui
