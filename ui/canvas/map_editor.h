#pragma once

#include "ui/canvas/map_view.h"
#include "ui/canvas/tools/map_tool.h"
#include "ui/document/workspace.h"

namespace trunkline::ui {

/// The main map: it follows the document, and hands the left button to a tool.
class MapEditor : public MapView {
    Q_OBJECT
public:
    explicit MapEditor(Workspace& workspace);

    Workspace& workspace() const { return workspace_; }
    MapTool& tool() const { return path_ ? *path_ : *tool_; }
    /// The item of the selected element if just one is selected, or else -1.
    int soleSelectedItem() const;
    void setTool(std::shared_ptr<MapTool> tool);
    /// Lays one path by clicks, then returns to the tool in hand. Does nothing for an element that is not drawn.
    void startPath(const PathTarget& target);
    void endPath();

    /// Colours the project as it is now. An empty layer clears the colours.
    void showLayer(MapLayer layer);
    bool isLayerStale() const;
    void showPlane(Plane plane);

    /// The circuits of the next trunk group or bundle.
    int circuits() const { return circuits_; }
    void setCircuits(int circuits) { circuits_ = circuits; }

    /// Shows a remark in place of the tool's hint, until the next step.
    void tell(const QString& remark);
    /// Says how long a link is after its line was edited, and if that is not the length of the line.
    void tellLengthOf(int link);
    QString hint() const { return remark_.isEmpty() ? tool().hint() : remark_; }

    /// The point on the grid if snapping is on, or else rounded to about a pixel.
    Point snapped(Point point) const;
    /// Makes one undo step, and keeps the view still.
    void edit(const QString& name, const Document::Change& change, const QString& mergeKey = {});
    /// The same for the underlay, which all scenarios share.
    void editUnderlay(const QString& name, const std::function<void(Underlay&)>& change);
    using MapView::selectAt;

Q_SIGNALS:
    /// The tool, the hint, the plane, the layer, the selection or the project changed.
    void stateChanged();
    /// Esc asks for the Select tool.
    void toolDropped();
    void menuOpening(QMenu& menu);

protected:
    void layoutArriving() override;
    void clicked(QPointF pixel, Qt::KeyboardModifiers modifiers) override;
    void fillMenu(QMenu& menu, QPointF pixel) override;
    QString tipFor(int item) const override;
    void paintOverlay(QPainter& painter) override;
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A tool may be replaced while it handles an event: this keeps it alive.
    std::shared_ptr<MapTool> sharedTool() const { return path_ ? path_ : tool_; }
    void followDocument();
    void followProblems();
    void followTool();
    void setSpaceHeld(bool held);

    Workspace& workspace_;
    std::shared_ptr<MapTool> tool_;
    std::shared_ptr<MapTool> path_;
    QString remark_;
    int circuits_ = NewLink().circuits;
    quint64 layerRevision_ = 0;
    bool toolHeld_ = false;
    bool spaceHeld_ = false;
    bool replaced_ = false;
};

} // namespace trunkline::ui
