#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds Plan > Size links.
void addLinkSizingAction(Workspace& workspace);

} // namespace trunkline::ui
