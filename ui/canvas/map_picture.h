#pragma once

#include "ui/canvas/lines/link_curve.h"
#include "ui/canvas/map_colours.h"
#include "ui/canvas/map_focus.h"
#include "ui/canvas/map_tint.h"
#include "ui/canvas/viewport.h"

#include <QFont>

namespace trunkline::ui {

struct BaseMap;
struct UnderlayFile;

/// During a drag, the links and labels that stay still are painted once, and the rest on every move.
enum class MapPart { All, Still, Dragged };

/// An element that has a problem, or is the cause of others' problems.
struct MapProblem {
    ElementRef element;
    bool error = false;
    bool operator==(const MapProblem&) const = default;
};

/// All that one map shows, for the screen, a page or an image file alike.
struct MapPicture {
    MapScene scene;
    Viewport viewport;
    QSizeF size;
    Plane plane = Plane::Both;
    MapLayer layer;
    MapTint tint;
    MapFocus focus;
    MapColours colours;
    QFont font;
    std::vector<Point> region;
    std::shared_ptr<const BaseMap> baseMap;
    std::shared_ptr<const UnderlayFile> underlay;
    ByShape<bool> hidden;
    bool allFlows = false;            ///< Otherwise a flow shows only in focus or in a layer.
    bool allConnections = false;      ///< Otherwise hundreds of them are likewise left out.
    bool allInterfaces = false;       ///< Otherwise many of them show only when zoomed in.
    std::vector<MapProblem> problems; ///< Errors first.
    bool problemSigns = true;
    bool labels = true;
    bool legend = true;
    bool grid = false;
    bool fades = true;         ///< What is not in focus fades.
    bool onScreen = false;     ///< Crowded links may be hairlines, which are much the fastest.
    std::vector<bool> dragged; ///< By place; empty unless some are being dragged.
    Point draggedBy;

    QRectF frame() const { return {{}, size}; }
    /// How far symbols shrink, so that they do not touch in a crowded view.
    double symbolScale() const;
    /// The colour of a shape that is neither in focus nor coloured by the layer.
    QColor plainColour(MapShape shape) const;
    /// Whether ducts have the colours of their fibre routes, which give way to those of a layer or the selection.
    bool showsFibreRoutes() const { return !scene.fibreRoutes.empty() && !tint.active() && focus.lights.empty(); }
    bool shows(int item) const;
    /// Whether connections are too many to draw, but for those in focus or in a layer.
    bool hidesConnections() const { return !allConnections && scene.counts[MapShape::Connection] > 100; }
    /// Signs would be taken for part of a layer's colours, so they give way to it.
    bool showsProblems() const { return problemSigns && !tint.active(); }
    bool isFaded(int item) const { return fades && !focus.lights.empty() && focus.lights[item] == MapLight::None; }
    /// One of the few that bear the layer's first mark, such as what has failed.
    bool isFlagged(int item) const {
        return tint.active() && tint.entries[item].mark == 0 && layer.marks[0].elements.size() <= 12;
    }
    bool isIn(MapPart part, int item) const;
    QPointF nodePixel(int item) const;
    double nodeRadius(int item) const;
    LinkCurve curveOf(int item) const;
    /// A node's pixel, or the middle of a link.
    QPointF middleOf(int item) const;
    /// The visible items within `reach` pixels: nodes first, then links by how near and how plain to see they are.
    std::vector<int> itemsAt(QPointF pixel, double reach = 4) const;
};

} // namespace trunkline::ui
