#pragma once

#include "core/io/records/measured_traffic.h"

namespace trunkline::testing {

/// Exchanges A, B and C with the prefixes 5551, 5552 and 55520, and D, which no trunk group reaches, with 5554.
/// The flows are A-B and B-A.
Project fourOffices();

/// Measures text as if a file "calls.csv" held it.
io::MeasuredTraffic measureText(const std::string& text, const io::RecordChoices& choices = {},
                                const Project& project = fourOffices());

/// "2025-03-03 10:15:00" for seconds from the start of that Monday.
std::string timeInMarch(std::int64_t seconds);

} // namespace trunkline::testing
