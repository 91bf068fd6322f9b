#include "ui/canvas/map_painter.h"

#include "ui/canvas/ground/ground_painter.h"
#include "ui/canvas/labels/label_space.h"
#include "ui/canvas/labels/map_labels.h"
#include "ui/canvas/lines/scene_lines.h"
#include "ui/canvas/link_strokes.h"
#include "ui/canvas/map_legend.h"
#include "ui/document/theme.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace trunkline::ui {
namespace {

void paintGrid(QPainter& painter, const MapPicture& picture) {
    const Viewport& viewport = picture.viewport;
    const double step = gridStep(viewport);
    const Point corner = viewport.pointAt({0, 0});
    const QPointF first = viewport.pixelOf({std::round(corner.x / step) * step, std::round(corner.y / step) * step});
    const QPointF apart(std::abs(step * viewport.scaleX), std::abs(step * viewport.scaleY));
    const QColor colour = blend(picture.colours.muted, picture.colours.paper, 0.12);
    for (int line = 0; line * apart.x() < picture.size.width() + apart.x(); ++line)
        painter.fillRect(QRectF(std::floor(first.x() + line * apart.x()), 0, 1, picture.size.height()), colour);
    for (int line = 0; line * apart.y() < picture.size.height() + apart.y(); ++line)
        painter.fillRect(QRectF(0, std::floor(first.y() + line * apart.y()), picture.size.width(), 1), colour);
}

void paintNode(QPainter& painter, const MapPicture& picture, int item) {
    const MapItem& node = picture.scene.items[item];
    const MapColours& colours = picture.colours;
    const MapLight light = picture.focus.of(item);
    const bool tinted = picture.tint.colours(item);
    QColor colour = tinted ? picture.tint.entries[item].colour : picture.plainColour(node.shape);
    if (light > MapLight::Near && !picture.tint.active())
        colour = colours.of(light);
    const double presence = picture.isFaded(item) ? 0.42 : 1;
    colour = blend(colour, colours.paper, presence);
    if (light == MapLight::Picked && picture.focus.picked <= 400)
        paintHalo(painter, picture, item, colours.picked);
    else if (picture.isFlagged(item))
        paintHalo(painter, picture, item, colour);

    QColor outline = colours.paper;
    if (tinted) {
        outline = blend(blend(colours.ink, colours.paper, presence), colour, 0.45);
    } else if (node.shape == MapShape::Site) {
        outline = colour;
        colour = colours.paper;
    }
    paintSymbol(painter, node.shape, picture.nodePixel(item), picture.nodeRadius(item), colour, outline);
}

/// How far the arcs between nodes bow out of `area`, which holds the nodes.
QMarginsF marginsForArcs(const MapScene& scene, const Viewport& viewport, const QRectF& area) {
    constexpr double mostShare = 0.15; // Of the area, on each side.
    QRectF reach = area;
    for (const MapItem& link : scene.items) {
        if (!isLink(link.shape) || link.lane == 0 || scene.counts[link.shape] > LinkStrokes::mostClear)
            continue;
        const LinkCurve curve =
            LinkCurve::between(viewport.pixelOf(scene.placeOf(link.from)), viewport.pixelOf(scene.placeOf(link.to)));
        reach |=
            QRectF(curve.at(0.5) + curve.right * bowOf(link.lane, QLineF(curve.from, curve.to).length()), QSizeF(1, 1));
    }
    const auto across = [&](double pixels) { return std::min(pixels, mostShare * area.width()); };
    const auto down = [&](double pixels) { return std::min(pixels, mostShare * area.height()); };
    return {across(area.left() - reach.left()), down(area.top() - reach.top()), across(reach.right() - area.right()),
            down(reach.bottom() - area.bottom())};
}

} // namespace

