#pragma once

#include "ui/canvas/map_picture.h"

class QPainter;

namespace trunkline::ui {

/// During a drag, the links that stay still are painted once and the rest on every move.
enum class LinkPart { All, Still, Dragged };

/// The paper, the grid and the region.
void paintGround(QPainter& painter, const MapPicture& picture);
void paintLinks(QPainter& painter, const MapPicture& picture, LinkPart part);
/// Nodes, the numbers of traces, and labels.
void paintNodes(QPainter& painter, const MapPicture& picture);
/// Everything, the legend included, scaled to the width of an area in the painter's own units.
void paintScaled(QPainter& painter, const QRectF& area, MapPicture picture);

/// A translucent band around an item.
void paintHalo(QPainter& painter, const MapPicture& picture, int item, const QColor& colour);
void paintSymbol(QPainter& painter, MapShape shape, QPointF centre, double radius, const QColor& fill,
                 const QColor& outline);
/// An area with a dashed edge; an open one is still being drawn.
void paintRegion(QPainter& painter, const MapPicture& picture, const std::vector<Point>& corners, bool closed);

/// The viewport that shows these points, or else the whole network, clear of the legend.
Viewport fittedViewport(const MapPicture& picture, std::span<const Point> points = {});

} // namespace trunkline::ui
