#pragma once

#include "core/io/text/delimited.h"
#include "core/model/element_ref.h"
#include "core/model/message.h"
#include "ui/editors/problem_marks.h"

#include <QAbstractTableModel>
#include <QItemSelection>

namespace trunkline::ui {

class Selection;

/// A table that is edited as text. It shows a snapshot, so it stays safe to read while it is out of date.
/// Each edit is one undo step, and returns notes on what it did, or else throws InputError and changes nothing.
class GridModel : public QAbstractTableModel {
public:
    enum Role {
        CopyRole = Qt::UserRole, ///< Text for the clipboard, which pastes back to the same value.
        OnlyChoicesRole,         ///< The only texts that the cell accepts.
        SuggestionsRole          ///< Names to complete from.
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// Catches up with the document.
    virtual void refresh() = 0;
    /// Shows only the rows that hold every word.
    virtual void setFilter(const QStringList& words) = 0;
    /// Whether the first column holds the names of elements. Otherwise the rows have headings.
    virtual bool hasNameColumn() const = 0;

    /// Has the rows headed by their names instead of their numbers, for while that column is out of sight.
    virtual void headRowsByName(bool /*byName*/) {}
    /// Puts the same text in each cell.
    virtual Problems fill(const QModelIndexList& cells, const std::string& typed) = 0;
    /// The cells in pasted text.
    virtual io::TextRows cellsIn(const std::string& pasted) const { return io::splitDelimited(pasted, '\t'); }
    /// Pastes one value into each cell.
    virtual Problems pasteOver(const QModelIndexList& cells, const std::string& value) { return fill(cells, value); }
    /// Puts a block with its first cell at `corner`, unless headings in it say where its cells belong.
    /// Without a corner it goes below the last row.
    virtual Problems paste(io::TextRows block, const QModelIndex& corner) = 0;

    virtual std::vector<ElementRef> elementsIn(const QItemSelection& cells) const = 0;
    virtual QItemSelection cellsOf(const Selection& selection) const = 0;

    /// Takes those of the project's problems that belong in this table.
    virtual void setProblems(const Problems& problems) = 0;
    virtual std::optional<ProblemMark> markAt(const QModelIndex& cell) const = 0;
};

/// The user's language, but with the decimal mark that the block's numbers show, if they agree on one.
Language languageOfBlock(const io::TextRows& block);

/// A cell of a pasted block, both counted from 0.
Message placeInBlock(std::size_t row, std::size_t column);

} // namespace trunkline::ui
