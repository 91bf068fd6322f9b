#include "ui/editors/tables/tables_tab.h"

#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/editors/edit_actions.h"
#include "ui/editors/new_elements.h"
#include "ui/editors/tables/edit_grid.h"
#include "ui/editors/tables/element_model.h"
#include "ui/editors/tables/matrix_model.h"
#include "ui/language/language.h"

#include <QAction>
#include <QCheckBox>
#include <QTabBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace trunkline::ui {

TablesTab::TablesTab(Workspace& workspace)
    : workspace_(workspace), matrix_(new MatrixModel(workspace, this)), tables_(new QTabBar),
      kinds_(new Chooser(msg("Kind"))), services_(new Chooser(msg("Service"))), filter_(new QLineEdit),
      allColumns_(new QCheckBox(text(msg("All columns")))),
      add_(smallButton("addRowButton", msg("Add a row"), {}, [this] { addRow(); })),
      delete_(smallButton("deleteRowsButton", msg("Delete rows"), {}, [this] { deleteRows(); })),
      restore_(smallButton(
          "restoreCatalogue", msg("Restore the built-in data"), {},
          [this] { workspace_.document().editBase(restore_->text(), [](Project& base) { base.catalogue.clear(); }); })),
      refusal_(warningLabel()), grid_(new EditGrid(workspace, [this](const Problems& found) { report(found); })),
      empty_(emptyStateLabel()), hint_(mutedLabel(QString())), refresh_(new LazyRefresh(this, [this] { refresh(); })) {
    for (const ListKind list : elementLists()) {
        lists_.push_back(new ElementModel(workspace, list, this));
        tables_->addTab(text(schemaOf(list).title));
        if (list == ListKind::Flows) {
            lists_.push_back(nullptr);
            tables_->addTab(text(msg("Traffic matrix")));
        }
    }
    QStringList kinds{text(msg("All kinds"))};
    for (const ComponentKind kind : componentKinds())
        kinds << text(kindChoice(kind).title);
    kinds_->setItems(kinds);
    grid_->setGridModel(lists_.front());
    buildLayout();
    addActions();

    const auto refreshNow = [this] { refresh(); };
    connect(tables_, &QTabBar::currentChanged, this, [this] {
        filter_->clear();
        refusal_->hide();
        refresh();
    });
    connect(tables_, &QTabBar::tabBarClicked, grid_, qOverload<>(&QWidget::setFocus));
    connect(kinds_, &QComboBox::activated, this, refreshNow);
    connect(services_, &QComboBox::activated, this, refreshNow);
    connect(allColumns_, &QCheckBox::toggled, this, refreshNow);
    connect(filter_, &QLineEdit::textChanged, refresh_, &LazyRefresh::request);
    connect(&workspace.selection(), &Selection::changed, refresh_, &LazyRefresh::request);
    connect(&workspace.document(), &Document::changed, refresh_, &LazyRefresh::request);
    connect(&workspace.document(), &Document::changed, refusal_, &QWidget::hide);
    connect(&workspace.document(), &Document::replaced, filter_, &QLineEdit::clear);
}

void TablesTab::buildLayout() {
    tables_->setObjectName("tableChooser");
    tables_->setAccessibleName(text(msg("Tables")));
    styleAsPills(*tables_);
    kinds_->setObjectName("tableKind");
    services_->setObjectName("tableService");
    filter_->setObjectName("tableFilter");
    filter_->setPlaceholderText(text(msg("Filter")));
    filter_->setAccessibleName(filter_->placeholderText());
    filter_->setClearButtonEnabled(true);
    allColumns_->setObjectName("allColumns");
    refusal_->setObjectName("tableRefusal");
    refusal_->hide();
    for (Chooser* chooser : {kinds_, services_})
        chooser->setFixedWidth(22 * fontMetrics().averageCharWidth());
    empty_->setAttribute(Qt::WA_TransparentForMouseEvents);
    (new QVBoxLayout(grid_->viewport()))->addWidget(empty_);
    QBoxLayout* controls = rowOf({filter_, kinds_, services_, allColumns_, add_, delete_, restore_});
    controls->setSpacing(6);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 2);
    layout->setSpacing(4);
    layout->addWidget(tables_);
    layout->addLayout(controls);
    layout->addWidget(grid_, 1);
    layout->addWidget(refusal_);
    layout->addWidget(hint_);
}

