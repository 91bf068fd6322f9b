#pragma once

#include "core/model/value.h"

#include <cmath>

namespace trunkline {

/// Whether the point can be a longitude and a latitude.
inline bool isOnGlobe(Point point) {
    return std::abs(point.x) <= 360 && std::abs(point.y) <= 90; // Some maps of the Pacific count longitude to 360.
}

} // namespace trunkline
