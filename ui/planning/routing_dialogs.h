#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the one-step alternatives for flows, and the routing of connections, to the Plan menu.
void addRoutingActions(Workspace& workspace);

} // namespace trunkline::ui
