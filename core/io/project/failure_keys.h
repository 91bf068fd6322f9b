#pragma once

#include "core/model/value.h"

#include <array>

namespace trunkline::io {

/// The file keys of failure data, in the order in which they are written.
inline constexpr std::array<std::pair<const char*, std::optional<double> Failure::*>, 5> failureKeys{
    {{"unavailability", &Failure::unavailability},
     {"mttf_h", &Failure::mttfHours},
     {"fit", &Failure::fit},
     {"fit_per_km", &Failure::fitPerKm},
     {"mttr_h", &Failure::mttrHours}}};

} // namespace trunkline::io
