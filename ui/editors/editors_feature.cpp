#include "ui/editors/editors_feature.h"

#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/editors/edit_actions.h"
#include "ui/editors/field_form.h"
#include "ui/editors/inspector.h"
#include "ui/editors/problem_marks.h"
#include "ui/editors/scenario_panel.h"
#include "ui/editors/tables/tables_tab.h"
#include "ui/language/language.h"

#include <QAction>
#include <QDockWidget>
#include <QScrollArea>
#include <QUndoView>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

void bringForward(QDockWidget* dock) {
    dock->show();
    dock->raise();
}

void scrollToEditor(QScrollArea* area, QWidget* editor) {
    if (editor == nullptr)
        return;
    area->widget()->layout()->activate();
    area->ensureWidgetVisible(editor);
}

void installInspector(Workspace& workspace) {
    auto* inspector = new Inspector(workspace);
    QScrollArea* area = scrolling(inspector);
    QDockWidget* dock = workspace.addDock("inspector", text(msg("Inspector")), Qt::RightDockWidgetArea, area);
    QObject::connect(workspace.addAction(Menu::Edit, "inspect", text(msg("Propert&ies")), Qt::ALT | Qt::Key_Return),
                     &QAction::triggered, dock, [=, &workspace] {
                         const std::vector<ElementRef>& selected = workspace.selection().elements();
                         bringForward(dock);
                         scrollToEditor(area, selected.empty() ? inspector->reveal(ListKind::Project, "name")
                                                               : inspector->reveal(selected.front().list, "id"));
                     });
    QObject::connect(&workspace, &Workspace::revealRequested, dock,
                     [=, &workspace](const ElementRef& element, const std::string& field) {
                         if (element.list == ListKind::Project)
                             workspace.selection().clear();
                         else if (element.list != ListKind::Catalogue && workspace.document().ids().find(element) >= 0)
                             workspace.selection().set({element});
                         else
                             return;
                         bringForward(dock);
                         scrollToEditor(area, inspector->reveal(element.list, field));
                     });
}

void installStudySettings(Workspace& workspace) {
    const std::vector<FieldForm::Group> groups{
        {msg("How sure to be"), {"accuracy"}},
        {msg("Money"), {"economics.discount_rate", "economics.life_years", "economics.growth_per_year"}},
        {{}, {"economics.loss_factor", "error_factors"}, true},
        {msg("Callers who try again"), {"retry_share", "retry_s"}, true},
        {msg("Thresholds"), FieldForm::studyKeys("thresholds."), true},
        {{}, {"extra_states"}, true},
        {msg("Outages"), FieldForm::studyKeys("outages."), true},
        {msg("The uncorrected model"),
         {"model", "load_model", "tolerance", "coverage", "precision", "max_states", "min_state_probability",
          "max_seconds", "all_single_failures", "tail_samples", "simulate_calls"},
         true}};
    auto* form = new FieldForm(workspace, groups);
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(8, 0, 8, 6);
    layout->addWidget(form);
    layout->addStretch(1);
    QScrollArea* area = scrolling(panel);
    QDockWidget* dock = workspace.addDock("study", text(msg("Study")), Qt::RightDockWidgetArea, area);
    const auto reveal = [=](const std::string& key) {
        bringForward(dock);

        scrollToEditor(area, form->reveal(key));
    };
    QObject::connect(
        workspace.addAction(Menu::Analyse, "studySettings", text(msg("Stud&y settings")), Qt::CTRL | Qt::Key_L),
        &QAction::triggered, dock, [reveal] { reveal("accuracy"); });
    QObject::connect(
        &workspace, &Workspace::revealRequested, dock, [reveal](const ElementRef& element, const std::string& field) {
            if (element.list == ListKind::Study && !field.starts_with("sla.") && !field.starts_with("disaster."))
                reveal(field);
        });
}

void installHistory(Workspace& workspace) {
    auto* view = new QUndoView(&workspace.document().undoStack());
    view->setObjectName("undoHistory");
    view->setAccessibleName(text(msg("History")));
    view->setToolTip(plainTip(text(msg("Click a step to go back, or forward, to just after it."))));
    view->setEmptyLabel(text(msg("As it was opened")));
    view->setCleanIcon(icon("save"));
    view->setIconSize({14, 14});
    view->setSpacing(1);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QDockWidget* dock = workspace.addDock("history", view->accessibleName(), Qt::RightDockWidgetArea, view);
    dock->hide();
    QObject::connect(workspace.addAction(Menu::Edit, "showHistory", text(msg("&History")), Qt::CTRL | Qt::Key_H),
                     &QAction::triggered, dock, [dock, view] {
                         bringForward(dock);
                         view->setFocus();
                     });
}

} // namespace

void installEditors(Workspace& workspace) {
    installEditActions(workspace);
    installInspector(workspace);
    installStudySettings(workspace);
    installHistory(workspace);
    QObject::connect(&workspace.document(), &Document::remarked, &workspace,
                     [&workspace](const Problems& outcome) { workspace.say(markOf(outcome)->words); });
    workspace.addDock("scenarios", text(msg("Scenarios")), Qt::LeftDockWidgetArea, new ScenarioPanel(workspace));
    workspace.setTab(Tab::Tables, new TablesTab(workspace));
}

} // namespace trunkline::ui
