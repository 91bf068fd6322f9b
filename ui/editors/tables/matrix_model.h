#pragma once

#include "ui/document/document.h"
#include "ui/editors/tables/grid_model.h"
#include <map>

namespace trunkline::ui {

class Workspace;

/// Offered traffic from each exchange to each other, in erlangs, with internal traffic on the diagonal.
/// A cell sums the call flows of its pair, and a change scales them alike. Traffic in an empty cell adds a flow.
/// A pasted blank leaves its cell as it is, as in an import.
class MatrixModel : public GridModel {
public:
    MatrixModel(Workspace& workspace, QObject* parent);

    /// Shows only the flows of this service, or with an empty name all.
    void setService(const std::string& service);

    /// The traffic between exchanges, which the headings total by origin and by destination.
    double totalErlangs() const;

    void refresh() override;
    void setFilter(const QStringList& words) override;
    bool hasNameColumn() const override { return false; }
    Problems fill(const QModelIndexList& cells, const std::string& typed) override;
    io::TextRows cellsIn(const std::string& pasted) const override;
    Problems pasteOver(const QModelIndexList& cells, const std::string& value) override;
    Problems paste(io::TextRows block, const QModelIndex& corner) override;
    std::vector<ElementRef> elementsIn(const QItemSelection& cells) const override;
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
    /// Places in `exchanges_`: the origin, then the destination.
    using Pair = std::pair<int, int>;
    struct Entry {
        Pair pair;
        std::string typed;
        Message place;
    };

    Pair pairAt(int row, int column) const { return {origins_[row], column}; }
    std::span<const std::pair<Pair, std::size_t>> flowsOf(Pair pair) const;
    std::optional<double> erlangsOf(Pair pair) const;
    void appendElements(Pair pair, std::vector<ElementRef>& elements) const;
    void read();
    void arrange();
    std::vector<Entry> entriesFor(const QModelIndexList& cells, const std::string& typed) const;
    std::vector<Entry> entriesIn(const io::TextRows& block, const QModelIndex& corner) const;
    /// The cells whose traffic the entries change. A blank entry is 0.
    std::map<Pair, double> changesIn(const std::vector<Entry>& entries, const Language& read) const;
    Problems write(const Message& stepName, const std::map<Pair, double>& wanted);
    Problems writePasted(std::vector<Entry> entries, const Language& read);

    Workspace& workspace_;
    Snapshot project_;
    ProblemMarks marks_;
    std::string service_;
    QStringList words_;
    int sortedBy_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
    Ids exchanges_;
    std::vector<std::size_t> componentRows_;
    Numbers sent_; ///< By exchange, without internal traffic.
    Numbers received_;
    std::vector<int> origins_;                        ///< The exchange of each row on show.
    std::vector<std::pair<Pair, std::size_t>> flows_; ///< Rows of `flows`, sorted by pair.
};

} // namespace trunkline::ui
