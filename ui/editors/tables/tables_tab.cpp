#include "ui/editors/tables/tables_tab.h"

#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/editors/deleting.h"
#include "ui/editors/new_elements.h"
#include "ui/editors/tables/edit_grid.h"
#include "ui/editors/tables/element_model.h"
#include "ui/editors/tables/matrix_model.h"
#include "ui/editors/tables/scenario_changes.h"
#include "ui/language/language.h"

#include <QAction>
#include <QCheckBox>
#include <QScrollBar>
#include <QToolButton>
#include <QVBoxLayout>
#include <memory>
#include <utility>

namespace trunkline::ui {
namespace {

void restoreFailureData(Project& base) {
    std::erase_if(base.catalogue, [](const CatalogueEntry& entry) { return entry.cost == Cost(); });
    for (CatalogueEntry& entry : base.catalogue)
        entry.failure.reset();
}

} // namespace

TablesTab::TablesTab(Workspace& workspace)
    : workspace_(workspace), matrix_(new MatrixModel(workspace, this)), tables_(new Chooser(msg("Tables"))),
      kinds_(new Chooser(msg("Kind"))), services_(new Chooser(msg("Service"))), filter_(new QLineEdit),
      allColumns_(new QCheckBox(text(msg("All columns")))),
      add_(smallButton("addRowButton", msg("Add a row"), "add", [this] { addRow(); })),
      delete_(smallButton("deleteRowsButton", msg("Delete rows"), "remove", [this] { deleteRows(); })),
      restore_(smallButton("restoreCatalogue", msg("Restore the built-in failure data"), {},
                           [this] { workspace_.document().editBase(restore_->text(), restoreFailureData); })),
      message_(plainLabel()), grid_(new EditGrid(workspace, [this](const Problems& found) { report(found); })),
      changes_(new ScenarioChanges(workspace)), revert_(smallButton("revertChangeButton", msg("Revert"), {}, {})),
      empty_(emptyStateLabel()), hint_(mutedLabel(QString())), refresh_(new LazyRefresh(this, [this] { refresh(); })),
      marking_(new LazyRefresh(this, [this] { markProblems(); })) {
    for (const ListKind list : elementLists()) {
        lists_.push_back(new ElementModel(workspace, list, this));
        tables_->addItem(text(schemaOf(list).title));
        if (list == ListKind::Flows) {
            lists_.push_back(nullptr);
            tables_->addItem(text(msg("Traffic matrix")));
        }
    }
    lists_.push_back(nullptr);
    tables_->addItem(text(msg("The scenario's changes")));
    QStringList kinds{text(msg("All kinds"))};
    for (const ComponentKind kind : componentKinds())
        kinds << text(kindChoice(kind).title);
    kinds_->setItems(kinds);
    grid_->setGridModel(lists_.front());
    buildLayout();
    addActions();

    const auto refreshNow = [this] { refresh(); };
    connect(tables_, &QComboBox::currentIndexChanged, this, [this] {
        filter_->clear();
        outcome_.reset();
        refresh();
        markProblems();
    });
    // A table chosen by mouse is ready for a paste. Arrow keys leave the focus where it is, to go on choosing.
    const auto clicked = std::make_shared<bool>();
    connect(tables_->view(), &QAbstractItemView::pressed, this, [clicked] { *clicked = true; });
    connect(tables_, &QComboBox::activated, this, [this, clicked](int index) {
        if (std::exchange(*clicked, false))
            showTable(index);
    });
    connect(kinds_, &QComboBox::activated, this, refreshNow);
    connect(services_, &QComboBox::activated, this, refreshNow);
    connect(allColumns_, &QCheckBox::toggled, this, refreshNow);
    connect(filter_, &QLineEdit::textChanged, refresh_, &LazyRefresh::request);
    connect(&workspace.selection(), &Selection::changed, refresh_, &LazyRefresh::request);
    connect(&workspace.document(), &Document::changed, refresh_, &LazyRefresh::request);
    connect(&workspace.document(), &Document::changed, this, [this] { outcome_.reset(); });
    connect(&workspace.check(), &ProjectCheck::problemsChanged, marking_, &LazyRefresh::request);
    connect(grid_, &QAbstractItemView::pressed, this, [this] { report({}); });
    connect(&workspace.document(), &Document::replaced, filter_, &QLineEdit::clear);
}

void TablesTab::buildLayout() {
    tables_->setObjectName("tableChooser");
    tables_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    tables_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    revert_->setDefaultAction(changes_->revertAction());
    kinds_->setObjectName("tableKind");
    services_->setObjectName("tableService");
    filter_->setObjectName("tableFilter");
    filter_->setPlaceholderText(text(msg("Filter")));
    filter_->setAccessibleName(filter_->placeholderText());
    filter_->setClearButtonEnabled(true);
    allColumns_->setObjectName("allColumns");
    message_->setObjectName("tableMessage");
    message_->hide();
    filter_->setMinimumWidth(8 * fontMetrics().averageCharWidth());
    for (Chooser* chooser : {kinds_, services_})
        chooser->setFixedWidth(20 * fontMetrics().averageCharWidth());
    empty_->setAttribute(Qt::WA_TransparentForMouseEvents);
    (new QVBoxLayout(grid_->viewport()))->addWidget(empty_);
    auto* controls = new QHBoxLayout;
    for (QWidget* control : std::initializer_list<QWidget*>{tables_, kinds_, services_, filter_, add_, delete_})
        controls->addWidget(control, control == filter_ ? 100 : 0);
    controls->addStretch(1);
    controls->addWidget(revert_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 2);
    layout->setSpacing(4);
    layout->addLayout(controls);
    layout->addWidget(grid_, 1);
    layout->addWidget(changes_, 1);
    layout->addWidget(message_);
    layout->addLayout(rowOf({hint_, allColumns_, restore_}));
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
    add(Menu::Network, "trafficMatrix", msg("Traffic matrix"), {}, [this] { showList(std::nullopt); });
    add(Menu::Scenario, "showScenarioChanges", msg("The scenario's changes"), {},
        [this] { showTable(tables_->count() - 1); });
    add(Menu::Network, "catalogue", msg("Catalogue of failure rates and prices"), {},
        [this] { showList(ListKind::Catalogue); });
    add(Menu::Network, "loadPeriods", msg("Load periods"), {}, [this] { showList(ListKind::LoadPeriods); });
    connect(&workspace_, &Workspace::revealRequested, this,
            [this](const ElementRef& element, const std::string& field) {
                if (element.list != ListKind::Catalogue)
                    return;
                showList(ListKind::Catalogue);
                refresh();
                if (const QModelIndex cell = currentList()->cellOf(element.id, field); cell.isValid()) {
                    grid_->setCurrentIndex(cell);
                    // The prices start with the capital, which is to be in sight too if there is room.
                    grid_->horizontalScrollBar()->setValue(grid_->horizontalScrollBar()->maximum());
                    grid_->scrollTo(currentList()->cellOf(element.id, "cost.capital"));
                    grid_->scrollTo(cell);
                }
            });
}

ElementModel* TablesTab::currentList() const {
    return lists_[tables_->currentIndex()];
}

std::optional<ComponentKind> TablesTab::currentKind() const {
    return kinds_->currentIndex() > 0 ? std::optional(componentKinds()[kinds_->currentIndex() - 1]) : std::nullopt;
}

bool TablesTab::showsChanges() const {
    return tables_->currentIndex() + 1 == tables_->count();
}

GridModel* TablesTab::currentModel() const {
    return currentList() != nullptr ? static_cast<GridModel*>(currentList()) : matrix_;
}

void TablesTab::showList(std::optional<ListKind> list) {
    const auto found = std::ranges::find_if(
        lists_, [&](const ElementModel* model) { return model == nullptr ? !list : model->list() == list; });
    showTable(static_cast<int>(found - lists_.begin()));
}

void TablesTab::showTable(int index) {
    tables_->setCurrentIndex(index);
    workspace_.showTab(Tab::Tables);
    (showsChanges() ? static_cast<QWidget*>(changes_) : grid_)->setFocus();
}

void TablesTab::markProblems() {
    currentModel()->setProblems(workspace_.check().problems());
    grid_->viewport()->update();
    showMessage();
}

void TablesTab::showMessage() {
    const bool onCell = !showsChanges() && grid_->selectionModel()->isSelected(grid_->currentIndex());
    showMark(*message_, outcome_ || !onCell ? outcome_ : grid_->markAt(grid_->currentIndex()));
}

void TablesTab::refresh() {
    if (showsChanges())
        return refreshControls();
    QStringList services{text(msg("All services"))};
    for (const Service& service : workspace_.document().project().services)
        services << qs(service.id);
    services_->setItems(services);

    ElementModel* list = currentList();
    GridModel* model = currentModel();
    grid_->setGridModel(model);
    if (list != nullptr) {
        list->setKind(currentKind());
        list->setAllColumns(allColumns_->isChecked());
    } else {
        matrix_->setService(services_->currentIndex() > 0 ? services_->currentText().toStdString() : std::string());
    }
    model->setFilter(filter_->text().split(' ', Qt::SkipEmptyParts));
    grid_->setAccessibleName(tables_->currentText());
    grid_->refresh();
    refreshControls();
}

void TablesTab::refreshControls() {
    const ElementModel* list = currentList();
    const bool catalogue = list != nullptr && list->list() == ListKind::Catalogue;
    const bool elements = list != nullptr && !catalogue;
    kinds_->setVisible(elements && list->list() == ListKind::Components);
    grid_->setVisible(!showsChanges());
    filter_->setVisible(!showsChanges());
    changes_->setVisible(showsChanges());
    revert_->setVisible(showsChanges());
    services_->setVisible(list == nullptr && !showsChanges() && services_->count() > 1);
    allColumns_->setVisible(elements && std::ranges::any_of(schemaOf(list->list()).fields, &Field::advanced));
    add_->setVisible(elements);
    delete_->setVisible(elements);
    delete_->setEnabled(grid_->selectionModel()->hasSelection());
    restore_->setVisible(catalogue);
    restore_->setEnabled(std::ranges::any_of(workspace_.document().base().catalogue, [](const CatalogueEntry& entry) {
        return entry.failure || entry.cost == Cost();
    }));
    const bool periods = elements && list->list() == ListKind::LoadPeriods;
    empty_->setVisible(grid_->model()->rowCount() == 0);
    empty_->setText(text(!filter_->text().isEmpty() ? msg("No row matches the filter.")
                         : periods ? msg("Without load periods, the year is taken as 500 h at the busy hour's traffic, "
                                         "3,000 h at 0.65 of it and 5,260 h at 0.15. Add rows to give your own.")
                         : elements ? msg("Add a row, or paste rows from a spreadsheet.")
                                    : msg("The matrix needs exchanges. Place some on the map.")));
    hint_->setText(text(
        elements ? msg("Select cells and type to change them all. Copy and paste work with spreadsheets.")
        : catalogue
            ? msg("New components start with these failure data. The prices hold for all that have none of their own.")
        : showsChanges()
            ? msg("Select changes, or a whole group, to revert them.")
            : msg("Erlangs from each row's exchange to each column's: %1 E in all. The diagonal is internal "
                  "traffic, which no total (Σ) includes.",
                  matrix_->totalErlangs())));
    showMessage();
}

void TablesTab::addRow() {
    if (currentList() == nullptr || currentList()->list() == ListKind::Catalogue)
        return workspace_.say(text(msg("Rows cannot be added to this table.")));
    ElementRef added{currentList()->list()};
    try {
        report(workspace_.document().edit(text(msg("Add a row")), [&](Project& project) {
            added.id = addElement(project, added.list, currentKind().value_or(ComponentKind::Site));
        }));
    } catch (const InputError& error) {
        report(error.problems());
    }
    if (workspace_.document().ids().find(added) < 0)
        return;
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
    outcome_ = markOf(problems);
    showMessage();
    if (hasErrors(problems) && problems.size() > 1 && !problems.front().place.empty())
        workspace_.showProblems(text(msg("Nothing was pasted.")), problems);
}

} // namespace trunkline::ui
