#include "core/base/geometry.h"

// Boost.Geometry 1.74 includes headers that Boost itself has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#ifdef __clang__
// Its numeric conversions step outside an enumeration's range, which Clang 16 and later refuse by default.
#pragma clang diagnostic ignored "-Wenum-constexpr-conversion"
#endif
#include <boost/geometry.hpp>
#include <boost/geometry/geometries/register/point.hpp>

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numbers>

BOOST_GEOMETRY_REGISTER_POINT_2D(trunkline::Point, double, boost::geometry::cs::cartesian, x, y)

namespace trunkline {
namespace {

namespace geometry = boost::geometry;
using Segment = geometry::model::segment<Point>;
using Ring = geometry::model::ring<Point>;

Ring closedRing(const Polygon& polygon) {
    assert(!polygon.empty());
    Ring ring(polygon.begin(), polygon.end());
    ring.push_back(polygon.front());
    return ring;
}

bool isInsideRing(Point point, const Ring& ring) {
    return geometry::within(point, ring, geometry::strategy::within::franklin<Point>());
}

} // namespace

double planeDistance(Point a, Point b) {
    // Unlike a sum of squares, it cannot overflow.
    return std::hypot(a.x - b.x, a.y - b.y);
}

double distanceToPolyline(Point point, const std::vector<Point>& corners) {
    assert(corners.size() >= 2);
    return geometry::distance(point, geometry::model::linestring<Point>(corners.begin(), corners.end()));
}

double greatCircleKm(Point a, Point b) {
    constexpr double meanEarthRadiusKm = 6371.0088;
    constexpr double radians = std::numbers::pi / 180;
    const double north = std::sin((b.y - a.y) * radians / 2);
    const double east = std::sin((b.x - a.x) * radians / 2);
    // Rounding can take the haversine of opposite points past 1, where it has no inverse.
    const double haversine =
        std::clamp(north * north + std::cos(a.y * radians) * std::cos(b.y * radians) * east * east, 0.0, 1.0);
    return 2 * meanEarthRadiusKm * std::asin(std::sqrt(haversine));
}

Polygon polygonOf(const Numbers& coordinates) {
    Polygon corners;
    if (coordinates.size() % 2 != 0 || coordinates.size() < 4)
        return corners;
    for (std::size_t at = 0; at < coordinates.size(); at += 2)
        corners.push_back({coordinates[at], coordinates[at + 1]});
    if (corners.size() == 2)
        return {corners[0], {corners[1].x, corners[0].y}, corners[1], {corners[0].x, corners[1].y}};
    return corners;
}

bool isInside(Point point, const Polygon& polygon) {
    return isInsideRing(point, closedRing(polygon));
}

double shareInside(Point from, Point to, const Polygon& polygon) {
    const Ring ring = closedRing(polygon);
    const double length = planeDistance(from, to);
    if (length == 0)
        return isInsideRing(from, ring) ? 1 : 0;
    // Boost clips only to polygons whose sides do not cross, so the line is cut at each side instead.
    std::vector<Point> crossings;
    for (std::size_t side = 1; side < ring.size(); ++side)
        geometry::intersection(Segment(from, to), Segment(ring[side - 1], ring[side]), crossings);
    std::vector<double> cuts{0, 1};
    for (const Point crossing : crossings)
        cuts.push_back(std::min(planeDistance(from, crossing) / length, 1.0));
    std::ranges::sort(cuts);
    double share = 0;
    for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
        const double middle = (cuts[cut - 1] + cuts[cut]) / 2;
        if (isInsideRing({std::lerp(from.x, to.x, middle), std::lerp(from.y, to.y, middle)}, ring))
            share += cuts[cut] - cuts[cut - 1];
    }
    return share < 1e-12 ? 0 : std::min(share, 1.0);
}

} // namespace trunkline
