#pragma once

#include "ui/document/background_edit.h"

namespace trunkline::ui {

/// Shows what a step would change in `before` and what it could not do, and asks where its result should go.
/// `suggested` is the default answer.
ResultUse previewPlan(Workspace& workspace, const QString& title, const Project& before, const PlanResult& result,
                      ResultUse suggested, bool mayChangeInPlace);

} // namespace trunkline::ui
