#pragma once

#include "core/findings/table.h"
#include "ui/views/result_grid.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace trunkline::ui {

class ResultTableModel;
class Workspace;

/// A result table that sorts by value, filters, copies, exports and shares the selection.
class TableView : public QWidget {
    Q_OBJECT
public:
    explicit TableView(Workspace& workspace, QWidget* parent = nullptr);

    /// A table comes back with the sorting and filter that the user last gave a table of its key.
    void setTable(Table table);
    QTableView* grid() const { return grid_; }
    /// For a table whose title already stands above it.
    void hideTitle();
    /// The filter and the export button, which a host may move into a row of its own.
    QWidget* controls() const { return controls_; }

Q_SIGNALS:
    /// The user moved to a row; `row` counts in the table as it was given.
    void rowPicked(int row);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void publishSelection();
    void followSelection();
    void showMenu(const QPoint& at);
    void showState(int row);
    void copy() const;
    void exportTable();
    void rearrange();
    QByteArray viewProperty() const;

    Workspace& workspace_;
    ResultTableModel* model_;
    QLabel* title_;
    QLabel* count_;
    QLabel* empty_;
    QLineEdit* filter_;
    ResultGrid* grid_;
    QWidget* controls_;
    bool syncing_ = false;
};

/// Asks for a file, and writes the tables to it as xlsx or CSV.
void askToExportTables(QWidget* parent, const QString& name, const std::vector<const Table*>& tables);

} // namespace trunkline::ui
