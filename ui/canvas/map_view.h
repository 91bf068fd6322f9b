#pragma once

#include "core/findings/figures.h"
#include "core/network/layout.h"
#include "ui/canvas/viewport.h"
#include "ui/document/document.h"
#include "ui/document/runner.h"

#include <QWidget>

class QMenu;

namespace trunkline::ui {

class GroundLoader;
class MapBackdrop;
class MapScene;
class Selection;
struct MapPicture;

/// What every map does: it draws a project, zooms, pans, explains what is under the pointer, and saves itself.
class MapView : public QWidget {
    Q_OBJECT
public:
    /// With a selection, the map lights the picked elements, what they rest on and what rides on them.
    explicit MapView(Selection* selection, QWidget* parent = nullptr);
    ~MapView() override;

    /// Keeps the view if the user has chosen one; otherwise shows the whole network. Null is an empty project.
    void setProject(Snapshot project);
    /// Whether a worker is finding places for nodes that have no position. They are drawn where they were meanwhile.
    bool isLayingOut() const { return layouts_.isRunning(); }
    /// Whether workers are reading what lies beneath the network, or painting a large one.
    bool isCatchingUp() const;
    /// Colours the map and turns to the layer's plane. A layer with its own project is drawn on that one.
    void setLayer(const MapLayer& layer);
    void setPlane(Plane plane);
    /// Draws an area, given in project coordinates. An empty one removes it.
    void setRegion(std::vector<Point> region);

    const Viewport& viewport() const;
    void setViewport(const Viewport& viewport);
    void fit();
    void zoom(double factor);
    /// Pans, and zooms out if need be, until the element is in view.
    void reveal(const ElementRef& element);
    /// Whether anything on the map is selected.
    bool showsSelection() const;
    /// Fills the view with the selected elements and their paths. A single place is shown among its neighbours.
    void zoomToSelection();

    /// Project coordinates to the widget's pixels, and back.
    QPoint pixelOf(Point point) const { return viewport().pixelOf(point).toPoint(); }
    Point pointAt(QPointF pixel) const { return viewport().pointAt(pixel); }
    /// Where to click for an element. Empty if the map has no such element.
    std::optional<QPoint> pixelOfElement(const ElementRef& element) const;
    /// The visible items at a pixel, or named there, the likeliest first.
    std::vector<int> itemsAt(QPointF pixel) const;
    std::vector<ElementRef> elementsAt(QPointF pixel) const;

    /// Draws the present view for a white page, scaled to the area's width.
    void paintForPaper(QPainter& painter, const QRectF& area) const;
    /// Asks for a file, and saves the view in it as PNG or SVG.
    void askToSaveImage();

    /// All that is drawn.
    const MapPicture& picture() const { return *picture_; }
    /// Changes what is drawn, and repaints.
    void changePicture(const std::function<void(MapPicture&)>& change);
    /// Draws these places of the scene elsewhere during a drag. An empty list ends the drag.
    void dragPlaces(const std::vector<std::pair<int, Point>>& places);
    /// Rings an item of the scene, or none for -1.
    void setHovered(int item);

    QSize sizeHint() const override { return {640, 420}; }
    QSize minimumSizeHint() const override { return {240, 200}; }

Q_SIGNALS:
    void viewportChanged();
    /// Another base map or underlay is on show, or none.
    void groundChanged();

protected:
    Selection* selection() const { return selection_; }
    /// Picks what is at a pixel. Another click there picks what lies under it; Ctrl or Shift adds to the selection.
    void selectAt(QPointF pixel, Qt::KeyboardModifiers modifiers);
    /// Adds an entry for each element at a pixel.
    void listElements(QMenu& menu, QPointF pixel, const std::function<void(const ElementRef&)>& chosen);
    /// Lights the selection, in place of whatever was in focus.
    void followSelection();
    /// Stops the view from following the network's extent and the widget's size.
    void holdView() { fitted_ = false; }
    bool isPanning() const { return panFrom_.has_value(); }

    /// The layout is ready, and the scene is about to be replaced by one that has it.
    virtual void layoutArriving() {}
    /// A press and release of the left button that did not pan.
    virtual void clicked(QPointF /*pixel*/, Qt::KeyboardModifiers /*modifiers*/) {}
    virtual void fillMenu(QMenu& /*menu*/, QPointF /*pixel*/) {}
    /// What an item's tooltip says, as plain lines.
    virtual QString tipFor(int item) const;
    /// Draws what changes with every move of the pointer, over the cached map.
    virtual void paintOverlay(QPainter& /*painter*/) {}

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    const Snapshot& projectOnShow() const;
    void rebuild();
    Placement placeOrStartLayout(const LayoutProblem& problem);
    void showScene(MapScene scene);
    void followAppearance();
    void moveView(const Viewport& viewport);
    void zoomAbout(double factor, QPointF pixel);

    Selection* selection_;
    Snapshot project_;
    std::unique_ptr<MapPicture> picture_;
    std::unique_ptr<MapBackdrop> backdrop_;
    std::unique_ptr<GroundLoader> ground_;
    int hovered_ = -1;
    bool fitted_ = true;
    bool panned_ = false;
    std::optional<QPointF> panFrom_;
    std::vector<ElementRef> underClick_; ///< What lay under the last click, the picked one first.
    QPointF clickedAt_;
    QCursor cursorBeforePan_;
    bool blank_ = false; ///< Too little is placed yet to be drawn, or to be clicked on.
    LayoutProblem beingLaidOut_;
    Runner layouts_;
};

} // namespace trunkline::ui
