#pragma once

#include <QLineF>
#include <QPolygonF>

#include <vector>

class QPainterPath;

namespace trunkline::ui {

/// A link in pixels: its course on the ground, or else a parabola whose middle lies `bow` off the straight line.
struct LinkCurve {
    QPointF from;
    QPointF to;
    QPointF right; ///< The unit normal of the straight line.
    double bow = 0;
    QPolygonF course; ///< Ends included. Outside the view it takes short cuts.

    /// A point on the link, and the unit normal there.
    struct Spot {
        QPointF point;
        QPointF right;
    };

    /// A straight link.
    static LinkCurve between(QPointF from, QPointF to);
    /// It must have two points or more.
    static LinkCurve along(QPolygonF course);

    QPointF at(double t) const;
    /// The course, or so many chords of the parabola.
    QPolygonF corners(int chords = 16) const;
    QPainterPath path() const;
    QRectF bounds() const;
    double distanceTo(QPointF pixel) const;
    /// The spots at these shares of the part that lies in `room`.
    std::vector<Spot> spotsIn(const QRectF& room, std::initializer_list<double> shares) const;
    /// All of it moved so many pixels to its right.
    LinkCurve shifted(double pixels) const;
    LinkCurve reversed() const;
};

/// The bow of an arc in a lane. Longer arcs bow further, to clear the nodes and links along the straight line.
double bowOf(double lane, double length);

} // namespace trunkline::ui
