#include "ui/results/results_feature.h"

#include "ui/results/blocking_page.h"
#include "ui/results/what_if_page.h"

namespace trunkline::ui {

void installResults(Workspace& workspace) {
    (new BlockingPage(workspace))->addToWindow();
    workspace.addResultsPage((new WhatIfPage(workspace))->description());
}

} // namespace trunkline::ui
