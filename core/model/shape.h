#pragma once

#include "core/model/value.h"

#include <memory>
#include <span>

namespace trunkline {

/// The points of a link's route between its two ends, from the first end to the second. A national network has
/// millions, so copies share them: to change a shape, make a new one.
class Shape {
public:
    Shape() = default;
    explicit Shape(std::vector<Point> points)
        : points_(points.empty() ? nullptr : std::make_shared<const std::vector<Point>>(std::move(points))) {}

    std::span<const Point> points() const { return points_ ? *points_ : std::span<const Point>(); }
    bool empty() const { return !points_; }

    bool operator==(const Shape& other) const {
        return points_ == other.points_ || (points_ && other.points_ && *points_ == *other.points_);
    }

private:
    std::shared_ptr<const std::vector<Point>> points_;
};

/// A picture or GIS file of the planner's own, drawn beneath the network.
struct Underlay {
    std::string file; ///< Its path, which may be relative to the project's folder.
    Numbers corners;  ///< Of a picture, in the project's coordinates: left, bottom, right and top.
    double opacity = 0.6;
    bool operator==(const Underlay&) const = default;
};

} // namespace trunkline
