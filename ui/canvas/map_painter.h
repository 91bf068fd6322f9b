#pragma once

#include "ui/canvas/map_picture.h"

class QPainter;

namespace trunkline::ui {

/// The paper, the base map, the underlay, the grid and the region.
void paintGround(QPainter& painter, const MapPicture& picture);
/// Links, and the lines from shared risks to what they take down.
void paintLinks(QPainter& painter, const MapPicture& picture, MapPart part);
/// The dragged part has the nodes that dragged links end at, too.
void paintNodes(QPainter& painter, const MapPicture& picture, MapPart part);
/// Everything, the legend included, scaled to the width of an area in the painter's own units.
void paintScaled(QPainter& painter, const QRectF& area, MapPicture picture);

void paintRiskLines(QPainter& painter, const MapPicture& picture, MapPart part);
void paintRiskLine(QPainter& painter, const MapPicture& picture, const RiskLine& line, const QColor& colour);
/// A translucent band around an item.
void paintHalo(QPainter& painter, const MapPicture& picture, int item, const QColor& colour);
void paintSymbol(QPainter& painter, MapShape shape, QPointF centre, double radius, const QColor& fill,
                 const QColor& outline);
/// A small square to take hold of.
void paintHandle(QPainter& painter, QPointF centre, double radius, const QColor& fill, const QColor& outline);
/// An area with a dashed edge; an open one is still being drawn.
void paintRegion(QPainter& painter, const MapPicture& picture, const std::vector<Point>& corners, bool closed);

/// The viewport that shows these points, or else the whole network, clear of the legend.
Viewport fittedViewport(const MapPicture& picture, std::span<const Point> points = {});

} // namespace trunkline::ui
