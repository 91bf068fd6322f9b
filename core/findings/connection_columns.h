#pragma once

#include "core/findings/table_building.h"
#include "core/model/elements.h"

#include <optional>

/// Columns that availability, SLA risk and survivability have in common.
namespace trunkline::connection_columns {

Column connection();
Column component();
Column failed();
Column channels();
Column protection();
Column availability();
Column minutesPerYear();
Column outagesPerYear();
Column mttr();
Column fill();

/// "None", "Dedicated" or "Shared".
Message protectionName(const Connection& connection);

} // namespace trunkline::connection_columns
