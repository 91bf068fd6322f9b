#include "ui/canvas/map_feature.h"

#include "ui/canvas/map_actions.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_strips.h"
#include "ui/language/language.h"

#include <QMenu>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

void fillMapMenu(QMenu& menu, Workspace& workspace, const MapActions& actions) {
    if (const Ids failed = workspace.selection().ids(ListKind::Components); !failed.empty())
        menu.addAction(text(msg("Fail in &What If")), &workspace,
                       [&workspace, failed] { Q_EMIT workspace.whatIfRequested(failed); });
    for (QAction* action : actions.paths)
        if (action->isEnabled())
            menu.addAction(action);
    if (const auto* protect = workspace.window()->findChild<QAction*>("protect"))
        for (QAction* action : protect->menu()->actions())
            if (action->isEnabled())
                menu.addAction(action);
    menu.addSeparator();
    for (const char* name : {"cut", "copy", "paste", "duplicate", "rename", "delete"})
        if (auto* action = workspace.window()->findChild<QAction*>(name); action != nullptr && action->isEnabled())
            menu.addAction(action);
    menu.addSeparator();
    if (actions.clearLayer->isEnabled())
        menu.addAction(actions.clearLayer);
}

} // namespace

void installMap(Workspace& workspace) {
    auto* editor = new MapEditor(workspace);
    MapActions actions;
    addMapViewActions(*editor, actions);
    addMapNetworkActions(*editor, actions);
    QObject::connect(editor, &MapEditor::menuOpening, editor,
                     [&workspace, actions](QMenu& menu) { fillMapMenu(menu, workspace, actions); });

    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(makeMapToolStrip(*editor, actions));
    column->addWidget(makeMapHintStrip(*editor, actions));
    column->addWidget(editor, 1);
    page->setFocusProxy(editor);
    workspace.setTab(Tab::Map, page);
    editor->tell({});
}

} // namespace trunkline::ui
