#include "ui/views/table_view.h"

#include "core/io/sheets/table_export.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/item_rows.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/views/result_table_model.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

#include <algorithm>
#include <numeric>

namespace trunkline::ui {
namespace {

std::vector<int> selectedRowNumbers(const QTableView& grid) {
    std::set<int> rows;
    for (const QItemSelectionRange& range : grid.selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.insert(row);
    return {rows.begin(), rows.end()};
}

} // namespace

TableView::TableView(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), model_(new ResultTableModel(this)), title_(headingLabel({})),
      count_(mutedLabel()), empty_(emptyStateLabel()), filter_(new QLineEdit), grid_(new ResultGrid(model_)),
      controls_(new QWidget) {
    filter_->setPlaceholderText(text(msg("Filter")));
    filter_->setAccessibleName(text(msg("Filter")));
    filter_->setClearButtonEnabled(true);
    filter_->setMaximumWidth(170);
    count_->setWordWrap(false);
    auto* exportButton = new QToolButton;
    exportButton->setObjectName("exportTable");
    exportButton->setIcon(icon("export"));
    exportButton->setText(text(msg("Export this table…")));
    exportButton->setToolTip(exportButton->text());
    exportButton->setAutoRaise(true);
    grid_->installEventFilter(this);
    QHeaderView* header = grid_->horizontalHeader();

    auto* tools = new QHBoxLayout(controls_);
    tools->setContentsMargins({});
    tools->addWidget(count_);
    tools->addWidget(filter_);
    tools->addWidget(exportButton);
    auto* bar = new QHBoxLayout;
    bar->addWidget(title_, 100);
    bar->addStretch(1);
    bar->addWidget(controls_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addLayout(bar);
    layout->addWidget(grid_, 1);
    layout->addWidget(empty_, 1);
    setTable({});

    connect(filter_, &QLineEdit::textChanged, this, &TableView::rearrange);
    connect(header, &QHeaderView::sortIndicatorChanged, this, &TableView::rearrange);
    connect(exportButton, &QToolButton::clicked, this, &TableView::exportTable);
    connect(grid_, &QWidget::customContextMenuRequested, this, &TableView::showMenu);
    connect(grid_, &QTableView::doubleClicked, this, [this](const QModelIndex& index) { showState(index.row()); });
    connect(grid_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TableView::publishSelection);
    connect(grid_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& current) {
        if (current.isValid() && !syncing_)
            Q_EMIT rowPicked(model_->sourceRow(current.row()));
    });
    connect(&workspace.selection(), &Selection::changed, this, &TableView::followSelection);
}

void TableView::hideTitle() {
    title_->hide();
}

QByteArray TableView::viewProperty() const {
    return "table/" + QByteArray::fromStdString(model_->table().key);
}

void TableView::setTable(Table table) {
    title_->setText(text(table.title));
    grid_->setAccessibleName(text(table.title));
    grid_->setObjectName(qs(table.key));
    grid_->setVisible(!table.rows.empty());
    empty_->setVisible(table.rows.empty());
    empty_->setText(text(table.whenEmpty.empty() ? msg("None") : table.whenEmpty));
    {
        const QScopedValueRollback guard(syncing_, true);
        model_->setTable(std::move(table));
        const QVariantList view = workspace_.property(viewProperty()).toList();
        filter_->setText(view.value(0).toString());
        grid_->horizontalHeader()->setSortIndicator(view.value(1, -1).toInt(),
                                                    static_cast<Qt::SortOrder>(view.value(2).toInt()));
    }
    rearrange();
    grid_->measureColumns();
}

void TableView::rearrange() {
    if (syncing_)
        return;
    const QHeaderView& header = *grid_->horizontalHeader();
    workspace_.setProperty(viewProperty(), QVariantList{filter_->text(), header.sortIndicatorSection(),
                                                        static_cast<int>(header.sortIndicatorOrder())});
    model_->setView(filter_->text(), header.sortIndicatorSection(), header.sortIndicatorOrder());
    const std::size_t all = model_->table().rows.size();
    count_->setText(all < 10 ? QString()
                             : text(filter_->text().isEmpty() ? msg("%1 rows", all)
                                                              : msg("%1 of %2 rows", model_->rowCount(), all)));
    followSelection();
}

void TableView::publishSelection() {
    if (syncing_)
        return;
    const QScopedValueRollback guard(syncing_, true);
    std::vector<ElementRef> elements;
    for (const int row : selectedRowNumbers(*grid_))
        std::ranges::copy(model_->rowAt(row).elements, std::back_inserter(elements));
    if (!elements.empty())
        workspace_.selection().set(elements);
}

void TableView::followSelection() {
    if (syncing_)
        return;
    const QScopedValueRollback guard(syncing_, true);
    const Selection& selection = workspace_.selection();
    const QItemSelection rows = rowsWhere(*model_, {}, [&](int row) {
        const std::vector<ElementRef>& elements = model_->rowAt(row).elements;
        return !elements.empty() &&
               std::ranges::all_of(elements, [&](const ElementRef& e) { return selection.contains(e); });
    });
    grid_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.isEmpty())
        grid_->scrollTo(model_->index(rows.front().top(), std::max(0, grid_->columnAt(0))));
}

bool TableView::eventFilter(QObject* watched, QEvent* event) {
    // Here Copy means the rows, not the elements that the Edit menu would copy.
    const bool key = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!key || !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy))
        return QWidget::eventFilter(watched, event);
    if (event->type() == QEvent::KeyPress)
        copy();
    event->accept();
    return true;
}

void TableView::showMenu(const QPoint& at) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const int row = grid_->rowAt(at.y()); row >= 0 && !model_->rowAt(row).elements.empty()) {
        const std::vector<ElementRef>& elements = model_->rowAt(row).elements;
        if (elements.front().list == ListKind::Components)
            menu->addAction(text(msg("Show in What If")), this, [this, row] { showState(row); });
        menu->addAction(text(msg("Show on the map")), this, [this, element = elements.front()] {
            workspace_.uncoverMap();
            Q_EMIT workspace_.revealRequested(element, {});
        });
        menu->addSeparator();
    }
    menu->addAction(text(msg("Copy rows")), this, &TableView::copy);
    menu->addAction(text(msg("Export this table…")), this, &TableView::exportTable);
    menu->popup(grid_->viewport()->mapToGlobal(at));
}

void TableView::showState(int row) {
    Ids failed;
    for (const ElementRef& element : model_->rowAt(row).elements)
        if (element.list == ListKind::Components)
            failed.push_back(element.id);
    if (!failed.empty() || model_->rowAt(row).isState)
        Q_EMIT workspace_.whatIfRequested(failed);
}

void TableView::copy() const {
    const Table rows = model_->excerpt(selectedRowNumbers(*grid_));
    QGuiApplication::clipboard()->setText(qs(io::delimitedText({&rows}, '\t', language())));
}

void TableView::exportTable() {
    std::vector<int> rows(static_cast<std::size_t>(model_->rowCount()));
    std::iota(rows.begin(), rows.end(), 0);
    const Table shown = model_->excerpt(rows);
    askToExportTables(window(), text(shown.title), {&shown});
}

void askToExportTables(QWidget* parent, const QString& name, const std::vector<const Table*>& tables) {
    const QString path =
        askSavePath(parent, text(msg("Export")), name,
                    {text(msg("Excel workbook (*.xlsx)")), text(msg("Comma-separated values (*.csv)"))});
    if (!path.isEmpty())
        writeOrReport(parent, [&] { io::exportTables(tables, path.toStdString(), language()); });
}

} // namespace trunkline::ui
