#pragma once

#include "core/base/lines.h"

#include <functional>

namespace trunkline {

/// From point `first` of a line to the next.
struct LineSegment {
    int line = 0;
    int first = 0;
};

/// Finds the segments of many lines that lie in some area. It is a packed R-tree of runs of segments, which takes
/// about 5 bytes a point. Threads may search it together.
class SegmentIndex {
public:
    /// The lines must outlive the index, unchanged, and their longitudes must be unwrapped. A line of one point has no
    /// segment: give the point twice to index it.
    SegmentIndex(std::span<const Line> lines, bool degrees);

    /// Visits each segment whose extent overlaps the area, once. For degrees, that is on any turn of the globe.
    void forEachIn(const Extent& area, const std::function<void(LineSegment)>& visit) const;
    /// Visits each segment within `km` of the point, with its place nearest to the point.
    void forEachNear(Point point, double km, const std::function<void(LineSegment, const NearestPoint&)>& visit) const;

private:
    struct Node {
        Extent extent;
        int line = -1; ///< Of a run of segments; -1 for a node of nodes.
        int first = 0; ///< The first segment, or node.
        int count = 0;
    };

    void addLevel(std::size_t first);
    bool overlaps(const Extent& extent, const Extent& area) const;
    void search(const Node& node, const Extent& area, const std::function<void(LineSegment)>& visit) const;

    std::span<const Line> lines_;
    bool degrees_;
    std::vector<Node> nodes_; ///< Level by level, from the runs to the root.
};

} // namespace trunkline
