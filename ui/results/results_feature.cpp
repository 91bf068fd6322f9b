#include "ui/results/results_feature.h"

#include "ui/language/language.h"
#include "ui/results/blocking_page.h"
#include "ui/results/what_if_page.h"

namespace trunkline::ui {

void installResults(Workspace& workspace) {
    workspace.addResultsPage("blocking", text(msg("Blocking")), new BlockingPage(workspace));
    workspace.addResultsPage("what-if", text(msg("What If")), new WhatIfPage(workspace));
}

} // namespace trunkline::ui
