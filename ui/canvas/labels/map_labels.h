#pragma once

#include "ui/canvas/map_picture.h"

#include <QLineF>

class QPainter;

namespace trunkline::ui {

struct MapLabel {
    enum class Kind {
        Name,
        Badge, ///< The number of a trace.
        Warning,
        Error
    };
    Kind kind = Kind::Name;
    int item = -1;   ///< What it is about.
    int holder = -1; ///< What it stands by: the item, or the origin of a link that is not drawn.
    QString text;    ///< One line or two.
    QRectF box;
    std::optional<QLineF> leader; ///< From the item to the box, where nearness would not tell whose it is.
    QPointF heldAt;               ///< Where the holder's middle was, so that the label can follow a drag.
    QColor colour;
    QColor background;
    bool bold = false;
    bool italic = false; ///< Sites' names are, to tell them from their exchanges'.
    bool urgent = false; ///< Failed, selected or ranked highest: it is placed first, and over ducts if it must be.
};

/// The labels that there is room for, the most telling first. None touches another, a node or the legend.
/// A name is clearly nearer to its own element than to any other, or else has a leader line.
std::vector<MapLabel> placeLabels(const MapPicture& picture);

/// Labels go with holders that have been dragged since they were placed.
void paintLabels(QPainter& painter, const MapPicture& picture, const std::vector<MapLabel>& labels, MapPart part);
/// The sign of a warning or an error.
void paintProblemSign(QPainter& painter, const QRectF& box, bool error, const QColor& paper);

QFont labelFont(const MapPicture& picture, const MapLabel& label);

} // namespace trunkline::ui
