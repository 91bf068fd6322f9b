#pragma once

#include <QItemSelection>

namespace trunkline::ui {

/// The whole rows under `parent` that pass the test, joined into runs, which Qt selects far faster than single rows.
template <typename Test>
QItemSelection rowsWhere(const QAbstractItemModel& model, const QModelIndex& parent, const Test& test) {
    QItemSelection runs;
    const int rows = model.rowCount(parent);
    for (int row = 0; row < rows; ++row) {
        const int first = row;
        while (row < rows && test(row))
            ++row;
        if (row > first)
            runs.select(model.index(first, 0, parent), model.index(row - 1, model.columnCount(parent) - 1, parent));
    }
    return runs;
}

} // namespace trunkline::ui
