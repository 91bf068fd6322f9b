#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the blocking analysis with its check by simulation, What If, and the turning of subscribers into flows.
void installResults(Workspace& workspace);

} // namespace trunkline::ui
