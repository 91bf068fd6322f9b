#pragma once

#include "ui/document/document.h"
#include "ui/editors/tables/element_columns.h"
#include "ui/editors/tables/grid_model.h"

namespace trunkline::ui {

class CellWriter;
class Workspace;

/// One list of the project, a row for each element and a column for each field.
/// Rows keep their places while they are edited, even where that breaks the sorting or the filter.
class ElementModel : public GridModel {
public:
    ElementModel(Workspace& workspace, ListKind list, QObject* parent);

    ListKind list() const { return list_; }
    /// Shows only components of this kind, and gives it to those that are pasted without one.
    void setKind(std::optional<ComponentKind> kind);
    /// Advanced columns are otherwise left out while they hold only defaults.
    void setAllColumns(bool all);

    void refresh() override;
    void setFilter(const QStringList& words) override;
    bool hasNameColumn() const override { return true; }
    void headRowsByName(bool byName) override;
    Problems fill(const QModelIndexList& cells, const std::string& typed) override;
    Problems paste(io::TextRows block, const QModelIndex& corner) override;
    std::vector<ElementRef> elementsIn(const QItemSelection& cells) const override;
    /// Invalid if the element or the field is not on show.
    QModelIndex cellOf(const std::string& id, const std::string& key) const;
    QItemSelection cellsOf(const Selection& selection) const override;
    void setProblems(const Problems& problems) override;
    std::optional<ProblemMark> markAt(const QModelIndex& cell) const override;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    const std::string& idAt(int shownRow) const { return schema_.id(*project_, order_[shownRow]); }
    Value valueAt(std::size_t row, const ElementColumn& column) const {
        return column.isFill ? fills_[row] : column.valueAt(*project_, row);
    }
    QString cellText(std::size_t row, const ElementColumn& column, int role) const;
    bool passesFilter(std::size_t row) const;
    void sortRows();
    std::vector<ElementColumn> usefulColumns() const;
    void rebuild();
    Problems write(const QString& stepName, const Language& read, const std::function<void(CellWriter&)>& change);

    Workspace& workspace_;
    ListKind list_;
    const ListSchema& schema_;
    const std::vector<ElementColumn> allColumns_;
    Snapshot project_;
    std::vector<Value> fills_;
    ProblemMarks marks_;
    quint64 revision_ = 0;
    std::vector<ElementColumn> columns_;
    std::vector<std::size_t> order_; ///< The project's row for each row on show.
    QStringList words_;
    std::optional<ComponentKind> kind_;
    bool showsAll_ = false;
    bool headedByName_ = false;
    std::optional<ElementColumn> sortedBy_;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace trunkline::ui