void TablesTab::addActions() {
    const auto add = [this](Menu menu, const char* name, const Message& title, const QKeySequence& keys,
                            const std::function<void()>& act) {
        connect(workspace_.addAction(menu, name, text(title), keys), &QAction::triggered, this, act);
    };
    add(Menu::Edit, "addRow", msg("Add a row"), Qt::Key_Insert, [this] {
        workspace_.showTab(Tab::Tables);
        addRow();
    });
    add(Menu::Edit, "selectColumn", msg("Select the column"), Qt::CTRL | Qt::Key_Space, [this] {
        workspace_.showTab(Tab::Tables);
        grid_->selectColumn(std::max(0, grid_->currentIndex().column()));
        grid_->setFocus();
    });
    add(Menu::Network, "trafficMatrix", msg("Traffic matrix"), {}, [this] { showTable(std::nullopt); });
    add(Menu::Network, "catalogue", msg("Failure catalogue"), {}, [this] { showTable(ListKind::Catalogue); });
    connect(&workspace_, &Workspace::revealRequested, this, [this](const ElementRef& element) {
        if (element.list == ListKind::Catalogue)
            showTable(ListKind::Catalogue);
    });
}

ElementModel* TablesTab::currentList() const {
    return lists_[tables_->currentIndex()];
}

std::optional<ComponentKind> TablesTab::currentKind() const {
    return kinds_->currentIndex() > 0 ? std::optional(componentKinds()[kinds_->currentIndex() - 1]) : std::nullopt;
}

void TablesTab::showTable(std::optional<ListKind> list) {
    const auto found = std::ranges::find_if(
        lists_, [&](const ElementModel* model) { return model == nullptr ? !list : model->list() == list; });
    tables_->setCurrentIndex(static_cast<int>(found - lists_.begin()));
    workspace_.showTab(Tab::Tables);
    grid_->setFocus();
}

void TablesTab::refresh() {
    QStringList services{text(msg("All services"))};
    for (const Service& service : workspace_.document().project().services)
        services << qs(service.id);
    services_->setItems(services);

    ElementModel* list = currentList();
    GridModel* model = list != nullptr ? static_cast<GridModel*>(list) : matrix_;
    grid_->setGridModel(model);
    if (list != nullptr) {
        list->setKind(currentKind());
        list->setAllColumns(allColumns_->isChecked());
    } else {
        matrix_->setService(services_->currentIndex() > 0 ? services_->currentText().toStdString() : std::string());
    }
    model->setFilter(filter_->text().split(' ', Qt::SkipEmptyParts));
    grid_->setAccessibleName(tables_->tabText(tables_->currentIndex()));
    grid_->refresh();
    refreshControls();
}

void TablesTab::refreshControls() {
    const ElementModel* list = currentList();
    const bool catalogue = list != nullptr && list->list() == ListKind::Catalogue;
    const bool elements = list != nullptr && !catalogue;
    kinds_->setVisible(elements && list->list() == ListKind::Components);
    services_->setVisible(list == nullptr && services_->count() > 1);
    allColumns_->setVisible(elements && std::ranges::any_of(schemaOf(list->list()).fields, &Field::advanced));
    add_->setVisible(elements);
    delete_->setVisible(elements);
    delete_->setEnabled(grid_->selectionModel()->hasSelection());
    restore_->setVisible(catalogue);
    restore_->setEnabled(!workspace_.document().base().catalogue.empty());
    empty_->setVisible(grid_->model()->rowCount() == 0);
    empty_->setText(text(!filter_->text().isEmpty() ? msg("No row matches the filter.")
                         : elements                 ? msg("Add a row, or paste rows from a spreadsheet.")
                                                    : msg("The matrix needs exchanges. Place some on the map.")));
    hint_->setText(
        text(elements ? msg("Select cells and type to change them all. Copy and paste work with spreadsheets.")
             : catalogue
                 ? msg("New components start with these failure data. Those that exist keep theirs.")
                 : msg("Erlangs from each row's exchange to each column's, with internal traffic on the diagonal.")));
}

void TablesTab::addRow() {
    if (currentList() == nullptr || currentList()->list() == ListKind::Catalogue)
        return workspace_.say(text(msg("Rows cannot be added to this table.")));
    ElementRef added{currentList()->list()};
    workspace_.document().edit(text(msg("Add a row")), [&](Project& project) {
        added.id = addElement(project, added.list, currentKind().value_or(ComponentKind::Site));
    });
    filter_->clear();
    workspace_.selection().set({added});
    refresh();
    const QItemSelection cells = grid_->selectionModel()->selection();
    if (!cells.empty())
        grid_->setCurrentIndex(cells.front().topLeft());
    grid_->setFocus();
}

void TablesTab::deleteRows() {
    workspace_.selection().set(currentList()->elementsIn(grid_->selectionModel()->selection()));
    deleteSelected(workspace_);
}

void TablesTab::report(const Problems& problems) {
    refusal_->setVisible(!problems.empty());
    if (problems.empty())
        return;
    refusal_->setText(text(msg("Nothing was changed. %1", describe(problems.front()))));
    if (problems.size() > 1 && !problems.front().place.empty())
        workspace_.showProblems(text(msg("Nothing was pasted.")), problems);
}

} // namespace trunkline::ui
