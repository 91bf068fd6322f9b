#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds Cut, Copy, Paste, Duplicate, Rename, Delete and Select All. They act on the selected elements, or on the text
/// or cells that have the focus.
void installEditActions(Workspace& workspace);

} // namespace trunkline::ui
