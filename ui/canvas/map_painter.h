#pragma once

#include "ui/canvas/map_picture.h"

class QPainter;

namespace trunkline::ui {

/// The paper, the grid and the region.
void paintGround(QPainter& painter, const MapPicture& picture);
/// Links, and the lines from shared risks to what they take down.
void paintLinks(QPainter& painter, const MapPicture& picture, MapPart part);
void paintNodes(QPainter& painter, const MapPicture& picture);
/// Everything, the legend included, scaled to the width of an area in the painter's own units.
void paintScaled(QPainter& painter, const QRectF& area, MapPicture picture);

void paintFeeds(QPainter& painter, const MapPicture& picture, MapPart part);
void paintFeed(QPainter& painter, const MapPicture& picture, const MapFeed& feed, const QColor& colour);
/// A translucent band around an item.
void paintHalo(QPainter& painter, const MapPicture& picture, int item, const QColor& colour);
void paintSymbol(QPainter& painter, MapShape shape, QPointF centre, double radius, const QColor& fill,
                 const QColor& outline);
/// An area with a dashed edge; an open one is still being drawn.
void paintRegion(QPainter& painter, const MapPicture& picture, const std::vector<Point>& corners, bool closed);

/// The viewport that shows these points, or else the whole network, clear of the legend.
Viewport fittedViewport(const MapPicture& picture, std::span<const Point> points = {});

} // namespace trunkline::ui
