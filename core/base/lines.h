#pragma once

#include "core/model/value.h"

#include <limits>
#include <span>

/// Lines through points on a map. With `degrees`, x is the longitude and y the latitude; otherwise both are in km.
namespace trunkline {

using Line = std::vector<Point>;

/// Along a meridian, on a sphere of the Earth's mean radius.
inline constexpr double kmPerDegree = 111.19508023353292;

double segmentKm(Point from, Point to, bool degrees);
double lineKm(std::span<const Point> line, bool degrees);

/// The same meridian, written within 180 degrees of `near`: -179 near 179 is 181.
double longitudeNear(double longitude, double near);
/// The same meridian, from -180 to 180.
inline double wrappedLongitude(double longitude) {
    return longitudeNear(longitude, 0);
}
/// Writes each longitude near the one before it, so that a line which crosses the date line makes no jump.
void unwrapLongitudes(std::span<Point> line);

/// Km east and north of an origin. For degrees, the error is about 1 m at 2.5 km from it in latitude 45, and grows with
/// the square of the distance. The date line is no obstacle.
class LocalPlane {
public:
    LocalPlane(Point origin, bool degrees);
    Point toKm(Point point) const;
    /// The longitude is near the origin's, and so may be past 180.
    Point fromKm(Point km) const;
    /// Both ends of a segment, which stays whole however far round the globe it is.
    std::pair<Point, Point> segmentToKm(Point from, Point to) const;

private:
    Point origin_;
    Point scale_; ///< Km in a unit of x and of y.
    bool degrees_;
};

Point pointAlong(Point from, Point to, double share);

struct NearestPoint {
    Point point;
    double share = 0; ///< Of the way along the segment.
    double distance = 0;
};

/// In the plane, in the points' own units.
NearestPoint nearestOnSegment(Point point, Point from, Point to);
/// The same on the ground: the distance is in km, and the point in the coordinates of `from`.
NearestPoint nearestOnSegmentKm(Point point, Point from, Point to, bool degrees);

/// Douglas and Peucker's choice of points: the ends, and enough others that none dropped is further than `tolerance`
/// from the result. In the plane, in the points' own units.
Line simplified(std::span<const Point> line, double tolerance);
/// The same with a tolerance on the ground. The points kept are as they were given.
Line simplifiedKm(std::span<const Point> line, double toleranceKm, bool degrees);

/// An upright rectangle, empty until a point is added.
struct Extent {
    Point low{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    Point high{-std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

    bool empty() const { return low.x > high.x; }
    void add(Point point) { add(Extent{point, point}); }
    void add(const Extent& other) {
        low = {other.low.x < low.x ? other.low.x : low.x, other.low.y < low.y ? other.low.y : low.y};
        high = {other.high.x > high.x ? other.high.x : high.x, other.high.y > high.y ? other.high.y : high.y};
    }
    bool overlaps(const Extent& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
    }
};

Extent extentOf(std::span<const Point> points);
/// Enlarged to hold all that is within `km` of it.
Extent widened(const Extent& extent, double km, bool degrees);

} // namespace trunkline
