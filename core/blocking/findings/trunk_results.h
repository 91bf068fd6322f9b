#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/table.h"

namespace trunkline::blocking {

Table trunkResultTable(const BlockingResult& result);

// For the trunk group in that row:

/// Its bundles, with the components that each runs on and the ducts under them.
Table bundlePathTable(const BlockingResult& result, int trunk);
/// The flows with a route through it.
Table trunkUsersTable(const BlockingResult& result, int trunk);
/// The states that load and block it most.
Table trunkWorstStatesTable(const BlockingResult& result, int trunk);

} // namespace trunkline::blocking
