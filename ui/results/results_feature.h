#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the blocking analysis, its results and What If.
void installResults(Workspace& workspace);

} // namespace trunkline::ui
