#include "ui/editors/tables/edit_grid.h"

#include "ui/document/workspace.h"
#include "ui/editors/tables/grid_model.h"
#include "ui/language/language.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>

#include <limits>

namespace trunkline::ui {
namespace {

std::set<ElementRef> asSet(const std::vector<ElementRef>& elements) {
    return {elements.begin(), elements.end()};
}

} // namespace

EditGrid::EditGrid(Workspace& workspace, std::function<void(const Problems&)> report)
    : workspace_(workspace), report_(std::move(report)) {
    setObjectName("editGrid");
    setItemDelegate(makeCellDelegate(this));
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    // Highlighting asks whether whole columns are selected, which is slow in long tables.
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->setHighlightSections(false);

    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
    verticalHeader()->setMaximumWidth(22 * fontMetrics().averageCharWidth());
    verticalHeader()->setTextElideMode(Qt::ElideMiddle);
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, this, &EditGrid::keepNamesInSight, Qt::QueuedConnection);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &EditGrid::refresh, Qt::QueuedConnection);
}

void EditGrid::setGridModel(GridModel* model) {
    if (model == model_)
        return;
    const QScopedValueRollback guard(syncing_, true);
    const QItemSelectionModel* old = selectionModel();
    model_ = model;
    model->refresh();
    setModel(model);
    delete old;
    sortByColumn(-1, Qt::AscendingOrder);
    horizontalScrollBar()->setValue(0);
    verticalScrollBar()->setValue(0);
    fittedHeadings_.clear();
}

void EditGrid::refresh() {
    const QScopedValueRollback guard(syncing_, true);
    const QPoint current(currentIndex().column(), currentIndex().row());
    const int scrolled = verticalScrollBar()->value();
    model_->refresh();
    if (!currentIndex().isValid() && current.y() >= 0) {
        selectionModel()->setCurrentIndex(model_->index(std::min(current.y(), model_->rowCount() - 1), current.x()),
                                          QItemSelectionModel::NoUpdate);
        verticalScrollBar()->setValue(scrolled);
    }
    fitColumns();
    keepNamesInSight();
    followSelection();
}

void EditGrid::keepNamesInSight() {
    const auto showsCurrent = [this] { return viewport()->rect().contains(visualRect(currentIndex())); };
    const bool showed = showsCurrent();
    model_->headRowsByName(horizontalScrollBar()->value() > columnWidth(0) / 2);
    // The wider headings push the cells to the right.
    if (showed && !showsCurrent() && !horizontalScrollBar()->isSliderDown())
        scrollTo(currentIndex());
}

void EditGrid::fitColumns() {
    QStringList headings{model_->rowCount() > 0 ? "rows" : "none"};
    for (int column = 0; column < model_->columnCount(); ++column)
        headings << model_
                        ->headerData(column, Qt::Horizontal,
                                     model_->hasNameColumn() ? int{Qt::DisplayRole} : GridModel::CopyRole)
                        .toString();
    if (std::exchange(fittedHeadings_, headings) == headings)
        return;
    const int digit = fontMetrics().horizontalAdvance('0');
    // Rows from all along the table, since its first rows are often of one kind.
    const int stride = model_->rowCount() / 50 + 1;
    for (int column = 0; column < model_->columnCount(); ++column) {
        int width = fontMetrics().size(0, headings[column + 1]).width() + 2 * digit;
        for (int row = 0; model_->hasNameColumn() && row < model_->rowCount(); row += stride)
            width = std::max(width, fontMetrics().horizontalAdvance(model_->index(row, column).data().toString()));
        const bool names = column == 0 && model_->hasNameColumn();
        width += names ? 3 * digit : 0; // For the mark of a problem.
        const int least = (names ? 12 : model_->hasNameColumn() ? 7 : 9) * digit;
        setColumnWidth(column, std::clamp(width + 3 * digit / 2, least, 48 * digit));
    }
}

void EditGrid::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, hint);
    const QItemSelection cells = selectionModel()->selection();
    const bool oneCell = cells.size() == 1 && cells.front().topLeft() == cells.front().bottomRight();
    // Enter moves down, as in a spreadsheet, but a cell that was refused stays current.
    if (hint == QAbstractItemDelegate::SubmitModelCache && oneCell && !refused_ && !hasNames())
        if (const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1); below.isValid())
            selectionModel()->setCurrentIndex(below, QItemSelectionModel::ClearAndSelect);
    refused_ = false;
}

void EditGrid::followSelection() {
    const QItemSelection wanted = model_->cellsOf(workspace_.selection());
    if (asSet(model_->elementsIn(wanted)) == asSet(model_->elementsIn(selectionModel()->selection())))
        return;
    selectionModel()->select(wanted, QItemSelectionModel::ClearAndSelect);
    if (wanted.empty() || wanted.contains(currentIndex()))
        return;
    const int column = model_->hasNameColumn() ? std::max(0, currentIndex().column()) : wanted.front().left();
    selectionModel()->setCurrentIndex(model_->index(wanted.front().top(), column), QItemSelectionModel::NoUpdate);
    scrollTo(currentIndex());
}

