#pragma once

#include "ui/canvas/labels/map_labels.h"

#include <QImage>
#include <QTimer>

class QPainter;
class QWidget;

namespace trunkline::ui {

/// Keeps the painted map, so that pointing and dragging repaint only what moves. Where painting it afresh is too slow
/// to follow a pan or a zoom, the old image is stretched until the view comes to rest.
class MapBackdrop {
public:
    explicit MapBackdrop(QWidget* widget);

    void invalidate();
    /// Paints all but the legend.
    void paint(QPainter& painter, const MapPicture& picture);
    /// They are placed once for each view, and stay as they are during a drag.
    const std::vector<MapLabel>& labels(const MapPicture& picture);

private:
    void paintPart(QImage& image, const MapPicture& picture, MapPart part);
    void render(const MapPicture& picture);

    QWidget* widget_;
    QImage image_;
    Viewport viewport_; ///< Of the image.
    bool valid_ = false;
    bool slow_ = false;
    QTimer rest_;
    std::vector<MapLabel> labels_;
    std::optional<std::pair<Viewport, QSizeF>> labelledView_;
};

} // namespace trunkline::ui
