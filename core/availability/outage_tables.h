#pragma once

#include "core/availability/availability.h"
#include "core/findings/table.h"

namespace trunkline::availability {

/// The minimal cut sets of one connection, its worst state among them.
Table downtimeCausesTable(const Project& project, const Availability& result, std::size_t connection);

/// A row for each connection that has a switching time.
Table switchingHitsTable(const Project& project, const Availability& result);

} // namespace trunkline::availability
