#pragma once

#include "core/base/segment_index.h"

namespace trunkline::io {

/// Finds the points, in degrees, that lie near a place.
class PointIndex {
public:
    explicit PointIndex(std::span<const Point> points);
    PointIndex(const PointIndex&) = delete;
    PointIndex& operator=(const PointIndex&) = delete;

    struct Neighbour {
        double km = 0;
        int point = 0;
        auto operator<=>(const Neighbour&) const = default;
    };
    /// The nearest first.
    std::vector<Neighbour> near(Point place, double km) const;

    /// Every point in one group, with those within `km` of the group's first.
    std::vector<std::vector<int>> groups(double km) const;

private:
    std::vector<Line> dots_;
    SegmentIndex index_;
};

} // namespace trunkline::io
