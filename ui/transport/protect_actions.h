#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds Network > Protect, whose entries each protect the selected elements in one undo step.
/// The inspector and the map offer the same menu, by its action's name "protect".
void addProtectActions(Workspace& workspace);

} // namespace trunkline::ui
