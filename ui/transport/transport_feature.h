#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds availability, SLA risk and survivability.
void installTransport(Workspace& workspace);

} // namespace trunkline::ui
