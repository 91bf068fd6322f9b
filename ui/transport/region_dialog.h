#pragma once

namespace trunkline::ui {

class Workspace;

/// Opens a map on which the user draws the region that the disaster strikes. Accepting it is one undo step.
void askForRegion(Workspace& workspace);

} // namespace trunkline::ui
