#pragma once

#include "core/base/geometry.h"
#include "core/base/lines.h"
#include "core/model/project.h"

namespace trunkline::survivability {

/// The polygon of the study's `disaster.region`. In degrees, one that crosses the date line gets longitudes past 180:
/// two corners from 170 to -170 span 20 degrees, while from -170 to 170 they span 340.
Polygon regionOf(const Numbers& corners, Coordinates coordinates);

/// The share of a line's length that lies in the region, in degrees on any turn of the globe. Its longitudes must be
/// unwrapped. A line without length is in or out as its first point is.
double shareInRegion(const Line& line, const Polygon& region, Coordinates coordinates);

} // namespace trunkline::survivability
