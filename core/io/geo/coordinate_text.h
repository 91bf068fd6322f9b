#pragma once

#include "core/base/lines.h"

#include <optional>
#include <string_view>

namespace trunkline::io {

/// The points in "x,y,z x,y,z", as KML writes them, with or without heights and with any spacing. A semicolon counts as
/// a space. Nothing if they are not such numbers. Throws InputError beyond the limit on points.
std::optional<Line> pointsInText(std::string_view text);

} // namespace trunkline::io
