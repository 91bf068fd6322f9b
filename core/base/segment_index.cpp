#include "core/base/segment_index.h"

#include <algorithm>
#include <cmath>

namespace trunkline {
namespace {

constexpr int segmentsInRun = 12;
constexpr std::size_t nodesInNode = 8;

/// A coordinate that is not a number would break the sorting.
double sortable(double coordinate) {
    return std::isfinite(coordinate) ? coordinate : 0;
}

} // namespace

SegmentIndex::SegmentIndex(std::span<const Line> lines, bool degrees) : lines_(lines), degrees_(degrees) {
    for (int line = 0; line < std::ssize(lines); ++line) {
        const int segments = static_cast<int>(lines[line].size()) - 1;
        for (int first = 0; first < segments; first += segmentsInRun) {
            const int count = std::min(segmentsInRun, segments - first);
            nodes_.push_back({extentOf(std::span(lines[line]).subspan(first, count + 1)), line, first, count});
        }
    }
    for (std::size_t first = 0; nodes_.size() - first > 1;) {
        const std::size_t next = nodes_.size();
        addLevel(first);
        first = next;
    }
}

/// Sort-tile-recursive packing (Leutenegger, Lopez and Edgington, 1997) of the nodes from `first` on.
void SegmentIndex::addLevel(std::size_t first) {
    const std::size_t end = nodes_.size();
    const auto sortBy = [this](std::size_t from, std::size_t to, double Point::*axis) {
        const std::span<Node> part = std::span(nodes_).subspan(from, to - from);
        std::sort(part.begin(), part.end(), [axis](const Node& a, const Node& b) {
            return sortable(a.extent.low.*axis + a.extent.high.*axis) <
                   sortable(b.extent.low.*axis + b.extent.high.*axis);
        });
    };
    const std::size_t slice =
        nodesInNode * static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(end - first) / nodesInNode)));
    sortBy(first, end, &Point::x);
    for (std::size_t at = first; at < end; at += slice)
        sortBy(at, std::min(at + slice, end), &Point::y);
    for (std::size_t at = first; at < end; at += nodesInNode) {
        Node parent{{}, -1, static_cast<int>(at), static_cast<int>(std::min(nodesInNode, end - at))};
        for (int child = 0; child < parent.count; ++child)
            parent.extent.add(nodes_[at + child].extent);
        nodes_.push_back(parent);
    }
}

bool SegmentIndex::overlaps(const Extent& extent, const Extent& area) const {
    if (extent.low.y > area.high.y || area.low.y > extent.high.y)
        return false;
    if (extent.low.x <= area.high.x && area.low.x <= extent.high.x)
        return true;
    const double least = extent.low.x - area.high.x;
    const double most = extent.high.x - area.low.x;
    return degrees_ && (least <= -360 || most >= 360) && 360 * std::ceil(least / 360) <= most;
}

void SegmentIndex::search(const Node& node, const Extent& area, const std::function<void(LineSegment)>& visit) const {
    if (!overlaps(node.extent, area))
        return;
    for (int at = node.first; at < node.first + node.count; ++at) {
        if (node.line < 0)
            search(nodes_[at], area, visit);
        else if (overlaps(extentOf(std::span(lines_[node.line]).subspan(at, 2)), area))
            visit({node.line, at});
    }
}

void SegmentIndex::forEachIn(const Extent& area, const std::function<void(LineSegment)>& visit) const {
    if (!nodes_.empty())
        search(nodes_.back(), area, visit);
}

void SegmentIndex::forEachNear(Point point, double km,
                               const std::function<void(LineSegment, const NearestPoint&)>& visit) const {
    forEachIn(widened({point, point}, km, degrees_), [&](LineSegment segment) {
        const Line& line = lines_[segment.line];
        const NearestPoint nearest = nearestOnSegmentKm(point, line[segment.first], line[segment.first + 1], degrees_);
        if (nearest.distance <= km)
            visit(segment, nearest);
    });
}

} // namespace trunkline
