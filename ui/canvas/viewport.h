#pragma once

#include "core/model/project.h"

#include <QPointF>
#include <QRectF>

#include <span>

namespace trunkline::ui {

/// The part of the project's plane that a map shows.
struct Viewport {
    Point centre;        ///< In project coordinates.
    double scaleX = 40;  ///< Pixels for one unit of x. In degrees it shrinks with the cosine of the latitude.
    double scaleY = -40; ///< Negative where y points north.
    QPointF middle;      ///< The pixel at which `centre` is drawn.
    bool operator==(const Viewport&) const = default;

    QPointF pixelOf(Point point) const {
        return {middle.x() + (point.x - centre.x) * scaleX, middle.y() + (point.y - centre.y) * scaleY};
    }
    Point pointAt(QPointF pixel) const {
        return {centre.x + (pixel.x() - middle.x()) / scaleX, centre.y + (pixel.y() - middle.y()) / scaleY};
    }
    Viewport panned(QPointF pixels) const;
    /// Magnified about a pixel, which stays where it is.
    Viewport zoomed(double factor, QPointF about) const;
    /// For degrees: true to scale at this latitude. The pixel stays where it is.
    Viewport trueAt(double latitude, QPointF about) const;
};

/// Shows all the points inside `area`. Without two distinct points it takes the scale of a town.
Viewport fitViewport(std::span<const Point> points, Coordinates coordinates, const QRectF& area);

/// The largest of 1, 2 or 5 times a power of ten that does not exceed a positive value.
double roundStep(double value);

/// The spacing of the snapping grid, in project units.
double gridStep(const Viewport& viewport);

} // namespace trunkline::ui