// Hundreds of lines would hide the network, so then only those of what is selected are drawn.
void paintRiskLines(QPainter& painter, const MapPicture& picture, MapPart part) {
    const bool few = picture.scene.riskLines.size() <= 100;
    const QColor colour = picture.plainColour(MapShape::Risk);
    for (const RiskLine& line : picture.scene.riskLines) {
        const bool lit = picture.focus.of(line.risk) > MapLight::Rider || picture.isFlagged(line.risk);
        const bool moves = part != MapPart::All &&
                           (picture.isIn(MapPart::Dragged, line.risk) || picture.isIn(MapPart::Dragged, line.item));
        if (moves == (part == MapPart::Dragged) && (few || (lit && picture.focus.picked <= 40)) &&
            picture.shows(line.risk) && picture.shows(line.item))
            paintRiskLine(painter, picture, line,
                          withOpacity(colour, picture.isFaded(line.risk) ? 0.25
                                              : lit                      ? 1
                                                                         : 0.7));
    }
}

void paintSymbol(QPainter& painter, MapShape shape, QPointF centre, double radius, const QColor& fill,
                 const QColor& outline) {
    painter.setPen(QPen(outline, shape == MapShape::Site && radius > 3 ? 1.4 : 1));
    painter.setBrush(fill);
    const auto polygon = [&](std::initializer_list<QPointF> corners) {
        QPolygonF points;
        for (const QPointF corner : corners)
            points.append(centre + corner * radius);
        painter.drawPolygon(points);
    };
    if (shape == MapShape::Transit)
        polygon({{0, -1.3}, {1.3, 0}, {0, 1.3}, {-1.3, 0}});
    else if (shape == MapShape::Risk)
        polygon({{0, -1.25}, {1.2, 0.9}, {-1.2, 0.9}});
    else if (shape == MapShape::Exchange)
        painter.drawRoundedRect(QRectF(centre - QPointF(radius, radius) * 0.95, QSizeF(radius, radius) * 1.9), 1.5,
                                1.5);
    else
        painter.drawEllipse(centre, radius, radius);
}

void paintHandle(QPainter& painter, QPointF centre, double radius, const QColor& fill, const QColor& outline) {
    painter.setPen(QPen(outline, 1.2));
    painter.setBrush(fill);
    painter.drawRect(QRectF(centre - QPointF(radius, radius), QSizeF(radius, radius) * 2));
}

void paintRiskLine(QPainter& painter, const MapPicture& picture, const RiskLine& line, const QColor& colour) {
    const QPointF end = picture.middleOf(line.item);
    // Dots along all of a line that is magnified a thousandfold would take long.
    if (const auto seen = clippedTo(picture.frame(), {picture.nodePixel(line.risk), end})) {
        painter.setPen(QPen(colour, 1.3, Qt::DotLine));
        painter.drawLine(*seen);
    }
    if (isLink(picture.scene.items[line.item].shape))
        paintSymbol(painter, MapShape::Interface, end, 2, colour, colour);
}

