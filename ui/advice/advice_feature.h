#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the questions "Money" and "What to do".
void installAdvice(Workspace& workspace);

} // namespace trunkline::ui
