#pragma once

#include "core/model/value.h"

namespace trunkline {

double planeDistance(Point a, Point b);

/// To the nearest point of the line through these corners, of which there are at least two.
double distanceToPolyline(Point point, const std::vector<Point>& corners);

/// Between points whose x is the longitude and y the latitude, in degrees, on a sphere of the Earth's mean radius.
double greatCircleKm(Point a, Point b);

/// The corners of a polygon, in order, the first not repeated. Its sides may cross.
using Polygon = std::vector<Point>;

/// The polygon whose corners are x, y, x, y..; two corners span a rectangle. Empty if the numbers are neither.
Polygon polygonOf(const Numbers& coordinates);

/// By the even-odd rule.
bool isInside(Point point, const Polygon& polygon);

/// The share of a straight line that lies in the polygon.
double shareInside(Point from, Point to, const Polygon& polygon);

} // namespace trunkline
