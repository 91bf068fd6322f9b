#pragma once

#include "ui/canvas/labels/map_labels.h"
#include "ui/canvas/link_strokes.h"

namespace trunkline::ui {

/// The names worth showing in `room`, the most telling first, with their text and style but as yet no place.
std::vector<MapLabel> chooseLabels(const MapPicture& picture, const LinkStrokes& strokes, const QRectF& room);

} // namespace trunkline::ui
