#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the step that homes the selected exchanges on tandems. The inspector offers it for an exchange without groups.
void addHomingAction(Workspace& workspace);

} // namespace trunkline::ui
