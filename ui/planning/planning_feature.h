#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds routing, dimensioning and duct selection.
void installPlanning(Workspace& workspace);

} // namespace trunkline::ui
