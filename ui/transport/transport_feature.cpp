#include "ui/transport/transport_feature.h"

#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/transport/protect_actions.h"
#include "ui/transport/region_dialog.h"
#include "ui/transport/transport_pages.h"

#include <QAction>

namespace trunkline::ui {

void installTransport(Workspace& workspace) {
    addProtectActions(workspace);
    addAvailabilityQuestion(workspace);
    addSlaQuestion(workspace);
    addProximityQuestion(workspace);
    addSurvivabilityQuestion(workspace);
    QObject::connect(workspace.addAction(Menu::Analyse, "disasterRegion", text(msg("Disaster region…"))),
                     &QAction::triggered, &workspace, [&workspace] { askForRegion(workspace); });
}

} // namespace trunkline::ui
