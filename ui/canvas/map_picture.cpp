#include "ui/canvas/map_picture.h"

#include "ui/document/theme.h"

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

bool isOnPlane(const MapPicture& picture, MapShape shape) {
    if (picture.plane == Plane::Both || isExchange(shape))
        return true;
    const ByShape<int>& counts = picture.scene.counts;
    // Without ducts, cables or carriers, as in a SIP network, only the trunk groups show what joins the nodes.
    const bool noLinks = counts[MapShape::Duct] + counts[MapShape::Cable] + counts[MapShape::Carrier] == 0;
    if (picture.plane == Plane::Physical)
        return !isFunctionalLink(shape) || (shape == MapShape::Trunk && noLinks);
    // Connections end at sites, and a network without exchanges would otherwise leave the plane blank.
    return isFunctionalLink(shape) ||
           (shape == MapShape::Site && (counts[MapShape::Connection] > 0 || counts[MapShape::Exchange] == 0));
}

double spacingInPixels(const MapPicture& picture) {
    return picture.scene.spacing > 0 ? picture.scene.spacing * std::abs(picture.viewport.scaleY) : 1000;
}

} // namespace

double MapPicture::symbolScale() const {
    return std::clamp(0.25 + spacingInPixels(*this) / 75, 0.35, 1.2);
}

QColor MapPicture::plainColour(MapShape shape) const {
    // A duct is drawn pale around its cables, and darker where no cables are shown.
    const bool bare = shape == MapShape::Duct && (scene.counts[MapShape::Cable] == 0 || hidden[MapShape::Cable]);
    if (tint.active())
        return blend(colours.muted, colours.paper,
                     !isLink(shape)            ? 0.75
                     : shape != MapShape::Duct ? 0.45
                     : bare                    ? 0.28
                                               : 0.16);
    // Where ducts have shapes they are narrower, and so darker still.
    return bare ? blend(colours.shapes[MapShape::Site], colours.shapes[shape], scene.shapePoints > 0 ? 0.8 : 0.3)
                : colours.shapes[shape];
}

bool MapPicture::shows(int item) const {
    const MapShape shape = scene.items[item].shape;
    const MapLight light = focus.of(item);
    if (shape == MapShape::Nothing)
        return false;
    // What is picked, and what it rests on, shows on either plane, unless so much is picked that it would hide all
    // else.
    const bool few = focus.picked < 200;
    if (light == MapLight::Picked && few)
        return true;
    if (hidden[shape])
        return false;
    if (light == MapLight::Support && few)
        return shape != MapShape::Interface || focus.supports <= 24 || spacingInPixels(*this) > 150;
    if (tint.colours(item) && (shape != MapShape::Interface || tint.entries[item].rank <= 30))
        return isOnPlane(*this, shape) || plane == layer.plane;
    if (!isOnPlane(*this, shape))
        return false;
    if (shape == MapShape::Trunk &&
        tint.counts[MapShape::Flow] > 60) // Many coloured flows would be lost among the trunk groups.
        return light != MapLight::None;
    if (shape == MapShape::Flow)
        return allFlows || (light == MapLight::Rider && focus.riders <= 24);
    if (shape == MapShape::Connection)
        return !hidesConnections() || light == MapLight::Rider;
    if (shape == MapShape::Interface)
        return allInterfaces || scene.counts[shape] <= 12 || spacingInPixels(*this) > 150;
    return true;
}

bool MapPicture::isIn(MapPart part, int item) const {
    if (part == MapPart::All)
        return true;
    const MapItem& shown = scene.items[item];
    const auto endMoves = [&](const MapItem& link) {
        return dragged[scene.items[link.from].place] || dragged[scene.items[link.to].place];
    };
    const auto legMoves = [&](const MapLeg& leg) { return endMoves(scene.items[leg.item]); };
    const bool moves =
        isLink(shown.shape) ? endMoves(shown) || std::ranges::any_of(shown.legs, legMoves) : dragged[shown.place];
    return moves == (part == MapPart::Dragged);
}

QPointF MapPicture::nodePixel(int item) const {
    const MapItem& node = scene.items[item];
    return viewport.pixelOf(scene.places[node.place]) + node.offset * symbolScale();
}

double MapPicture::nodeRadius(int item) const {
    const double emphasis = tint.colours(item) ? 1 + 0.3 * tint.entries[item].strength : 1;
    const MapItem& node = scene.items[item];
    return std::max(1.8, node.size * symbolScale() * (node.size > 10 ? 1 : emphasis));
}

} // namespace trunkline::ui
