#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the check of the model by simulation to the Blocking page, and the action that turns subscribers into flows.
void installSimulation(Workspace& workspace);

} // namespace trunkline::ui
