#pragma once

#include <QTableView>

namespace trunkline::ui {

/// A grid for little room. It narrows its columns of text if all columns then fit, and otherwise keeps the first
/// column, which names the rows, in sight as the others scroll by.
class ResultGrid : public QTableView {
public:
    explicit ResultGrid(QAbstractItemModel* model);

    /// Call it when the model has another table.
    void measureColumns();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();
    void placeNames();

    QTableView* names_; ///< Lies over the left edge once the first column has scrolled away.
    QList<int> naturalWidths_;
};

} // namespace trunkline::ui
