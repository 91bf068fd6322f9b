#pragma once

#include "ui/canvas/map_picture.h"

class QPainter;

namespace trunkline::ui {

/// The band along the bottom, and the scale bar above it.
void paintLegend(QPainter& painter, const MapPicture& picture);
double legendHeight(const MapPicture& picture);
/// The part of the view that is left for names. It is never empty.
QRectF roomAboveLegend(const MapPicture& picture);
/// Empty where distances mean nothing: in pixels, or when the positions were found automatically.
QRectF scaleBarBox(const MapPicture& picture);

/// The name of one of the things that the map draws.
QString shapeName(MapShape shape);
QString planeName(Plane plane);

} // namespace trunkline::ui
