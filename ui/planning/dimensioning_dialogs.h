#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds dimensioning, and the wizard that turns a topology into a telephone network, to the Plan menu.
void addDimensioningActions(Workspace& workspace);

} // namespace trunkline::ui
