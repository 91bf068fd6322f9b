#include "core/base/lines.h"

#include "core/base/geometry.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace trunkline {
namespace {

/// The length of a degree of longitude, as a share of one of latitude. Never quite 0, so that it can divide.
double parallelScale(double latitude) {
    return std::max(std::cos(std::min(std::abs(latitude), 90.0) * std::numbers::pi / 180), 1e-9);
}

/// `distance(point, from, to)` takes places in the line.
template <typename Distance>
Line keptByDouglasPeucker(std::span<const Point> line, double tolerance, const Distance& distance) {
    if (line.size() < 3)
        return {line.begin(), line.end()};
    // A zigzag would take quadratic time, so a long line is first cut into pieces.
    constexpr std::size_t longestPiece = 2048;
    Line kept{line.front()};
    std::vector<std::size_t> ends;
    for (std::size_t from = 0; from + 1 < line.size();) {
        if (ends.empty())
            ends.push_back(std::min(from + longestPiece, line.size() - 1));
        const std::size_t to = ends.back();
        std::size_t farthest = from;
        double most = std::max(tolerance, 0.0);
        for (std::size_t at = from + 1; at < to; ++at) {
            if (const double away = distance(at, from, to); away > most) {
                most = away;
                farthest = at;
            }
        }
        if (farthest != from) {
            ends.push_back(farthest);
        } else {
            kept.push_back(line[to]);
            from = to;
            ends.pop_back();
        }
    }
    return kept;
}

} // namespace

double segmentKm(Point from, Point to, bool degrees) {
    return degrees ? greatCircleKm(from, to) : planeDistance(from, to);
}

double lineKm(std::span<const Point> line, bool degrees) {
    double km = 0;
    for (std::size_t at = 1; at < line.size(); ++at)
        km += segmentKm(line[at - 1], line[at], degrees);
    return km;
}

double longitudeNear(double longitude, double near) {
    return std::abs(longitude - near) <= 180 ? longitude : longitude - 360 * std::round((longitude - near) / 360);
}

void unwrapLongitudes(std::span<Point> line) {
    for (std::size_t at = 1; at < line.size(); ++at)
        line[at].x = longitudeNear(line[at].x, line[at - 1].x);
}

LocalPlane::LocalPlane(Point origin, bool degrees)
    : origin_(origin), scale_(degrees ? Point{kmPerDegree * parallelScale(origin.y), kmPerDegree} : Point{1, 1}),
      degrees_(degrees) {}

Point LocalPlane::toKm(Point point) const {
    const double x = degrees_ ? longitudeNear(point.x, origin_.x) : point.x;
    return {(x - origin_.x) * scale_.x, (point.y - origin_.y) * scale_.y};
}

Point LocalPlane::fromKm(Point km) const {
    return {origin_.x + km.x / scale_.x, origin_.y + km.y / scale_.y};
}

std::pair<Point, Point> LocalPlane::segmentToKm(Point from, Point to) const {
    if (!degrees_)
        return {toKm(from), toKm(to)};
    const double span = longitudeNear(to.x, from.x) - from.x;
    const double start = longitudeNear(from.x, origin_.x - span / 2) - origin_.x;
    return {{start * scale_.x, (from.y - origin_.y) * scale_.y},
            {(start + span) * scale_.x, (to.y - origin_.y) * scale_.y}};
}

Point pointAlong(Point from, Point to, double share) {
    return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
}

NearestPoint nearestOnSegment(Point point, Point from, Point to) {
    const Point step{to.x - from.x, to.y - from.y};
    const double squared = step.x * step.x + step.y * step.y;
    const double along = (point.x - from.x) * step.x + (point.y - from.y) * step.y;
    const double share = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
    const Point nearest = share == 1 ? to : Point{from.x + share * step.x, from.y + share * step.y};
    const Point gap{point.x - nearest.x, point.y - nearest.y};
    return {nearest, share, std::sqrt(gap.x * gap.x + gap.y * gap.y)};
}

NearestPoint nearestOnSegmentKm(Point point, Point from, Point to, bool degrees) {
    if (!degrees)
        return nearestOnSegment(point, from, to);
    const auto [start, end] = LocalPlane(point, true).segmentToKm(from, to);
    NearestPoint nearest = nearestOnSegment({}, start, end);
    nearest.point = pointAlong(from, {longitudeNear(to.x, from.x), to.y}, nearest.share);
    return nearest;
}

Line simplified(std::span<const Point> line, double tolerance) {
    return keptByDouglasPeucker(line, tolerance, [&](std::size_t at, std::size_t from, std::size_t to) {
        return nearestOnSegment(line[at], line[from], line[to]).distance;
    });
}

Line simplifiedKm(std::span<const Point> line, double toleranceKm, bool degrees) {
    if (!degrees)
        return simplified(line, toleranceKm);
    std::vector<LocalPlane> planes;
    planes.reserve(line.size());
    for (const Point point : line)
        planes.emplace_back(point, true);
    return keptByDouglasPeucker(line, toleranceKm, [&](std::size_t at, std::size_t from, std::size_t to) {
        const auto [start, end] = planes[at].segmentToKm(line[from], line[to]);
        return nearestOnSegment({}, start, end).distance;
    });
}

Extent extentOf(std::span<const Point> points) {
    Extent extent;
    for (const Point point : points)
        extent.add(point);
    return extent;
}

Extent widened(const Extent& extent, double km, bool degrees) {
    const double up = degrees ? km / kmPerDegree : km;
    const double poleward = std::max(std::abs(extent.low.y), std::abs(extent.high.y)) + up;
    const double across = degrees ? std::min(up / parallelScale(poleward), 360.0) : km;
    return {{extent.low.x - across, extent.low.y - up}, {extent.high.x + across, extent.high.y + up}};
}

} // namespace trunkline
