#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/component_ids.h"
#include "core/findings/table_building.h"

#include <functional>

/// What the tables of the blocking results share.
namespace trunkline::blocking {

/// Adds each flow's service to a table of these flows, if the project has services.
void addServiceColumn(Table& table, const Project& project, const std::function<int(std::size_t row)>& flowAt);

Message erlangUnit();
/// The project's currency for each busy hour.
Message revenueUnit(const Project& project);

/// "a, b and c", or "Nothing failed".
Message stateName(const Project& project, const std::vector<int>& failed);

/// A probability with only the digits that its range supports.
Number rangedPercent(const Ranged& figure);

/// Columns for the nominal and the mean blocking, with the mean's range.
void addBlockingColumns(Table& table, const std::function<const Best&(std::size_t row)>& blockingAt);

/// Marks the table as one of estimates, if the result's figures are that.
void markIfRough(Table& table, const BlockingResult& result);

Column offeredColumn();
Column trunkOfferedColumn();
Column nominalBlockingColumn();
Column meanBlockingColumn();
Column overflowColumn();
Column peakednessColumn();
Column extraLostColumn();
Column extraRevenueColumn(const Project& project);

} // namespace trunkline::blocking
