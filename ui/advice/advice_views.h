#pragma once

#include "core/findings/findings.h"
#include "ui/advice/move_list.h"

/// The sections of advice, with the means to act on them.
namespace trunkline::ui {

using SharedAdvice = std::shared_ptr<const planning::Advice>;

/// The summary's sentences over the ranked list, whose ticked lines can become a scenario.
QWidget* makeMovesView(Workspace& workspace, const Section& summary, const SharedAdvice& advice,
                       const std::shared_ptr<MoveChoices>& choices);

/// The plan's section, over a button that makes it a scenario. The advice must have a plan.
QWidget* makePlanView(Workspace& workspace, const Section& plan, const SharedAdvice& advice);

} // namespace trunkline::ui
