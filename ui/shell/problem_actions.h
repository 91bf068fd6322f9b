#pragma once

#include "core/model/problem.h"

/// What can be done about problems. Those given at once are of one scenario, but for acceptance.
namespace trunkline::ui {

class Workspace;

/// Turns to their scenario, and selects the element of a single problem, or the cause or the elements of several.
void goToProblems(Workspace& workspace, const Problems& problems);

/// The command that would fix them. Empty if none has a fix.
Message fixTitleOf(const Problems& problems);
/// Works the fixes out in the background, and makes them one undo step.
void fixProblems(Workspace& workspace, const Problems& problems);

/// Accepts the warnings, or takes that back, as one undo step.
void setAccepted(Workspace& workspace, const Problems& warnings, bool accepted);

} // namespace trunkline::ui
