#pragma once

#include "ui/canvas/map_picture.h"

namespace trunkline::ui {

/// What a tooltip says of an item, as plain lines.
QString describeItem(const MapPicture& picture, int item);
/// "Duct L56, Hannover–Bielefeld".
QString itemTitle(const MapScene& scene, int item);

} // namespace trunkline::ui
