#pragma once

#include "core/findings/findings.h"
#include "core/model/project.h"

/// Tables built a column at a time, so that a measure's name, unit, definition and values stand together.
namespace trunkline {

/// Adds a column, and to each row the cell for its position.
void addColumn(Table& table, Column column, const std::function<Cell(std::size_t row)>& cellAt);

/// As addColumn(), for a column that the terminal and the PDF leave out.
void addDetail(Table& table, Column column, const std::function<Cell(std::size_t row)>& cellAt);

/// As addColumn(), for figures that have a range.
void addRanged(Table& table, Column column, const std::function<Ranged(std::size_t row)>& figureAt);

/// Columns for the two ends of such figures' ranges. Their keys are "lower" and "upper". Name the `measure` where it is
/// not plain.
void addRangeEnds(Table& table, NumberFormat format, bool detail,
                  const std::function<Ranged(std::size_t row)>& figureAt, const Message& measure = {});

/// A row for each element of a list, in file order, with a column of their names.
Table elementTable(std::string key, Message title, const Project& project, ListKind list);

/// A row for each of these rows of a list.
Table elementTable(std::string key, Message title, const Project& project, ListKind list, const std::vector<int>& rows);

/// Orders the rows by a column, largest first.
void rankBy(Table& table, std::string_view columnKey);

/// The map coloured by one column of a table whose rows each name an element.
MapLayer columnLayer(const Table& table, std::string_view columnKey);

inline Cell numberOrBlank(const std::optional<double>& value) {
    return value ? Cell(*value) : Cell();
}

} // namespace trunkline
