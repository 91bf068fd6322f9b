#pragma once

#include "core/io/records/record_layout.h"
#include "core/model/run_control.h"

namespace trunkline::io {

/// Finds whether the day or the month comes first in each layout that leaves it open, reading as far as that takes.
/// A table that does not tell follows the others. Throws InputError "ambiguous-dates" if none tells.
void settleDateOrders(std::vector<RecordLayout>& layouts, const RunControl& control);

} // namespace trunkline::io
