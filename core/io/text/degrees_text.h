#pragma once

#include <string_view>

namespace trunkline::io {

/// A latitude or longitude as people type it: "-9.14", "9,14 W", "38°42'30"N", "N 38 42.5" or "38:42:30". South and
/// west are negative. Throws BadText.
double typedDegrees(std::string_view text, bool latitude);

} // namespace trunkline::io
