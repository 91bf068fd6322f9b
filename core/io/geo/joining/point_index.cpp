#include "core/io/geo/joining/point_index.h"

#include <algorithm>
#include <utility>

namespace trunkline::io {
namespace {

std::vector<Line> dotsAt(std::span<const Point> points) {
    std::vector<Line> dots;
    dots.reserve(points.size());
    for (const Point point : points)
        dots.push_back({point, point});
    return dots;
}

} // namespace

PointIndex::PointIndex(std::span<const Point> points) : dots_(dotsAt(points)), index_(dots_, true) {}

std::vector<PointIndex::Neighbour> PointIndex::near(Point place, double km) const {
    std::vector<Neighbour> found;
    index_.forEachNear(place, km, [&](LineSegment dot, const NearestPoint& nearest) {
        found.push_back({nearest.distance, dot.line});
    });
    std::ranges::sort(found);
    return found;
}

std::vector<std::vector<int>> PointIndex::groups(double km) const {
    std::vector<std::vector<int>> groups;
    std::vector<char> grouped(dots_.size());
    for (int first = 0; first < std::ssize(dots_); ++first) {
        if (std::exchange(grouped[first], 1) != 0)
            continue;
        std::vector<int>& group = groups.emplace_back(1, first);
        for (const Neighbour& other : near(dots_[first][0], km))
            if (std::exchange(grouped[other.point], 1) == 0)
                group.push_back(other.point);
        std::ranges::sort(group);
    }
    return groups;
}

} // namespace trunkline::io
