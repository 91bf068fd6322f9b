#pragma once

#include "ui/canvas/labels/map_labels.h"
#include "ui/document/runner.h"

#include <QImage>
#include <QTimer>

class QPainter;
class QWidget;

namespace trunkline::ui {

/// Keeps the painted map, so that pointing and dragging repaint only what moves. Where painting it afresh is too slow
/// to follow a pan or a zoom, the old image is stretched until the view comes to rest. A map with very many points is
/// painted on a worker, and the old image stands in until that is done.
class MapBackdrop {
public:
    explicit MapBackdrop(QWidget* widget);

    void invalidate();
    /// Paints all but the legend.
    void paint(QPainter& painter, const MapPicture& picture);
    /// They are placed once for each view, and stay as they are during a drag. None while a worker is placing them.
    const std::vector<MapLabel>& labels(const MapPicture& picture);
    bool isPainting() const { return painters_.isRunning(); }

private:
    void render(const MapPicture& picture);
    void renderOnWorker(const MapPicture& picture);

    QWidget* widget_;
    QImage image_;
    QImage dragFrame_;  ///< The last one of a drag, which stands in while a worker paints its outcome.
    Viewport viewport_; ///< Of the image.
    bool valid_ = false;
    bool slow_ = false;
    QTimer rest_;
    std::vector<MapLabel> labels_;
    std::optional<std::pair<Viewport, QSizeF>> labelledView_;
    Runner painters_;
};

} // namespace trunkline::ui
