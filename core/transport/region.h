#pragma once

#include "core/model/value.h"

namespace trunkline::transport {

/// The polygon whose corners are x, y, x, y..; two corners span a rectangle. Empty if the numbers are neither.
std::vector<Point> regionCorners(const Numbers& coordinates);

/// By the even-odd rule.
bool regionContains(const std::vector<Point>& corners, Point point);

/// The share of a straight line that lies in the region.
double shareInRegion(const std::vector<Point>& corners, Point from, Point to);

} // namespace trunkline::transport
