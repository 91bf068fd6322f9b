#include "ui/canvas/lines/link_curve.h"

#include "core/base/geometry.h"
#include "ui/canvas/labels/label_space.h"

#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

QPointF rightOf(QPointF from, QPointF to, QPointF otherwise) {
    const QPointF step = to - from;
    const double length = std::sqrt(QPointF::dotProduct(step, step));
    return length > 0 ? QPointF(-step.y(), step.x()) / length : otherwise;
}

/// Pieces of a line, measured end to end.
struct Pieces {
    std::vector<QLineF> lines;
    double length = 0;

    void add(const QLineF& line) {
        lines.push_back(line);
        length += line.length();
    }

    QPointF after(double pixels) const {
        for (const QLineF& line : lines) {
            const double own = line.length();
            if (pixels < own)
                return pixels > 0 ? line.pointAt(pixels / own) : line.p1();
            pixels -= own;
        }
        return lines.back().p2();
    }
};

} // namespace

double bowOf(double lane, double length) {
    return lane * (1 + std::min(length, 900.0) / 380);
}

LinkCurve LinkCurve::between(QPointF from, QPointF to) {
    return {from, to, rightOf(from, to, {0, 1})};
}

LinkCurve LinkCurve::along(QPolygonF course) {
    LinkCurve curve = between(course.constFirst(), course.constLast());
    curve.course = std::move(course);
    return curve;
}

QPointF LinkCurve::at(double t) const {
    if (course.isEmpty())
        return from + (to - from) * t + right * (4 * bow * t * (1 - t));
    Pieces pieces;
    for (qsizetype index = 1; index < course.size(); ++index)
        pieces.add({course[index - 1], course[index]});
    return pieces.after(t * pieces.length);
}

QPolygonF LinkCurve::corners(int chords) const {
    if (!course.isEmpty())
        return course;
    QPolygonF points{from};
    for (int corner = 1; bow != 0 && corner < chords; ++corner)
        points.append(at(static_cast<double>(corner) / chords));
    return points << to;
}

QPainterPath LinkCurve::path() const {
    QPainterPath path(from);
    if (!course.isEmpty())
        path.addPolygon(course);
    else if (bow == 0)
        path.lineTo(to);
    else
        path.quadTo((from + to) / 2 + right * (2 * bow), to);
    return path;
}

QRectF LinkCurve::bounds() const {
    const double margin = std::abs(bow) + 8;
    return (course.isEmpty() ? QRectF(from, to).normalized() : course.boundingRect())
        .adjusted(-margin, -margin, margin, margin);
}

double LinkCurve::distanceTo(QPointF pixel) const {
    // Sixteen chords follow the parabola to within a 256th of its bow.
    std::vector<Point> points;
    for (const QPointF corner : corners(16))
        points.push_back({corner.x(), corner.y()});
    return distanceToPolyline({pixel.x(), pixel.y()}, points);
}

std::vector<LinkCurve::Spot> LinkCurve::spotsIn(const QRectF& room, std::initializer_list<double> shares) const {
    std::vector<Spot> spots;
    if (course.isEmpty()) {
        const QLineF chord(from, to);
        const QLineF seen = clippedTo(room, chord).value_or(chord);
        const double length = std::max(chord.length(), 1e-9);
        const double first = QLineF(from, seen.p1()).length() / length;
        for (const double share : shares)
            if (const QPointF point = at(first + share * seen.length() / length); room.contains(point))
                spots.push_back({point, right});
        return spots;
    }
    Pieces seen;
    for (qsizetype index = 1; index < course.size(); ++index)
        if (const std::optional<QLineF> piece = clippedTo(room, {course[index - 1], course[index]}))
            seen.add(*piece);
    if (seen.lines.empty())
        return spots;
    constexpr double halfLabel = 15; // Pixels over which the line's wiggles are evened out.
    for (const double share : shares) {
        const double way = share * seen.length;
        spots.push_back({seen.after(way), rightOf(seen.after(way - halfLabel), seen.after(way + halfLabel), right)});
    }
    return spots;
}

LinkCurve LinkCurve::shifted(double pixels) const {
    if (course.isEmpty() || pixels == 0)
        return {from + right * pixels, to + right * pixels, right, bow, course};
    QPolygonF moved = course;
    QPointF before = rightOf(course[0], course[1], right);
    for (qsizetype index = 0; index < course.size(); ++index) {
        const QPointF after = index + 1 < course.size() ? rightOf(course[index], course[index + 1], before) : before;
        // The mitre of the two sides, which a sharp corner must not make into a spike.
        moved[index] += (before + after) * (pixels / std::max(1 + QPointF::dotProduct(before, after), 0.8));
        before = after;
    }
    return along(std::move(moved));
}

LinkCurve LinkCurve::reversed() const {
    LinkCurve back{to, from, -right, -bow, course};
    std::ranges::reverse(back.course);
    return back;
}

} // namespace trunkline::ui
