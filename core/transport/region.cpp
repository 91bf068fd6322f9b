#include "core/transport/region.h"

#include <algorithm>

namespace trunkline::transport {

std::vector<Point> regionCorners(const Numbers& coordinates) {
    std::vector<Point> corners;
    if (coordinates.size() % 2 != 0 || coordinates.size() < 4)
        return corners;
    for (std::size_t at = 0; at < coordinates.size(); at += 2)
        corners.push_back({coordinates[at], coordinates[at + 1]});
    if (corners.size() == 2)
        return {corners[0], {corners[1].x, corners[0].y}, corners[1], {corners[0].x, corners[1].y}};
    return corners;
}

bool regionContains(const std::vector<Point>& corners, Point point) {
    bool inside = false;
    for (std::size_t at = 0; at < corners.size(); ++at) {
        const Point a = corners[at];
        const Point b = corners[(at + 1) % corners.size()];
        if ((a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x))
            inside = !inside;
    }
    return inside;
}

double shareInRegion(const std::vector<Point>& corners, Point from, Point to) {
    const Point along{to.x - from.x, to.y - from.y};
    std::vector<double> crossings{0, 1};
    for (std::size_t at = 0; at < corners.size(); ++at) {
        const Point a = corners[at];
        const Point b = corners[(at + 1) % corners.size()];
        const double slant = along.x * (b.y - a.y) - along.y * (b.x - a.x);
        if (slant != 0)
            crossings.push_back(
                std::clamp(((a.x - from.x) * (b.y - a.y) - (a.y - from.y) * (b.x - a.x)) / slant, 0.0, 1.0));
    }
    // Between two crossings of the sides' lines, the line is wholly inside or wholly outside.
    std::ranges::sort(crossings);
    double share = 0;
    for (std::size_t at = 1; at < crossings.size(); ++at) {
        const double middle = (crossings[at - 1] + crossings[at]) / 2;
        if (regionContains(corners, {from.x + middle * along.x, from.y + middle * along.y}))
            share += crossings[at] - crossings[at - 1];
    }
    return share < 1e-12 ? 0 : std::min(share, 1.0);
}

} // namespace trunkline::transport
