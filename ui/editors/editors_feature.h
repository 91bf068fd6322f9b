#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the inspector, the study settings, the scenarios, the tables and the Edit menu.
void installEditors(Workspace& workspace);

} // namespace trunkline::ui
