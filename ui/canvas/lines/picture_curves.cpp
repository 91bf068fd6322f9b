#include "ui/canvas/lines/line_tree.h"
#include "ui/canvas/lines/scene_lines.h"
#include "ui/canvas/map_picture.h"

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

/// The viewport in which the points of a link's tree are drawn. They go along when both its ends are dragged.
Viewport viewOfShape(const MapPicture& picture, const MapItem& link) {
    const MapScene& scene = picture.scene;
    const bool carried = !picture.dragged.empty() && picture.dragged[scene.items[link.from].place] &&
                         picture.dragged[scene.items[link.to].place];
    const Point shift = carried ? picture.draggedBy : Point();
    Viewport view = picture.viewport;
    view.centre.x -= shift.x + turnsOfShape(scene, link, {scene.placeOf(link.from).x - shift.x, 0});
    view.centre.y -= shift.y;
    return view;
}

/// A link along its own line, moved `shift` pixels to its right.
LinkCurve ownCurve(const MapPicture& picture, const MapItem& link, double shift) {
    const QPointF from = picture.nodePixel(link.from);
    QPointF to = picture.nodePixel(link.to);
    if (!link.line) {
        LinkCurve curve = LinkCurve::between(from, to).shifted(shift);

        if (std::abs(link.lane) > 0.01)
            curve.bow = bowOf(link.lane * picture.symbolScale(), QLineF(from, to).length());
        return curve;
    }
    // Beside a line, wiggles smaller than the distance from it would become loops.
    const double tolerance = std::max(0.4, std::abs(shift) / 4);
    QPolygonF course;
    course.reserve(16);
    course.append(from);
    link.line->trace(viewOfShape(picture, link), picture.frame().adjusted(-50, -50, 50, 50), tolerance, course);
    if (picture.scene.inDegrees()) { // The last link of a ring round the world runs on, and not back across the map.
        const double turn = 360 * picture.viewport.scaleX;
        to.rx() += turn * std::round((course.constLast().x() - to.x()) / turn);
    }
    const auto isAt = [&](QPointF point, QPointF end) { return (point - end).manhattanLength() < 2 * tolerance; };
    if (isAt(course.constLast(), to))
        course.removeLast();
    course.append(to);
    if (course.size() > 2 && isAt(course[1], from))
        course.remove(1);
    return LinkCurve::along(std::move(course)).shifted(shift);
}

} // namespace

LinkCurve MapPicture::curveOf(int item) const {
    const MapItem& link = scene.items[item];
    if (link.legs.empty())
        return ownCurve(*this, link, 0);
    QPolygonF course;
    for (const MapLeg& leg : link.legs) {
        LinkCurve curve = ownCurve(*this, scene.items[leg.item], leg.shift * symbolScale());
        if (!leg.forward)
            curve = curve.reversed();
        if (link.legs.size() == 1)
            return curve;
        course += curve.corners();
    }
    return LinkCurve::along(std::move(course));
}

// A course is cut short outside the view, so its own middle would wander as the map is panned.
QPointF MapPicture::middleOf(int item) const {
    const MapItem& shown = scene.items[item];
    if (!isLink(shown.shape))
        return nodePixel(item);
    if (shown.legs.size() > 1 || (!shown.legs.empty() && scene.items[shown.legs.front().item].line))
        return middleOf(shown.legs[shown.legs.size() / 2].item);
    if (!shown.line)
        return curveOf(item).at(0.5);
    const std::span<const Point> points = shown.line->points();
    const Viewport view = viewOfShape(*this, shown);
    return (view.pixelOf(points[(points.size() - 1) / 2]) + view.pixelOf(points[points.size() / 2])) / 2;
}

} // namespace trunkline::ui
