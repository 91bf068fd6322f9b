#include "ui/canvas/lines/line_tree.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <map>
#include <mutex>

namespace trunkline::ui {

LineTree::LineTree(Shape line, bool degrees) : line_(std::move(line)), extent_(extentOf(points())) {
    assert(!line_.empty());
    if (degrees && extent_.high.x - extent_.low.x > 180) {
        Line unwrapped(points().begin(), points().end());
        unwrapLongitudes(unwrapped);
        extent_ = extentOf(unwrapped);
        line_ = Shape(std::move(unwrapped));
    }
    const int last = static_cast<int>(points().size()) - 1;
    stretches_.resize(std::max(last - 1, 0));
    divide(0, 0, last, 0);
}

void LineTree::divide(int stretch, int first, int last, int depth) {
    if (last - first < 2)
        return;
    const Point* const line = points().data();
    const Point start = line[first];
    const Point chord{line[last].x - start.x, line[last].y - start.y};
    const double squared = chord.x * chord.x + chord.y * chord.y;
    const double inverse = squared > 0 ? 1 / squared : 0;
    double furthest = 0;
    int split = (first + last) / 2;
    for (int index = first + 1; index < last; ++index) {
        const Point away{line[index].x - start.x, line[index].y - start.y};
        const double along = (away.x * chord.x + away.y * chord.y) * inverse;
        const double share = along < 0 ? 0 : along > 1 ? 1 : along;
        const Point gap{away.x - share * chord.x, away.y - share * chord.y};
        if (const double distance = gap.x * gap.x + gap.y * gap.y; distance > furthest) {
            furthest = distance;
            split = index;
        }
    }
    // A zigzag would be split a point at a time, which takes quadratic time and a deep stack.
    constexpr int deepestByDistance = 24;
    if (depth > deepestByDistance)
        split = (first + last) / 2;
    stretches_[stretch] = {static_cast<float>(std::min(std::sqrt(furthest), 1e30)), split};
    divide(stretch + 1, first, split, depth + 1);
    divide(stretch + split - first, split, last, depth + 1);
}

struct LineTree::Tracing {
    const LineTree& tree;
    const Viewport& viewport;
    const QRectF& area;
    double tolerance;
    QPolygonF& pixels;
    double scale = std::max(std::abs(viewport.scaleX), std::abs(viewport.scaleY));

    /// Appends what follows the point `first`, up to the point `last`.
    void follow(int stretch, int first, int last, QPointF from, QPointF to) const {
        const double stray = last - first < 2 ? 0 : tree.stretches_[stretch].stray * scale;
        if (!(stray > tolerance) || std::max(from.x(), to.x()) + stray < area.left() ||
            std::min(from.x(), to.x()) - stray > area.right() || std::max(from.y(), to.y()) + stray < area.top() ||
            std::min(from.y(), to.y()) - stray > area.bottom())
            return pixels.append(to);
        const int split = tree.stretches_[stretch].split;
        const QPointF corner = viewport.pixelOf(tree.points()[split]);
        follow(stretch + 1, first, split, from, corner);
        follow(stretch + split - first, split, last, corner, to);
    }
};

void LineTree::trace(const Viewport& viewport, const QRectF& area, double tolerance, QPolygonF& pixels) const {
    const QPointF start = viewport.pixelOf(points().front());
    pixels.append(start);
    if (const int last = static_cast<int>(points().size()) - 1; last > 0)
        Tracing{*this, viewport, area, tolerance, pixels}.follow(0, 0, last, start, viewport.pixelOf(points().back()));
}

std::shared_ptr<const LineTree> sharedLineTree(const Shape& shape, bool degrees) {
    struct Kept {
        Kept(const Shape& source, bool unwrap) : shape(source), tree(source, unwrap) {}
        Shape shape; ///< While it lives, no other shape has its address.
        LineTree tree;
    };
    static std::mutex mutex;
    static std::map<std::pair<const Point*, bool>, std::weak_ptr<const Kept>> trees;
    static std::size_t sweepAt = 0;
    const std::scoped_lock lock(mutex);
    if (trees.size() >= sweepAt) {
        std::erase_if(trees, [](const auto& entry) { return entry.second.expired(); });
        sweepAt = 2 * trees.size() + 64;
    }
    std::weak_ptr<const Kept>& entry = trees[{shape.points().data(), degrees}];
    std::shared_ptr<const Kept> kept = entry.lock();
    if (!kept)
        entry = kept = std::make_shared<const Kept>(shape, degrees);
    return {kept, &kept->tree};
}

} // namespace trunkline::ui
