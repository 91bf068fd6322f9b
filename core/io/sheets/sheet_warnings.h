#pragma once

#include "core/io/sheets/sheet_rows.h"

namespace trunkline::io {

/// Warns of what a reader of the sheet would not expect: columns that were guessed at or left out, numbers that lack
/// the unit that their neighbours have, amounts merged over several rows, and what is hidden.
void warnOfReading(const PlannedSheet& sheet, const Rows& rows);

} // namespace trunkline::io
