#include "ui/editors/scenario_panel.h"

#include "core/model/scenario.h"
#include "core/model/scenario_edits.h"
#include "core/model/validation.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_form.h"
#include "ui/editors/renaming.h"
#include "ui/language/language.h"

#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>

namespace trunkline::ui {

ScenarioPanel::ScenarioPanel(Workspace& workspace)
    : workspace_(workspace), chooser_(new Chooser(msg("Scenario"))),
      add_(smallButton("newScenarioButton", msg("New scenario"), "add", {})),
      menu_(smallButton("scenarioMenu", msg("More"), "more-actions", {})),
      form_(new FieldForm(workspace, ListKind::Scenarios, {"traffic_scale", "description"})),
      changes_(smallButton("scenarioChangesButton", msg("Changes"), {}, [&workspace] {
          workspace.window()->findChild<QAction*>("showScenarioChanges")->trigger();
      })) {
    chooser_->setObjectName("scenarioChooser");
    changes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setMinimumWidth(200);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(4);
    layout->addLayout(rowOf({chooser_, add_, menu_}));
    layout->addWidget(form_);
    layout->addWidget(changes_);
    layout->addStretch();
    addActions();

    Document& document = workspace.document();
    auto* lazily = new LazyRefresh(this, [this] { refresh(); });
    connect(&document, &Document::changed, lazily, &LazyRefresh::request);
    connect(chooser_, &QComboBox::activated, this, [this, &document](int index) {
        document.setScenario(index == 0 ? std::string() : chooser_->itemText(index).toStdString());
    });
}

void ScenarioPanel::addActions() {
    Document& document = workspace_.document();
    const auto add = [this](const char* name, const Message& title, const std::function<void()>& act) {
        QAction* action = workspace_.addAction(Menu::Scenario, name, text(title));
        connect(action, &QAction::triggered, this, act);
        return action;
    };
    QAction* create = add("newScenario", msg("&New scenario"),
                          [&document] { document.addScenario({msg("Scenario").render(language())}); });
    create->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
    connect(add_, &QToolButton::clicked, create, &QAction::trigger);
    forScenario_ = {add("renameScenario", msg("Rename scenario…"),
                        [this, &document] {
                            askAndRename(workspace_, {ListKind::Scenarios, document.scenario()});
                        }),
                    add("duplicateScenario", msg("Duplicate scenario"), [this] { duplicate(); }),
                    add("deleteScenario", msg("Delete scenario"), [this] { remove(); }),
                    add("makeBase", msg("Make scenario the base…"), [this] { makeCurrentTheBase(); })};
    menu_->setMenu(new QMenu(menu_));
    menu_->menu()->addActions(forScenario_);
    menu_->setPopupMode(QToolButton::InstantPopup);
    menu_->setStyleSheet("QToolButton::menu-indicator { image: none; }");
    const auto enable = [this, &document] {
        for (QAction* action : forScenario_)
            action->setEnabled(!document.scenario().empty());
        menu_->setEnabled(!document.scenario().empty());
    };
    connect(&document, &Document::changed, this, enable);
    enable();
}

void ScenarioPanel::refresh() {
    const Document& document = workspace_.document();
    const Project& base = document.base();
    const Scenario* current = document.scenario().empty() ? nullptr : findScenario(base, document.scenario());
    QStringList names{text(msg("Base network"))};
    for (const Scenario& scenario : base.scenarios)
        names << qs(scenario.name);
    chooser_->setItems(names);
    chooser_->setCurrentIndex(current == nullptr ? 0 : static_cast<int>(current - base.scenarios.data()) + 1);
    chooser_->setToolTip(plainTip(current != nullptr
                                      ? chooser_->currentText()
                                      : text(msg("A scenario tries changes and leaves the base as it is."))));
    form_->setElements({document.scenario()});
    form_->setVisible(current != nullptr);
    changes_->setVisible(current != nullptr);
    if (current != nullptr)
        changes_->setText(text(msg("Changed elements: %1", current->set.size() + current->remove.size())));
    // The element tree below gets the room that is not needed here.
    setMaximumHeight(layout()->minimumSize().height());
}

void ScenarioPanel::duplicate() {
    Document& document = workspace_.document();
    document.addScenario(*findScenario(document.base(), document.scenario()));
}

void ScenarioPanel::remove() {
    const std::string name = workspace_.document().scenario();
    workspace_.document().editBase(text(msg("Delete scenario")), [&](Project& base) {
        std::erase_if(base.scenarios, [&](const Scenario& scenario) { return scenario.name == name; });
    });
}

void ScenarioPanel::makeCurrentTheBase() {
    Document& document = workspace_.document();
    const std::string name = document.scenario();
    const std::string former = freeScenarioName(document.base(), msg("Former base").render(language()));
    const Message detail =
        msg("The other scenarios keep their networks, and the present base is kept as “%1”.", former);
    if (askChoice(workspace_.window(), text(msg("Make “%1” the base?", name)), text(detail),
                  {text(msg("Make it the base")), text(msg("Cancel"))}) != 0)
        return;
    Project next = document.base();
    makeBase(next, name, former);
    // Scaling can take traffic beyond what a field holds.
    if (findScenario(document.base(), name)->trafficScale > 1)
        if (const Problems errors = errorsAmong(validateWithScenarios(next));
            !errors.empty() && !hasErrors(validateWithScenarios(document.base())))
            return workspace_.showProblems(text(msg("The scenario cannot be the base.")), errors);
    document.setScenario({});
    document.editBase(text(msg("Make it the base")), [&](Project& base) { base = std::move(next); });
}

} // namespace trunkline::ui
