#pragma once

#include "core/base/lines.h"
#include "ui/canvas/viewport.h"

#include <QPolygonF>

namespace trunkline::ui {

/// A line that is drawn with no more points than the view needs, at any zoom. It keeps every step of Douglas and
/// Peucker's simplification (van Oosterom's binary line generalisation tree).
class LineTree {
public:
    /// It must have a point. With `degrees`, its longitudes are unwrapped.
    LineTree(Shape line, bool degrees);

    std::span<const Point> points() const { return line_.points(); }
    const Extent& extent() const { return extent_; }

    /// Appends the line in pixels, ends included, true to within `tolerance` pixels inside `area`. Outside it the line
    /// takes short cuts that stay outside, so that a ring still encloses the same part of the area.
    void trace(const Viewport& viewport, const QRectF& area, double tolerance, QPolygonF& pixels) const;

private:
    /// A stretch of the line. Those of its two halves follow it, the first half's first.
    struct Stretch {
        float stray = 0; ///< The furthest that it gets from its chord.
        int split = 0;   ///< The point at which it is halved.
    };
    struct Tracing;

    void divide(int stretch, int first, int last, int depth);

    Shape line_;
    Extent extent_;
    std::vector<Stretch> stretches_;
};

/// The tree of a shape that is not empty. Maps share it while any shows that shape, so an edit rebuilds only what it
/// changed. Any thread may call it.
std::shared_ptr<const LineTree> sharedLineTree(const Shape& shape, bool degrees);

} // namespace trunkline::ui
