#include "ui/canvas/link_strokes.h"
#include "ui/canvas/map_painter.h"
#include "ui/canvas/map_stretches.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>
#include <map>

namespace trunkline::ui {
namespace {

struct VisibleLink {
    int item;
    int tier; ///< Faded links lie under lit ones, and picked ones on top.
    MapShape shape;
    double strength;
    bool flagged;
    LinkCurve curve;
};

class LinkPainter {
public:
    LinkPainter(QPainter& painter, const MapPicture& picture, MapPart part)
        : painter_(painter), picture_(picture), part_(part), strokes_(picture) {
        for (const auto& [item, curve] : strokes_.links()) {
            const MapShape shape = picture.scene.items[item].shape;
            const MapLight light = picture.focus.of(item);
            const int tier = light <= MapLight::Near ? 0 : light == MapLight::Picked && shape != MapShape::Duct ? 3 : 1;
            const double strength = picture.tint.colours(item) ? picture.tint.entries[item].strength : -1;
            if (picture_.isIn(part_, item))
                links_.push_back({item, tier, shape, strength, picture.isFlagged(item), curve});
        }
        std::ranges::sort(links_, {}, [](const VisibleLink& link) {
            // A coloured arc must not be lost under the plain ducts.
            const int raised = link.flagged ? 2 : link.strength >= 0 && isFunctionalLink(link.shape) ? 1 : 0;
            return std::tuple(link.tier, raised, link.shape, link.strength, link.item);
        });
    }

    void paint() {
        const auto picked = std::ranges::find(links_, 3, &VisibleLink::tier);
        std::for_each(links_.begin(), picked, [&](const VisibleLink& link) { paintLink(link); });
        paintTraces();
        std::for_each(picked, links_.end(), [&](const VisibleLink& link) { paintLink(link); });
    }

private:
    void paintLink(const VisibleLink& link) {
        if (picture_.focus.of(link.item) == MapLight::Picked && picture_.focus.picked <= 40)
            paintHalo(painter_, picture_, link.item, picture_.colours.picked);
        else if (link.flagged)
            paintHalo(painter_, picture_, link.item, picture_.tint.entries[link.item].colour);
        LinkStroke stroke = strokes_.strokeOf(link.item);
        const bool crowded = strokes_.crowd(link.shape) > LinkStrokes::mostClear;
        // In a crowded view, a link with neither end in sight only adds clutter.
        if (link.tier == 0 && link.strength < 0 && crowded && !picture_.frame().contains(link.curve.from) &&
            !picture_.frame().contains(link.curve.to))
            stroke.colour = withOpacity(stroke.colour, 0.45);
        const bool forbidden = picture_.scene.items[link.item].forbidden;
        if (forbidden)
            stroke.width = std::max(1.5, stroke.width / 3);
        draw(link.curve, stroke, forbidden || (link.shape == MapShape::Flow && !crowded));
        if (stroke.arrow && picture_.scene.items[link.item].directed)
            paintArrow(link.curve, stroke);
    }

    void draw(const LinkCurve& curve, const LinkStroke& stroke, bool dashed) {
        QPen pen(stroke.colour, stroke.width, Qt::SolidLine, Qt::FlatCap,
                 stroke.width > 3 ? Qt::RoundJoin : Qt::BevelJoin);
        if (dashed)
            pen.setDashPattern({1.5 + 4 / stroke.width, 0.5 + 3 / stroke.width});
        pen.setCosmetic(picture_.onScreen && stroke.width <= 1);
        painter_.setPen(pen);
        painter_.setBrush(Qt::NoBrush);
        if (!curve.course.isEmpty())
            painter_.drawPolyline(curve.course);
        else if (curve.bow == 0)
            painter_.drawLine(curve.from, curve.to);
        else
            painter_.drawPath(curve.path());
    }

    void paintArrow(const LinkCurve& curve, const LinkStroke& stroke) {
        const QPointF centre = curve.at(0.62);
        const QLineF heading(curve.at(0.6), curve.at(0.64));
        if (heading.length() <= 0)
            return;
        const QPointF ahead = QPointF(heading.dx(), heading.dy()) * ((3.5 + stroke.width) / heading.length());
        const QPointF aside(-ahead.y() * 0.7, ahead.x() * 0.7);
        const std::array corners{centre + ahead, centre - ahead + aside, centre - ahead * 0.5, centre - ahead - aside};
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(stroke.colour);
        painter_.drawPolygon(corners.data(), corners.size());
    }

    /// Traces that share a link run side by side on it.
    void paintTraces() {
        std::map<int, int> sharers;
        const std::vector<MapTrace>& traces = picture_.focus.traces;
        for (std::size_t index = 0; index < traces.size(); ++index) {
            for (const int item : traces[index].items) {
                const MapItem& link = picture_.scene.items[item];
                if (!isLink(link.shape) || !picture_.isIn(part_, item))
                    continue;
                LinkCurve curve = picture_.curveOf(item);
                const double aside = 5.0 * sharers[item]++;
                if (curve.course.isEmpty())
                    curve.bow += std::copysign(aside, curve.bow);
                else
                    curve = curve.shifted(aside);
                const LinkStroke stroke{picture_.colours.trace(index), 3.2};
                draw(curve, {picture_.colours.paper, 5}, false);
                draw(curve, stroke, traces[index].dashed);
                if (link.directed)
                    paintArrow(curve, stroke);
            }
        }
    }

    QPainter& painter_;
    const MapPicture& picture_;
    MapPart part_;
    LinkStrokes strokes_;
    std::vector<VisibleLink> links_;
};

} // namespace

void paintLinks(QPainter& painter, const MapPicture& picture, MapPart part) {
    LinkPainter(painter, picture, part).paint();
    paintRiskLines(painter, picture, part);
    if (part != MapPart::Dragged)
        paintStretches(painter, picture);
}

} // namespace trunkline::ui
