#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the map and its tools.
void installMap(Workspace& workspace);

} // namespace trunkline::ui
