#pragma once

#include "core/model/problem.h"
#include "ui/editors/problem_marks.h"

#include <QTableView>

#include <functional>

namespace trunkline::ui {

class GridModel;
class Workspace;

/// Shows a GridModel as a spreadsheet would, and shares the selection.
class EditGrid : public QTableView {
public:
    /// `report` hears how each edit went: errors if it was refused, and otherwise notes or nothing.
    EditGrid(Workspace& workspace, std::function<void(const Problems&)> report);

    void setGridModel(GridModel* model);
    /// Catches up with the document and the selection.
    void refresh();

    std::optional<ProblemMark> markAt(const QModelIndex& cell) const;
    /// The selected cells, separated by tabs, with the headings if that is the whole table.
    QString selectedText() const;
    /// Whether the selection takes in the names of elements, and so stands for the elements themselves.
    bool hasNames() const;
    bool hasWholeRows() const;

    void fillSelected(const QString& typed);
    /// Fills `cell`, and the other selected cells: in a list, only those of its column.
    void fillFrom(const QModelIndex& cell, const QString& typed);
    void pasteText(const QString& pasted);

protected:
    bool event(QEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void attempt(const std::function<Problems()>& change);
    void followSelection();
    void fitColumns();
    void keepNamesInSight();

    Workspace& workspace_;
    std::function<void(const Problems&)> report_;
    GridModel* model_ = nullptr;
    QStringList fittedHeadings_;
    bool syncing_ = false;
    bool refused_ = false; ///< The open editor's text was.
};

/// Paints and edits the cells of the grid, which owns it.
QAbstractItemDelegate* makeCellDelegate(EditGrid* grid);

} // namespace trunkline::ui
