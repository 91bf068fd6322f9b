#pragma once

#include "ui/canvas/labels/map_labels.h"

namespace trunkline::ui {

/// As MapPicture::itemsAt(), but an item's name or problem sign at the pixel comes before the links that it covers.
std::vector<int> itemsOrLabelsAt(const MapPicture& picture, const std::vector<MapLabel>& labels, QPointF pixel);

} // namespace trunkline::ui
