#pragma once

#include "core/io/text/delimited.h"
#include "core/io/text/route_text.h"
#include "core/model/edits.h"
#include "core/model/problem.h"
#include "ui/editors/tables/element_columns.h"

#include <unordered_map>

namespace trunkline::ui {

/// Writes typed or pasted text into the cells of one list, and gathers all that is wrong with it.
class CellWriter {
public:
    /// Rows that it adds to the components are of `kind`, unless a cell says otherwise.
    CellWriter(Project& project, ListKind list, ComponentKind kind, Language language);

    /// The row with that name, which is added if there is none. A blank name adds a row under a free one.
    std::size_t rowNamed(const std::string& name);
    void write(std::size_t row, const ElementColumn& column, const std::string& typed, const Message& place = {});
    /// Writes a block over `columns`, from the first of `rowNames` down and then into new rows. A first row of headings
    /// chooses the columns instead, and a column of names chooses the rows.
    void writeBlock(const io::TextRows& block, std::vector<ElementColumn> columns, const Ids& rowNames);
    /// Completes the new rows. Throws InputError if any cell was refused or names something that does not exist.
    void finish();

private:
    struct Written {
        std::size_t row;
        const Field* field;
        Message place;
    };
    Value parsed(std::size_t row, const ElementColumn& column, const std::string& typed);
    bool takeHeadings(const std::vector<std::string>& cells, std::vector<ElementColumn>& columns);
    void refuse(const Written& cell, Message why);

    Project& project_;
    const ListSchema& schema_;
    ComponentKind kind_;
    Language language_;
    std::size_t firstNewRow_;
    bool failureGiven_ = false;
    std::unordered_map<std::string, std::size_t> rows_;
    std::optional<FreeIds> freeIds_;
    std::string lastFreeId_;
    std::optional<io::RouteReader> routeReader_;
    std::vector<Written> references_;
    Problems problems_;
};

} // namespace trunkline::ui