void EditGrid::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (!syncing_)
        workspace_.selection().set(model_->elementsIn(selectionModel()->selection()));
}

bool EditGrid::hasNames() const {
    const QItemSelection cells = selectionModel()->selection();
    return model_->hasNameColumn() && !model_->elementsIn(cells).empty() &&
           std::ranges::any_of(cells, [](const QItemSelectionRange& range) { return range.left() == 0; });
}

bool EditGrid::hasWholeRows() const {
    return hasNames() && std::ranges::all_of(selectionModel()->selection(), [this](const QItemSelectionRange& range) {
               return range.width() == model_->columnCount();
           });
}

QString EditGrid::selectedText() const {
    std::set<int> rows;
    std::set<int> columns;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.insert(row);
        for (int column = range.left(); column <= range.right(); ++column)
            columns.insert(column);
    }
    const bool headed = std::ssize(rows) == model_->rowCount() && std::ssize(columns) == model_->columnCount();
    if (headed)
        rows.insert(-1);
    if (headed && !model_->hasNameColumn())
        columns.insert(-1);
    io::TextRows block;
    for (const int row : rows) {
        std::vector<std::string>& cells = block.emplace_back();
        for (const int column : columns) {
            const QVariant cell = row < 0 && column < 0 ? QVariant()
                                  : row < 0    ? model_->headerData(column, Qt::Horizontal, GridModel::CopyRole)
                                  : column < 0 ? model_->headerData(row, Qt::Vertical, GridModel::CopyRole)
                                               : model_->index(row, column).data(GridModel::CopyRole);
            cells.push_back(cell.toString().toStdString());
        }
    }
    return qs(io::joinDelimited(block, '\t'));
}

std::optional<ProblemMark> EditGrid::markAt(const QModelIndex& cell) const {
    return model_->markAt(cell);
}

void EditGrid::attempt(const std::function<Problems()>& change) {
    Problems notes;
    try {
        notes = change();
    } catch (const InputError& error) {
        refused_ = state() == EditingState;
        return report_(error.problems());
    }
    // The cells of a matrix stay selected when an edit gives them flows.
    if (!model_->hasNameColumn()) {
        model_->refresh();
        workspace_.selection().set(model_->elementsIn(selectionModel()->selection()));
    }
    report_(notes);
}

void EditGrid::fillSelected(const QString& typed) {
    refresh();
    QModelIndexList cells = selectionModel()->selectedIndexes();
    if (model_->hasNameColumn() && cells.size() > 1)
        cells.removeIf([](const QModelIndex& cell) { return cell.column() == 0; });
    if (!cells.empty())
        attempt([&] { return model_->fill(cells, typed.toStdString()); });
}

void EditGrid::fillFrom(const QModelIndex& cell, const QString& typed) {
    QModelIndexList cells{cell};
    const bool name = model_->hasNameColumn() && cell.column() == 0;
    if (!name && selectionModel()->isSelected(cell)) {
        for (const QItemSelectionRange& range : selectionModel()->selection())
            for (int column = range.left(); column <= range.right(); ++column)
                for (int row = range.top(); row <= range.bottom(); ++row)
                    if (!model_->hasNameColumn() || column == cell.column())
                        cells << model_->index(row, column);
    }
    if (cells.size() > 1)
        cells.removeFirst();
    attempt([&] { return model_->fill(cells, typed.toStdString()); });
}

void EditGrid::pasteText(const QString& pasted) {
    refresh();
    attempt([&] {
        io::TextRows block = model_->cellsIn(pasted.toStdString());
        for (std::vector<std::string>& row : block)
            for (std::string& cell : row)
                cell = io::unguardedText(std::move(cell));
        QModelIndex corner;
        for (const QItemSelectionRange& range : selectionModel()->selection())
            if (!corner.isValid() || QModelIndex(range.topLeft()) < corner)
                corner = range.topLeft();
        if (block.empty())
            throw InputError("nothing-to-paste", msg("The clipboard holds no text."));
        if (block.size() > 1 || block.front().size() > 1 || !corner.isValid())
            return model_->paste(std::move(block), corner);
        QModelIndexList cells = selectionModel()->selectedIndexes();
        if (model_->hasNameColumn() && hasNames())
            cells.removeIf([this](const QModelIndex& cell) { return cell.column() != currentIndex().column(); });
        return cells.empty() ? Problems() : model_->pasteOver(cells, block.front().front());
    });
}

bool EditGrid::event(QEvent* event) {
    // F2 edits the cell here, as in a spreadsheet, where elsewhere it renames the element.
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_F2) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void EditGrid::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu(this);
    for (const char* name : {"cut", "copy", "paste", "duplicate", "delete", "selectAll", "selectColumn"})
        menu.addAction(workspace_.window()->findChild<QAction*>(name));
    menu.exec(event->globalPos());
}

} // namespace trunkline::ui
