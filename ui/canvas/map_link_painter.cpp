#include "ui/canvas/map_painter.h"
#include "ui/document/theme.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

struct LinkStroke {
    QColor colour;
    double width = 1;
    bool arrow = false;
};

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
    LinkPainter(QPainter& painter, const MapPicture& picture, LinkPart part)
        : painter_(painter), picture_(picture), part_(part), scale_(picture.symbolScale()) {
        const QRectF frame = picture.frame();
        for (int item = 0; item < std::ssize(picture.scene.items); ++item) {
            const MapShape shape = picture.scene.items[item].shape;
            if (!isLink(shape) || !picture.shows(item))
                continue;
            const LinkCurve curve = picture.curveOf(item);
            if (!curve.bounds().intersects(frame))
                continue;
            const MapLight light = picture.focus.of(item);
            crowd_[shape] += frame.contains(curve.from) || frame.contains(curve.to) ? 1 : 0.25;
            lit_[shape] += light <= MapLight::Near ? 0 : 1;
            const int tier = light <= MapLight::Near ? 0 : light == MapLight::Picked && shape != MapShape::Duct ? 3 : 1;
            const double strength = picture.tint.colours(item) ? picture.tint.entries[item].strength : -1;
            if (isInPart(item))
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
    bool isInPart(int item) const {
        if (part_ == LinkPart::All)
            return true;
        const std::vector<MapItem>& items = picture_.scene.items;
        const bool moves =
            picture_.dragged[items[items[item].from].place] || picture_.dragged[items[items[item].to].place];
        return moves == (part_ == LinkPart::Dragged);
    }

    /// The more links of a kind are in view, the thinner and fainter each is, so that their mass shows as a shade.
    LinkStroke plainStroke(const MapItem& link) const {
        const double crowd = crowd_[link.shape];
        LinkStroke stroke{picture_.plainColour(link.shape), std::max(1.0, link.size * scale_), crowd <= 100};

        if (link.shape == MapShape::Duct || link.shape == MapShape::Cable || crowd <= 60)
            return stroke;
        stroke.width = 1;
        const bool behind = isFunctionalLink(link.shape) && picture_.plane == Plane::Both;
        const double opacity = std::pow(60 / crowd, 0.62) * (behind ? 0.55 : 1) * (0.35 + link.size / 2.4);
        stroke.colour = withOpacity(stroke.colour, std::clamp(opacity, 0.02, 0.9));
        return stroke;
    }

    LinkStroke tintedStroke(const MapItem& link, const MapTint::Entry& entry) const {
        const double strength = entry.strength;
        if (link.shape == MapShape::Duct)
            return {entry.colour, link.size * scale_ * (0.75 + 0.45 * strength)};
        const int crowd = picture_.tint.counts[link.shape];
        if (crowd <= 60 || link.shape == MapShape::Cable)
            return {entry.colour, std::max(1.0, (2 + 2 * strength) * scale_), true};
        constexpr double standouts = 30;
        if (entry.rank <= standouts)
            return {entry.colour, 1.4 + 1.4 * strength, true};
        const double faintest = entry.mark >= 0 || link.shape == MapShape::Carrier ? 0.4 : 0.05;
        return {withOpacity(entry.colour, std::clamp(0.9 * std::pow(standouts / entry.rank, 0.62), faintest, 1.0)), 1};
    }

    LinkStroke strokeOf(int item) const {
        const MapItem& link = picture_.scene.items[item];
        const MapColours& colours = picture_.colours;
        const MapLight light = picture_.focus.of(item);
        const bool tinted = picture_.tint.colours(item);
        LinkStroke stroke = tinted ? tintedStroke(link, picture_.tint.entries[item]) : plainStroke(link);
        if (light <= MapLight::Near) {
            if (picture_.isFaded(item))
                stroke.colour = withOpacity(stroke.colour, link.shape == MapShape::Duct || tinted ? 0.45 : 0.28);
            return stroke;
        }
        const int crowd = lit_[link.shape];
        if (!picture_.tint.active()) {
            stroke.colour = colours.of(light);
            if (link.shape == MapShape::Duct)
                stroke.colour = blend(stroke.colour, colours.paper, light == MapLight::Picked ? 0.6 : 0.3);
        }
        stroke.colour.setAlpha(255);
        stroke.arrow = crowd <= 40;
        if (link.shape == MapShape::Duct || link.shape == MapShape::Cable || tinted)
            return stroke;
        if (light == MapLight::Support && picture_.focus.picked > 0 &&
            !picture_.focus.traces.empty()) // The traces must stand out from these.
            return {withOpacity(stroke.colour, 0.7), 1};
        if (crowd > 24)
            return {withOpacity(stroke.colour, std::clamp(std::sqrt(24.0 / crowd), 0.15, 1.0)), 1, stroke.arrow};
        stroke.width = std::max(stroke.width, light == MapLight::Picked ? 2.6 : 1.6);
        return stroke;
    }

    void paintLink(const VisibleLink& link) {
        if (picture_.focus.of(link.item) == MapLight::Picked && picture_.focus.picked <= 40)
            paintHalo(painter_, picture_, link.item, picture_.colours.picked);
        else if (link.flagged)
            paintHalo(painter_, picture_, link.item, picture_.tint.entries[link.item].colour);
        LinkStroke stroke = strokeOf(link.item);
        // In a crowded view, a link with neither end in sight only adds clutter.
        if (link.tier == 0 && link.strength < 0 && crowd_[link.shape] > 60 &&
            !picture_.frame().contains(link.curve.from) && !picture_.frame().contains(link.curve.to))
            stroke.colour = withOpacity(stroke.colour, 0.45);
        const bool forbidden = picture_.scene.items[link.item].forbidden;
        if (forbidden)
            stroke.width = std::max(1.5, stroke.width / 3);
        draw(link.curve, stroke, forbidden || (link.shape == MapShape::Flow && crowd_[link.shape] <= 60));
        if (stroke.arrow && picture_.scene.items[link.item].directed)
            paintArrow(link.curve, stroke);
    }

    void draw(const LinkCurve& curve, const LinkStroke& stroke, bool dashed) {
        QPen pen(stroke.colour, stroke.width, Qt::SolidLine, Qt::FlatCap);
        if (dashed)
            pen.setDashPattern({1.5 + 4 / stroke.width, 0.5 + 3 / stroke.width});
        pen.setCosmetic(picture_.onScreen && stroke.width <= 1);
        painter_.setPen(pen);
        painter_.setBrush(Qt::NoBrush);
        if (curve.bow == 0)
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
                if (!isLink(link.shape) || !isInPart(item))
                    continue;
                LinkCurve curve = picture_.curveOf(item);
                curve.bow += std::copysign(5.0 * sharers[item]++, curve.bow);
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
    LinkPart part_;
    double scale_;
    std::vector<VisibleLink> links_;
    ByShape<double> crowd_;
    ByShape<int> lit_;
};

} // namespace

void paintLinks(QPainter& painter, const MapPicture& picture, LinkPart part) {
    LinkPainter(painter, picture, part).paint();
}

} // namespace trunkline::ui
