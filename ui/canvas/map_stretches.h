#pragma once

#include "core/base/lines.h"
#include "ui/canvas/map_picture.h"

class QPainter;

namespace trunkline::ui {

/// Draws the stretches of the layer's marks, the first mark's on top.
void paintStretches(QPainter& painter, const MapPicture& picture);

/// Fills the view with an area of the project, on the turn of the globe where the network is drawn.
Viewport viewportAround(const MapPicture& picture, Extent area);

} // namespace trunkline::ui
