#pragma once

#include "core/analysis/blocking_result.h"
#include "core/report/table.h"

namespace trunkline::report {

Table trunkResultTable(const analysis::BlockingResult& result);

// For the trunk group in that row:

/// Its bundles, with the components that each runs on and the ducts under them.
Table bundlePathTable(const analysis::BlockingResult& result, int trunk);
/// The flows with a route through it.
Table trunkUsersTable(const analysis::BlockingResult& result, int trunk);
/// The states that load and block it most.
Table trunkWorstStatesTable(const analysis::BlockingResult& result, int trunk);

} // namespace trunkline::report
