#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the comparison of scenarios.
void installCompare(Workspace& workspace);

} // namespace trunkline::ui
