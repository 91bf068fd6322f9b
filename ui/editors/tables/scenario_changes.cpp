#include "ui/editors/tables/scenario_changes.h"

#include "core/model/scenario_edits.h"
#include "core/planning/repair/finish_edit.h"
#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/changes_view.h"
#include "ui/language/language.h"

#include <QAction>
#include <QLabel>
#include <QVBoxLayout>

namespace trunkline::ui {

ScenarioChanges::ScenarioChanges(Workspace& workspace)
    : workspace_(workspace), view_(new ChangesView(msg("Base network"), msg("Scenario"))), empty_(emptyStateLabel()),
      revert_(workspace.addAction(Menu::Scenario, "revertChanges", text(msg("Revert the selected changes")))) {
    view_->setObjectName("scenarioChanges");
    setFocusProxy(view_);
    empty_->setAttribute(Qt::WA_TransparentForMouseEvents);
    (new QVBoxLayout(view_->viewport()))->addWidget(empty_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view_);

    revert_->setIconText(text(msg("Revert")));
    revert_->setEnabled(false);
    connect(revert_, &QAction::triggered, this, &ScenarioChanges::revert);
    auto* lazily = new LazyRefresh(this, [this] { refresh(); });
    connect(&workspace.document(), &Document::changed, this, [this, lazily] {
        revert_->setEnabled(false); // The rows are about to be replaced.
        lazily->request();
    });
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ScenarioChanges::selectElements);
}

void ScenarioChanges::refresh() {
    const Document& document = workspace_.document();
    view_->compare(document.baseSnapshot(), document.shown());
    empty_->setVisible(view_->changeCount() == 0);
    empty_->setText(text(document.scenario().empty() ? msg("Choose a scenario to see what it changes.")
                                                     : msg("Edits will be listed here.")));
}

void ScenarioChanges::selectElements() {
    const std::vector<ElementChange> chosen = view_->selectedChanges();
    revert_->setEnabled(!chosen.empty());
    std::vector<ElementRef> elements;
    for (const ElementChange& change : chosen)
        if (workspace_.document().ids().find(change.element) >= 0)
            elements.push_back(change.element);
    workspace_.selection().set(elements);
}

void ScenarioChanges::revert() {
    Document& document = workspace_.document();
    document.edit(
        text(msg("Revert")),
        [&](Project& network) { revertChanges(network, document.base(), view_->selectedChanges()); }, {},
        planning::BrokenRoutes::Replace);
}

} // namespace trunkline::ui
