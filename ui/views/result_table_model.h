#pragma once

#include "core/findings/table.h"

#include <QAbstractTableModel>

namespace trunkline::ui {

/// A result table as an item model that sorts by value and filters by text.
class ResultTableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(Table table);
    /// Shows the rows whose text holds `filter`. Column -1 keeps the table's own order; blanks always go last.
    void setView(const QString& filter, int sortColumn, Qt::SortOrder order);
    const Table& table() const { return table_; }
    /// The table's row that is shown at `row`.
    int sourceRow(int row) const { return order_[static_cast<std::size_t>(row)]; }
    const Row& rowAt(int row) const { return table_.rows[static_cast<std::size_t>(sourceRow(row))]; }
    /// A table of these shown rows.
    Table excerpt(const std::vector<int>& rows) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString textAt(const Row& row, std::size_t column) const;
    void arrange();

    Table table_;
    std::vector<bool> numeric_; ///< By column.
    std::vector<int> order_;
    QString filter_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::DescendingOrder;
};

/// Whether the column holds numbers, which are aligned on the right.
bool isNumeric(const Table& table, std::size_t column);

} // namespace trunkline::ui
