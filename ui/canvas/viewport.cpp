#include "ui/canvas/viewport.h"

#include "core/base/lines.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace trunkline::ui {
namespace {

/// A degree of longitude, in degrees of latitude.
double narrowingAt(double latitude) {
    return std::max(0.1, std::cos(latitude * std::numbers::pi / 180));
}

} // namespace

Viewport Viewport::panned(QPointF pixels) const {
    Viewport moved = *this;
    moved.centre = pointAt(middle - pixels);
    return moved;
}

Viewport Viewport::zoomed(double factor, QPointF about) const {
    Viewport closer = *this;
    closer.scaleX *= factor;
    closer.scaleY *= factor;
    return closer.panned(about - closer.pixelOf(pointAt(about)));
}

Viewport Viewport::trueAt(double latitude, QPointF about) const {
    Viewport other = *this;
    other.scaleX = std::abs(scaleY) * narrowingAt(latitude);
    return other.panned(about - other.pixelOf(pointAt(about)));
}

Viewport fitViewport(std::span<const Point> points, Coordinates coordinates, const QRectF& area) {
    const auto [low, high] = points.empty() ? Extent{{}, {}} : extentOf(points);
    const Point centre{(low.x + high.x) / 2, (low.y + high.y) / 2};
    // Equirectangular, true to scale at the middle latitude: regions keep their straight sides.
    const bool degrees = coordinates == Coordinates::Degrees;
    const double narrowing = degrees ? narrowingAt(centre.y) : 1;
    const double unitsPerPixel = std::max((high.x - low.x) * narrowing / std::max(area.width(), 20.0),
                                          (high.y - low.y) / std::max(area.height(), 20.0));
    const double townScale = coordinates == Coordinates::Pixels ? 1 : degrees ? 4000 : 40;
    const double scale = unitsPerPixel > 1e-12 ? 1 / unitsPerPixel : townScale;
    return {centre, scale * narrowing, coordinates == Coordinates::Pixels ? scale : -scale, area.center()};
}

double roundStep(double value) {
    const double power = std::pow(10.0, std::floor(std::log10(value)));
    const double leading = value / power;
    return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
}

double gridStep(const Viewport& viewport) {
    return roundStep(40 / std::abs(viewport.scaleY));
}

} // namespace trunkline::ui
