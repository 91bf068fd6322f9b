#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the page of duct designs, and the menu entries that mark sites and ducts for it.
void addDuctSelection(Workspace& workspace);

} // namespace trunkline::ui
