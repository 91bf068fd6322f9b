#pragma once

#include "core/io/sheets/planned_sheet.h"

namespace trunkline::io {

using Rows = std::vector<std::size_t>;

/// The rows that hold data. Totals, remarks and repeated headers are left out, with a warning; a cell beyond the header
/// is reported. `isElement` tells the names that the project has already, which are never totals.
Rows dataRows(const PlannedSheet& sheet, const std::function<bool(const std::string&)>& isElement);

/// Says that a row or column with a label such as "Total" was read as data.
Message doesNotAddUp(const std::string& label);

} // namespace trunkline::io
