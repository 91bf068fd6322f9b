#pragma once

#include "ui/canvas/map_picture.h"

namespace trunkline::ui {

struct MapLabel {
    QString text;
    QRectF box;
    QPointF baseline;
    QColor colour;
    QColor ground;
    bool bold = false;
    bool badge = false; ///< The number of a trace.
};

/// The labels that there is room for, the most telling first. None touches another, a node or the legend.
std::vector<MapLabel> placeLabels(const MapPicture& picture);

/// What a tooltip says of an item, as plain lines.
QString describeItem(const MapPicture& picture, int item);
/// "Duct D1".
QString itemTitle(const MapScene& scene, int item);

} // namespace trunkline::ui
