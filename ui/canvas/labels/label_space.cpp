#include "ui/canvas/labels/label_space.h"

#include <cmath>
#include <cstring>

namespace trunkline::ui {
namespace {

constexpr int spaceCell = 2;
constexpr int inkCell = 32;

QRect spaceCellsOf(const QRectF& box) {
    const auto index = [](double pixel) { return static_cast<int>(pixel) / spaceCell; };
    return {QPoint(index(box.left()), index(box.top())), QPoint(index(box.right()), index(box.bottom()))};
}

double squaredLength(QPointF vector) {
    return QPointF::dotProduct(vector, vector);
}

} // namespace

// Liang and Barsky's method.
std::optional<QLineF> clippedTo(const QRectF& box, const QLineF& line) {
    double first = 0;
    double last = 1;
    const auto narrow = [&](double start, double step, double low, double high) {
        if (step == 0)
            return start >= low && start <= high;
        first = std::max(first, ((step > 0 ? low : high) - start) / step);
        last = std::min(last, ((step > 0 ? high : low) - start) / step);
        return first <= last;
    };
    if (!std::isfinite(line.dx() + line.dy()) || !narrow(line.x1(), line.dx(), box.left(), box.right()) ||
        !narrow(line.y1(), line.dy(), box.top(), box.bottom()))
        return std::nullopt;
    return QLineF(nearestIn(box, line.pointAt(first)), nearestIn(box, line.pointAt(last)));
}

QPointF nearestIn(const QRectF& box, QPointF point) {
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

LabelSpace::LabelSpace(const QRectF& room)
    : room_(room), columns_(static_cast<int>(room.width()) / spaceCell + 1),
      taken_(static_cast<std::size_t>(columns_) * (static_cast<int>(room.height()) / spaceCell + 1)) {}

bool LabelSpace::isFree(const QRectF& box) const {
    if (!room_.contains(box))
        return false;
    const QRect cells = spaceCellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        if (std::memchr(&taken_[row * columns_ + cells.left()], 1, cells.width()) != nullptr)
            return false;
    return true;
}

void LabelSpace::take(const QRectF& box) {
    if (!room_.intersects(box))
        return;
    const QRect cells = spaceCellsOf(box & room_);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        std::memset(&taken_[row * columns_ + cells.left()], 1, cells.width());
}

void LabelSpace::take(const QLineF& line) {
    const double steps = 1 + std::floor(line.length() / spaceCell);
    for (int step = 0; step <= steps; ++step)
        take(QRectF(line.pointAt(step / steps), QSizeF(0.5, 0.5)));
}

InkIndex::InkIndex(const QRectF& room)
    : room_(room), columns_(static_cast<int>(room.width()) / inkCell + 1),
      rows_(static_cast<int>(room.height()) / inkCell + 1), first_(static_cast<std::size_t>(columns_) * rows_, -1) {}

QRect InkIndex::cellsOf(const QRectF& box) const {
    const auto index = [](double pixel, int count) {
        return static_cast<int>(std::clamp(pixel / inkCell, 0.0, count - 1.0));
    };
    return {QPoint(index(box.left(), columns_), index(box.top(), rows_)),
            QPoint(index(box.right(), columns_), index(box.bottom(), rows_))};
}

void InkIndex::add(int item, const QLineF& line, double radius) {
    const double margin = inkCell + radius;
    const std::optional<QLineF> seen = clippedTo(room_.adjusted(-margin, -margin, margin, margin), line);
    if (!seen)
        return;
    const double parts = 1 + std::floor((std::abs(seen->dx()) + std::abs(seen->dy())) / inkCell);
    for (int part = 0; part < parts; ++part) {
        const QLineF piece(seen->pointAt(part / parts), seen->pointAt((part + 1) / parts));
        const QRect cells =
            cellsOf(QRectF(piece.p1(), piece.p2()).normalized().adjusted(-radius, -radius, radius, radius));
        for (int row = cells.top(); row <= cells.bottom(); ++row) {
            for (int column = cells.left(); column <= cells.right(); ++column) {
                int& first = first_[row * columns_ + column];
                pieces_.push_back({piece, radius, item, first});
                first = static_cast<int>(pieces_.size()) - 1;
            }
        }
    }
}

double InkIndex::gapTo(const Piece& piece, const QRectF& box) {
    const QLineF& line = piece.line;
    if (clippedTo(box, line))
        return -piece.radius;
    // Shapes that do not meet are nearest at an end of the line or at a corner of the box.
    double least = std::min(squaredLength(nearestIn(box, line.p1()) - line.p1()),
                            squaredLength(nearestIn(box, line.p2()) - line.p2()));
    const QPointF along = line.p2() - line.p1();
    if (const double span = squaredLength(along); span > 0) {
        for (const QPointF corner : {box.topLeft(), box.topRight(), box.bottomLeft(), box.bottomRight()}) {
            const double share = std::clamp(QPointF::dotProduct(corner - line.p1(), along) / span, 0.0, 1.0);
            least = std::min(least, squaredLength(line.pointAt(share) - corner));
        }
    }
    return std::sqrt(least) - piece.radius;
}

} // namespace trunkline::ui
