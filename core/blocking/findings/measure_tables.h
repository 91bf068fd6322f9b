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
