#include "ui/editors/scenario_panel.h"

#include "core/io/text/value_text.h"
#include "core/model/scenario.h"
#include "core/model/scenario_edits.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_form.h"
#include "ui/editors/renaming.h"
#include "ui/language/language.h"

#include <QListView>
#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>

namespace trunkline::ui {

class ScenarioChangesModel : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    const ScenarioChange& at(const QModelIndex& index) const { return changes_[index.row()]; }
    void setChanges(std::vector<ScenarioChange> changes) {
        beginResetModel();
        changes_ = std::move(changes);
        endResetModel();
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(changes_.size()); }
    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::ToolTipRole)
            return plainTip(text(msg("%1: %2", schemaOf(at(index).element.list).noun, inWords(at(index)))));
        if (role != Qt::DisplayRole)
            return {};
        // Routes and bundles would not fit the narrow dock: the tooltip has them.
        const ScenarioChange& change = at(index);
        const QString words = text(inWords(change));
        return change.field != nullptr && words.size() > 36
                   ? text(msg("%1, %2", change.element.id, change.field->title))
                   : words;
    }

private:
    static Message inWords(const ScenarioChange& change) {
        if (change.kind == ScenarioChange::Kind::Added)
            return msg("%1 added", change.element.id);
        if (change.kind == ScenarioChange::Kind::Removed)
            return msg("%1 removed", change.element.id);
        const auto shown = [&](const Value& value) {
            const std::string words = io::valueText(*change.field, value, language());
            return words.empty() ? "–" : words;
        };
        return msg("%1, %2: %3 → %4", change.element.id, change.field->title, shown(change.before),
                   shown(change.after));
    }

    std::vector<ScenarioChange> changes_;
};

ScenarioPanel::ScenarioPanel(Workspace& workspace)
    : workspace_(workspace), chooser_(new Chooser(msg("Scenario"))),
      add_(smallButton("newScenarioButton", msg("New scenario"), "add", {})),
      menu_(smallButton("scenarioMenu", msg("More"), "more-actions", {})),
      scale_(new FieldForm(workspace, ListKind::Scenarios, {"traffic_scale"})), model_(new ScenarioChangesModel(this)),
      changes_(new QListView), summary_(mutedLabel(QString())),
      revert_(smallButton("revertChangeButton", msg("Revert"), {}, {})) {
    chooser_->setObjectName("scenarioChooser");
    changes_->setObjectName("scenarioChanges");
    changes_->setAccessibleName(text(msg("Changes from the base")));
    changes_->setModel(model_);
    changes_->setUniformItemSizes(true);
    changes_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    changes_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    changes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    changes_->setMinimumHeight(6 * fontMetrics().lineSpacing());
    summary_->setWordWrap(false);
    setMinimumWidth(200);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 0, 2);
    layout->setSpacing(4);
    layout->addLayout(rowOf({chooser_, add_, menu_}));
    layout->addWidget(scale_);
    layout->addWidget(changes_, 1);
    layout->addLayout(rowOf({summary_, revert_}));
    layout->addStretch();
    addActions();

    Document& document = workspace.document();
    auto* lazily = new LazyRefresh(this, [this] { refresh(); });
    connect(&document, &Document::changed, lazily, &LazyRefresh::request);
    connect(chooser_, &QComboBox::activated, this, [this, &document](int index) {
        document.setScenario(index == 0 ? std::string() : chooser_->itemText(index).toStdString());
    });
    connect(changes_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ScenarioPanel::selectChanged);
}

void ScenarioPanel::addActions() {
    Document& document = workspace_.document();
    const auto add = [this](const char* name, const Message& title, const std::function<void()>& act) {
        QAction* action = workspace_.addAction(Menu::Plan, name, text(title));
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
    revert_->setDefaultAction(add("revertChanges", msg("Revert the selected changes"), [this] { revert(); }));
    revert_->defaultAction()->setIconText(text(msg("Revert")));
    menu_->setMenu(new QMenu(menu_));
    menu_->menu()->addActions(forScenario_);
    menu_->setPopupMode(QToolButton::InstantPopup);
    menu_->setStyleSheet("QToolButton::menu-indicator { image: none; }");
    const auto enable = [this, &document] {
        for (QAction* action : forScenario_)
            action->setEnabled(!document.scenario().empty());
        menu_->setEnabled(!document.scenario().empty());
        revert_->defaultAction()->setEnabled(false); // The list is about to be replaced.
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
    scale_->setElements({document.scenario()});
    scale_->setVisible(current != nullptr);
    model_->setChanges(current == nullptr ? std::vector<ScenarioChange>() : changesOf(base, *current));
    const int count = model_->rowCount({});
    changes_->setVisible(count > 0);
    revert_->setVisible(count > 0);

    summary_->setText(text(count == 0 ? msg("Edits will be listed here.") : msg("Changes: %1", count)));
    summary_->setVisible(current != nullptr);
    // The element tree below gets the room that is not needed here.
    setMaximumHeight(count > 0 ? QWIDGETSIZE_MAX : layout()->minimumSize().height());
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
    document.setScenario({});
    document.editBase(text(msg("Make it the base")), [&](Project& base) { makeBase(base, name, former); });
}

void ScenarioPanel::revert() {
    std::vector<ScenarioChange> chosen;
    for (const QModelIndex& index : changes_->selectionModel()->selectedIndexes())
        chosen.push_back(model_->at(index));
    Document& document = workspace_.document();
    document.editBase(text(msg("Revert")), [&](Project& base) {
        for (Scenario& scenario : base.scenarios)
            if (scenario.name == document.scenario())
                revertChanges(document.base(), scenario, chosen);
    });
}

void ScenarioPanel::selectChanged() {
    const QModelIndexList chosen = changes_->selectionModel()->selectedIndexes();
    revert_->defaultAction()->setEnabled(!chosen.empty());
    std::vector<ElementRef> elements;
    for (const QModelIndex& index : chosen)
        if (workspace_.document().ids().find(model_->at(index).element) >= 0)
            elements.push_back(model_->at(index).element);
    workspace_.selection().set(elements);
}

} // namespace trunkline::ui
