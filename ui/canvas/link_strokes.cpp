#include "ui/canvas/link_strokes.h"

#include "ui/document/theme.h"

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

constexpr double standouts = 30; ///< Of a crowd that a layer colours, the highest so many are drawn bold.
constexpr double mostLitClear = 24;

} // namespace

LinkStrokes::LinkStrokes(const MapPicture& picture) : picture_(picture), scale_(picture.symbolScale()) {
    const QRectF frame = picture.frame();
    for (int item = 0; item < std::ssize(picture.scene.items); ++item) {
        const MapShape shape = picture.scene.items[item].shape;
        if (!isLink(shape) || !picture.shows(item))
            continue;
        LinkCurve curve = picture.curveOf(item);
        if (!curve.bounds().intersects(frame))
            continue;
        crowd_[shape] += frame.contains(curve.from) || frame.contains(curve.to) ? 1 : 0.25;
        lit_[shape] += picture.focus.of(item) <= MapLight::Near ? 0 : 1;
        links_.push_back({item, std::move(curve)});
    }
}

bool LinkStrokes::standsOut(int item) const {
    const MapShape shape = picture_.scene.items[item].shape;
    const MapTint& tint = picture_.tint;
    if (isDuctOrCable(shape) || picture_.isFlagged(item))
        return true;
    if (picture_.focus.of(item) > MapLight::Near)
        return lit_[shape] <= mostLitClear ||
               (picture_.focus.of(item) == MapLight::Picked && picture_.focus.picked <= 40);
    if (tint.colours(item))
        return tint.counts[shape] <= mostClear || tint.entries[item].rank <= standouts;
    return crowd_[shape] <= mostClear;
}

void LinkStrokes::addInk(InkIndex& index) const {
    for (const auto& [item, curve] : links_) {
        if (!standsOut(item))
            continue;
        const double radius = strokeOf(item).width / 2;
        const QPolygonF corners = curve.corners(8);
        for (qsizetype corner = 1; corner < corners.size(); ++corner)
            index.add(item, {corners[corner - 1], corners[corner]}, radius);
    }
}

/// The more links of a kind are in view, the thinner and fainter each is, so that their mass shows as a shade.
LinkStroke LinkStrokes::plainStroke(const MapItem& link) const {
    const double crowd = crowd_[link.shape];
    LinkStroke stroke{picture_.plainColour(link.shape), std::max(1.0, link.size * scale_), crowd <= 100};
    if (link.fibreRoute >= 0 && picture_.showsFibreRoutes())
        stroke.colour = picture_.colours.trace(link.fibreRoute);

    if (isDuctOrCable(link.shape) || crowd <= mostClear)
        return stroke;
    stroke.width = 1;
    const bool behind = isFunctionalLink(link.shape) && picture_.plane == Plane::Both;
    const double opacity = std::pow(mostClear / crowd, 0.62) * (behind ? 0.55 : 1) * (0.35 + link.size / 2.4);
    stroke.colour = withOpacity(stroke.colour, std::clamp(opacity, 0.02, 0.9));
    return stroke;
}

LinkStroke LinkStrokes::tintedStroke(const MapItem& link, const MapTint::Entry& entry) const {
    const double strength = entry.strength;
    if (link.shape == MapShape::Duct) // Even a narrow duct needs the width to show its colour.
        return {entry.colour, std::max(link.size, 6.5) * scale_ * (0.75 + 0.45 * strength)};
    const int crowd = picture_.tint.counts[link.shape];
    if (crowd <= mostClear || link.shape == MapShape::Cable)
        return {entry.colour, std::max(1.0, (2 + 2 * strength) * scale_), true};
    if (entry.rank <= standouts)
        return {entry.colour, 1.4 + 1.4 * strength, true};
    const double faintest = entry.mark >= 0 || link.shape == MapShape::Carrier ? 0.4 : 0.05;
    return {withOpacity(entry.colour, std::clamp(0.9 * std::pow(standouts / entry.rank, 0.62), faintest, 1.0)), 1};
}

LinkStroke LinkStrokes::strokeOf(int item) const {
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
    if (isDuctOrCable(link.shape) || tinted)
        return stroke;
    if (light == MapLight::Support && picture_.focus.picked > 0 &&
        !picture_.focus.traces.empty()) // The traces must stand out from these.
        return {withOpacity(stroke.colour, 0.7), 1};
    if (crowd > mostLitClear)
        return {withOpacity(stroke.colour, std::clamp(std::sqrt(mostLitClear / crowd), 0.15, 1.0)), 1, stroke.arrow};
    stroke.width = std::max(stroke.width, light == MapLight::Picked ? 2.6 : 1.6);
    return stroke;
}

} // namespace trunkline::ui
