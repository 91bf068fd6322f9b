#pragma once

#include "core/analysis/blocking_result.h"
#include "core/report/findings.h"

/// The failure states of an analysis, as tables and charts.
namespace trunkline::report {

Table stateListTable(std::string key, Message title, const Project& project,
                     const std::vector<analysis::StateSummary>& states);

/// The chance that network blocking exceeds each value.
Chart blockingExceedanceChart(const analysis::BlockingResult& result);
/// The bounds on mean blocking as the states were taken.
Chart closingBoundsChart(const analysis::BlockingResult& result);
Chart stateLossChart(const analysis::BlockingResult& result);

} // namespace trunkline::report
