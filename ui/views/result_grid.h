#pragma once

#include <QTableView>

namespace trunkline::ui {

/// A grid for little room. It wraps headings and narrows columns of text if all columns then fit. Otherwise it keeps
/// the first column, which names the rows, in sight as the others scroll by.
class ResultGrid : public QTableView {
public:
    explicit ResultGrid(QAbstractItemModel* model);

    /// Call it when the model has another table.
    void measureColumns();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct ColumnNeeds {
        int whole = 0; ///< The width at which nothing is wrapped or shortened.
        int least = 0;
    };
    QList<int> widthsFor(int room) const;
    void fitColumns();
    void fitRows();
    void placeNames();

    QTableView* names_; ///< Lies over the left edge once the first column has scrolled away.
    QList<ColumnNeeds> needs_;
    int fittedRoom_ = -1;
};

} // namespace trunkline::ui
