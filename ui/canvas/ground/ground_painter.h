#pragma once

#include "core/base/lines.h"
#include "ui/canvas/labels/map_labels.h"

#include <QTransform>

namespace trunkline::ui {

/// The sea and the borders. The land is the paper.
void paintBaseMap(QPainter& painter, const MapPicture& picture);

void paintUnderlay(QPainter& painter, const MapPicture& picture);
/// The underlay's picture, where `placed` takes the unit square in project coordinates.
void paintUnderlayPicture(QPainter& painter, const MapPicture& picture, const QTransform& placed);

/// Of left, bottom, right and top.
QTransform placementByCorners(const Numbers& corners);
/// Where the corners or else the world file put a picture. Empty if neither does, and for a GIS file.
std::optional<QTransform> underlayPlacement(const Project& project, const UnderlayFile& file);
/// What the underlay covers, in project coordinates. Empty if it is not drawn.
Extent underlayExtent(const MapPicture& picture);
/// Why the project's underlay is not drawn. Empty if it is, or if there is none.
Message whyNoUnderlay(const Project& project, const UnderlayFile& file);

/// The viewport once for each turn of the globe that is in sight.
std::vector<Viewport> turnsInSight(const MapPicture& picture);

struct LandmarkLabel {
    QString name;
    QPointF dot;
    QRectF box;
};

/// A few towns and named points of the underlay, in the room that the network and its labels leave.
std::vector<LandmarkLabel> placeLandmarks(const MapPicture& picture, const std::vector<MapLabel>& labels);
void paintLandmarks(QPainter& painter, const MapPicture& picture, const std::vector<LandmarkLabel>& landmarks);

} // namespace trunkline::ui
