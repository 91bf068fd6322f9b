#include "ui/results/results_feature.h"

#include "ui/results/blocking_page.h"
#include "ui/results/what_if_page.h"

namespace trunkline::ui {

void installResults(Workspace& workspace) {
    workspace.addResultsPage("blocking", BlockingPage::tr("Blocking"), new BlockingPage(workspace));
    workspace.addResultsPage("what-if", WhatIfPage::tr("What If"), new WhatIfPage(workspace));
}

} // namespace trunkline::ui
