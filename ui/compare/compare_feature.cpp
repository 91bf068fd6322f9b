#include "ui/compare/compare_feature.h"

#include "ui/compare/compare_page.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QAction>

namespace trunkline::ui {

void installCompare(Workspace& workspace) {
    auto* page = new ComparePage(workspace);
    workspace.addResultsPage({"compare", text(msg("Compare")), ComparePage::question(), page,
                              [&workspace](const Project&) { return !workspace.document().base().scenarios.empty(); },
                              [page] { page->run(); }});
    QAction* action = workspace.addAction(Menu::Analyse, "compare", text(msg("Compare scenarios")), Qt::Key_F7);
    action->setIcon(icon("compare"));
    QObject::connect(action, &QAction::triggered, page, [&workspace, page] {
        workspace.showResultsPage("compare");
        page->run();
    });
}

} // namespace trunkline::ui
