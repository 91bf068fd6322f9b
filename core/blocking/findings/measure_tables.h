#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/component_ids.h"
#include "core/findings/findings.h"

#include <functional>

/// What the tables of the blocking results share. Each is built a column at a time, so that a measure's name, unit,
/// definition and values stand together.
namespace trunkline::blocking {

/// Adds a column, and to each row the cell for its position.
void addColumn(Table& table, Column column, const std::function<Cell(std::size_t row)>& cellAt);

/// As addColumn(), for a column that the terminal and the PDF leave out.
void addDetail(Table& table, Column column, const std::function<Cell(std::size_t row)>& cellAt);

/// A row for each element of a list, in file order, with a column of their ids.
Table elementTable(std::string key, Message title, const Project& project, ListKind list);

/// A row for each of these rows of a list.
Table elementTable(std::string key, Message title, const Project& project, ListKind list, const std::vector<int>& rows);

/// Adds each flow's service to a table of these flows, if the project has services.
void addServiceColumn(Table& table, const Project& project, const std::function<int(std::size_t row)>& flowAt);

/// Orders the rows by a column, largest first.
void rankBy(Table& table, std::string_view columnKey);

/// The map coloured by one column of a table whose rows each name an element.
MapLayer columnLayer(const Table& table, std::string_view columnKey);

Message erlangUnit();
/// The project's currency for each busy hour.
Message revenueUnit(const Project& project);

/// "a, b and c", or "Nothing failed".
Message stateName(const Project& project, const std::vector<int>& failed);

/// The best figure for a mean over all states: the estimate if the tail was sampled, else the lower bound, which
/// counts the states not taken as nominal.
double likelyMean(const Bounded& bounded);

/// The likely mean with its confidence interval if the tail was sampled, else with its bounds.
Headline boundedHeadline(Column measure, const Bounded& bounded);

/// Columns for the bounds, and for the sampled and refined estimates where there are any.
void addBoundColumns(Table& table, NumberFormat format, bool detail,
                     const std::function<Bounded(std::size_t row)>& boundedAt);

Column offeredColumn();
Column trunkOfferedColumn();
Column nominalBlockingColumn();
Column meanBlockingColumn();
Column overflowColumn();
Column peakednessColumn();
Column extraLostColumn();
Column extraRevenueColumn(const Project& project);

} // namespace trunkline::blocking
