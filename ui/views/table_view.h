#pragma once

#include "core/report/table.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QTableView;

namespace trunkline::ui {

class ResultTableModel;
class Workspace;

/// A result table that sorts by value, filters, copies, exports and shares the selection.
class TableView : public QWidget {
    Q_OBJECT
public:
    explicit TableView(Workspace& workspace, QWidget* parent = nullptr);

    /// Keeps the user's sorting and filter where the table has the same key as the last.
    void setTable(report::Table table);
    QTableView* grid() const { return grid_; }

Q_SIGNALS:
    /// The user moved to a row; `row` counts in the table as it was given.
    void rowPicked(int row);

private:
    void publishSelection();
    void followSelection();
    void showMenu(const QPoint& at);
    void copy() const;
    void exportTable();
    void refresh();

    Workspace& workspace_;
    ResultTableModel* model_;
    QLabel* title_;
    QLabel* empty_;
    QLineEdit* filter_;
    QTableView* grid_;
    bool syncing_ = false;
};

} // namespace trunkline::ui
