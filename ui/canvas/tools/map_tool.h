#pragma once

#include "ui/canvas/tools/map_edits.h"

#include <QRectF>
#include <Qt>

class QMenu;
class QPainter;

namespace trunkline::ui {

class MapEditor;
struct Viewport;

/// What the left button does on the main map. A press that the tool does not take pans, or becomes a click.
class MapTool {
public:
    explicit MapTool(MapEditor& editor) : editor_(editor) {}
    virtual ~MapTool() = default;

    /// What the user can do now.
    virtual QString hint() const = 0;
    virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }
    /// The item that a click at this pixel would act on, or -1.
    virtual int targetAt(QPointF pixel) const;

    /// True takes the moves and the release that follow.
    virtual bool press(QPointF /*pixel*/, Qt::KeyboardModifiers /*modifiers*/) { return false; }
    /// Comes with or without a button held.
    virtual void move(QPointF /*pixel*/, bool /*held*/) {}
    virtual void release(QPointF /*pixel*/, Qt::KeyboardModifiers /*modifiers*/) {}
    virtual void click(QPointF /*pixel*/, Qt::KeyboardModifiers /*modifiers*/) {}
    /// True if the tool used the key.
    virtual bool key(int /*key*/, Qt::KeyboardModifiers /*modifiers*/) { return false; }
    /// True if the tool wants the key now, even if it is the shortcut of a menu entry.
    virtual bool claims(int /*key*/) const { return false; }
    /// Adds what the tool can do at this pixel to the context menu.
    virtual void fillMenu(QMenu& /*menu*/, QPointF /*pixel*/) {}
    virtual void paint(QPainter& /*painter*/) const {}
    /// The scene was replaced: the numbers of its items and places mean nothing now.
    virtual void sceneReplaced() {}

    /// What the tool draws, or Nothing.
    virtual MapShape shape() const { return MapShape::Nothing; }
    /// What the tool lays a path for, or null.
    virtual PathTarget* pathTarget() { return nullptr; }

protected:
    const MapScene& scene() const;

    MapEditor& editor_;
};

std::shared_ptr<MapTool> makeSelectTool(MapEditor& editor);
/// The part of the Select tool that edits the selected duct's points. Its hint is empty while there is no such duct.
std::shared_ptr<MapTool> makeShapeTool(MapEditor& editor);
std::shared_ptr<MapTool> makeUnderlayTool(MapEditor& editor);
/// The corners at which the underlay fills a box on the screen.
Numbers underlayCorners(const Viewport& viewport, const QRectF& box);
std::shared_ptr<MapTool> makePanTool(MapEditor& editor);
/// Places sites or exchanges, or draws links.
std::shared_ptr<MapTool> makeDrawingTool(MapEditor& editor, MapShape shape);
std::shared_ptr<MapTool> makeRiskTool(MapEditor& editor);
std::shared_ptr<MapTool> makeInterfaceTool(MapEditor& editor);
/// The target must be a link of the scene.
std::shared_ptr<MapTool> makePathTool(MapEditor& editor, const PathTarget& target);

} // namespace trunkline::ui
