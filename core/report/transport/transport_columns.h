#pragma once

#include "core/model/elements.h"
#include "core/report/table.h"

#include <optional>

/// Columns that availability, SLA risk and survivability have in common.
namespace trunkline::report::transport_columns {

Column connection();
Column component();
Column failed();
Column channels();
Column protection();
Column availability();
Column minutesPerYear();
Column outagesPerYear();
Column mttr();

inline Cell numberOrBlank(const std::optional<double>& value) {
    return value ? Cell(*value) : Cell();
}

/// "None", "Dedicated" or "Shared".
Message protectionName(const Connection& connection);

} // namespace trunkline::report::transport_columns
