#include "ui/planning/planning_feature.h"

#include "ui/planning/dimensioning_dialogs.h"
#include "ui/planning/duct_page.h"
#include "ui/planning/homing_dialog.h"
#include "ui/planning/link_sizing_dialog.h"
#include "ui/planning/routing_dialogs.h"

namespace trunkline::ui {

void installPlanning(Workspace& workspace) {
    addRoutingActions(workspace);
    addLinkSizingAction(workspace);
    addHomingAction(workspace);
    addDimensioningActions(workspace);
    addDuctSelection(workspace);
}

} // namespace trunkline::ui
