#include "core/survivability/region.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace trunkline::survivability {
namespace {

/// A step from far east to far west is taken the short way. One between -180 and 180 is meant to span the world.
bool hopsDateLine(Point from, Point to) {
    const double step = std::abs(to.x - from.x);
    return step > 180 && step < 360 && std::abs(from.x) > 90 && std::abs(to.x) > 90 && std::abs(from.x) <= 180 &&
           std::abs(to.x) <= 180;
}

/// Cutting a segment at every side is slow, and most segments of a shape are near none.
double shareOfSegment(Point from, Point to, const Polygon& region) {
    const Extent extent = extentOf(std::array{from, to});
    for (std::size_t side = 0; side < region.size(); ++side)
        if (extent.overlaps(extentOf(std::array{region[side], region[(side + 1) % region.size()]})))
            return shareInside(from, to, region);
    return isInside(from, region) ? 1 : 0;
}

} // namespace

Polygon regionOf(const Numbers& corners, Coordinates coordinates) {
    Polygon region = polygonOf(corners);
    if (coordinates != Coordinates::Degrees || region.empty() || (corners.size() == 4 && corners[0] < corners[2]))
        return region;
    Polygon unwrapped = region;
    double shift = 0;
    for (std::size_t at = 1; at <= region.size(); ++at) {
        const Point next = region[at % region.size()];
        if (hopsDateLine(region[at - 1], next))
            shift += next.x < region[at - 1].x ? 360 : -360;
        if (at < region.size())
            unwrapped[at].x += shift;
    }
    return shift == 0 ? unwrapped : region;
}

double shareInRegion(const Line& line, const Polygon& region, Coordinates coordinates) {
    const bool degrees = coordinates == Coordinates::Degrees;
    const Extent bounds = extentOf(region);
    double inside = 0;
    double whole = 0;
    for (std::size_t at = 0; at == 0 || at + 1 < line.size(); ++at) {
        const Point from = line[at];
        const Point to = line[std::min(at + 1, line.size() - 1)];
        const double length = std::max(segmentKm(from, to, degrees), 1e-12);
        const double nearest = degrees ? longitudeNear(from.x, (bounds.low.x + bounds.high.x) / 2) - from.x : 0;
        double share = 0;
        for (int turn = degrees ? -1 : 0; turn <= (degrees ? 1 : 0); ++turn) {
            const double shift = 360 * (std::round(nearest / 360) + turn);
            const std::array ends{Point{from.x + shift, from.y}, Point{to.x + shift, to.y}};
            if (bounds.overlaps(extentOf(ends)))
                share += shareOfSegment(ends[0], ends[1], region);
        }
        inside += length * std::min(share, 1.0);
        whole += length;
    }
    return inside / whole;
}

} // namespace trunkline::survivability
