#pragma once

#include "ui/canvas/map_view.h"

namespace trunkline::ui {

/// A read-only map of a project, coloured by a layer. setLayer(), setProject() and setRegion() come from MapView.
class LayerMap : public MapView {
    Q_OBJECT
public:
    /// With a selection, clicks change it and the map lights it. Without one they only emit elementClicked().
    explicit LayerMap(Snapshot project, const MapLayer& layer = {}, Selection* selection = nullptr,
                      QWidget* parent = nullptr);

    /// From now on the two maps zoom and pan together.
    void linkView(LayerMap* other);
    /// Lets the user click the corners of an area. A double click, Enter or the first corner closes it; Esc gives up.
    void startRegion();

Q_SIGNALS:
    void elementClicked(const trunkline::ElementRef& element);
    /// Three or more corners in project coordinates, now on show; or none if the user gave up.
    void regionDrawn(const std::vector<trunkline::Point>& region);

protected:
    void clicked(QPointF pixel, Qt::KeyboardModifiers modifiers) override;
    void fillMenu(QMenu& menu, QPointF pixel) override;
    void paintOverlay(QPainter& painter) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void choose(const ElementRef& element);
    void addCorner(QPointF pixel);
    void endRegion(bool keep);

    bool leading_ = false; ///< It is passing its view to the linked maps.
    std::optional<std::vector<Point>> corners_;
    QPointF pointer_;
};

/// Draws the whole network and the legend for a white page, as vectors and real text, in any device's units.
/// Text is about a 65th of the area's width high. An empty layer draws the plain network on its plane.
void paintMap(QPainter& painter, const QRectF& area, const Project& project, const MapLayer& layer);

/// Whether the network has many places and is taller than it is wide, so that its names need a taller figure.
bool needsTallMap(const Project& project);

} // namespace trunkline::ui