void paintHalo(QPainter& painter, const MapPicture& picture, int item, const QColor& colour) {
    const MapItem& shown = picture.scene.items[item];
    const QColor glow = withOpacity(colour, 0.24);
    if (isLink(shown.shape)) {
        const double width = shown.size * picture.symbolScale() + 6;
        painter.strokePath(picture.curveOf(item).path(), QPen(glow, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    } else {
        const double radius = picture.nodeRadius(item) + 5;
        painter.setPen(Qt::NoPen);
        painter.setBrush(glow);
        painter.drawEllipse(picture.nodePixel(item), radius, radius);
    }
}

void paintRegion(QPainter& painter, const MapPicture& picture, const std::vector<Point>& corners, bool closed) {
    Viewport view = picture.viewport;
    if (const Extent extent = extentOf(corners); picture.scene.inDegrees() && !extent.empty())
        view.centre.x = longitudeNear(view.centre.x, (extent.low.x + extent.high.x) / 2);
    QPolygonF polygon;
    for (const Point& corner : corners)
        polygon.append(view.pixelOf(corner));
    const QColor colour = picture.colours.shapes[MapShape::Risk];
    painter.setPen(Qt::NoPen);
    painter.setBrush(withOpacity(colour, 0.13));
    painter.drawPolygon(polygon);
    if (closed && !polygon.isEmpty())
        polygon.append(polygon.first());
    painter.setPen(QPen(colour, 1.5, Qt::DashLine));
    painter.drawPolyline(polygon);
    if (!closed)
        for (const QPointF corner : polygon)
            paintSymbol(painter, MapShape::Site, corner, 3.5, picture.colours.paper, colour);
}

void paintGround(QPainter& painter, const MapPicture& picture) {
    painter.fillRect(picture.frame(), picture.colours.paper);
    paintBaseMap(painter, picture);
    paintUnderlay(painter, picture);
    if (picture.grid)
        paintGrid(painter, picture);
    if (!picture.region.empty())
        paintRegion(painter, picture, picture.region, true);
}

void paintNodes(QPainter& painter, const MapPicture& picture, MapPart part) {
    std::vector<bool> moving = part == MapPart::All ? std::vector<bool>(picture.scene.places.size()) : picture.dragged;
    for (int item = 0; part != MapPart::All && item < std::ssize(picture.scene.items); ++item)
        if (const MapItem& link = picture.scene.items[item]; isLink(link.shape) && picture.isIn(MapPart::Dragged, item))
            moving[picture.scene.items[link.from].place] = moving[picture.scene.items[link.to].place] = true;
    const QRectF near = picture.frame().adjusted(-40, -40, 40, 40);
    for (const bool sites : {true, false}) {
        for (int item = 0; item < std::ssize(picture.scene.project().components); ++item) {
            const MapShape shape = picture.scene.items[item].shape;
            if (!isLink(shape) && (shape == MapShape::Site) == sites && picture.shows(item) &&
                moving[picture.scene.items[item].place] == (part == MapPart::Dragged) &&
                near.contains(picture.nodePixel(item)))
                paintNode(painter, picture, item);
        }
    }
}

void paintScaled(QPainter& painter, const QRectF& area, MapPicture picture) {
    picture.font.setHintingPreference(QFont::PreferNoHinting); // Hinted widths do not scale.
    painter.save();
    painter.translate(area.topLeft());
    const double scale = area.width() / picture.size.width();
    painter.scale(scale, scale);
    painter.setClipRect(picture.frame(), painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    painter.setRenderHint(QPainter::Antialiasing);
    paintGround(painter, picture);
    paintLinks(painter, picture, MapPart::All);
    const std::vector<MapLabel> labels = placeLabels(picture);
    paintLandmarks(painter, picture, placeLandmarks(picture, labels));
    paintNodes(painter, picture, MapPart::All);
    paintLabels(painter, picture, labels, MapPart::All);
    paintLegend(painter, picture);
    painter.restore();
}

Viewport fittedViewport(const MapPicture& picture, std::span<const Point> points) {
    const double side = std::min(52.0, picture.size.width() / 14);
    const double top = std::min(36.0, picture.size.height() / 8);
    Extent extent = extentOf(points);
    for (int item = 0; points.empty() && item < std::ssize(picture.scene.items); ++item)
        extent.add(extentInScene(picture.scene, item));
    if (extent.empty())
        extent = underlayExtent(picture);
    if (extent.empty()) // An empty project in degrees starts from the world.
        extent = picture.scene.inDegrees() ? Extent{{-170, -60}, {180, 70}} : Extent{{}, {}};
    const QRectF area = picture.frame().adjusted(side, top, -side, -top - legendHeight(picture));
    const auto fitInto = [&](const QRectF& box) {
        return fitViewport(std::array{extent.low, extent.high}, picture.scene.project().coordinates, box);
    };
    return fitInto(points.empty() ? area - marginsForArcs(picture.scene, fitInto(area), area) : area);
}

} // namespace trunkline::ui
