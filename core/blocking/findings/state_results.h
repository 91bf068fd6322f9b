#pragma once

#include "core/blocking/blocking_result.h"
#include "core/blocking/findings/measure_tables.h"
#include "core/findings/findings.h"

/// The failure states of an analysis, as tables and charts.
namespace trunkline::blocking {

Table stateListTable(std::string key, Message title, const Project& project, const std::vector<StateSummary>& states,
                     const StateNamer& namer);

/// The chance that network blocking exceeds each value.
Chart blockingExceedanceChart(const BlockingResult& result);
/// The bounds on mean blocking as the states were taken.
Chart closingBoundsChart(const BlockingResult& result);
Chart stateLossChart(const BlockingResult& result);

} // namespace trunkline::blocking
